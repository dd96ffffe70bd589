import { expect, it } from 'vitest';
import { parsed } from '../../testing/problems';
import { linesOfFigure, plain, solvedTree, treeAfter } from '../../testing/trees';
import { refusalOf, solvedView } from '.';

const written = ({ figure }) =>
  linesOfFigure(figure).map(({ number, says, reason, sources }) =>
    `${number}. ${says.formula ? `${says.formula} @${says.world}` : `${says.from}R${says.to}`} ${reason} ${sources}`.trim(),
  );

it('proves ◇□p → □p in S5 in nine lines', () => {
  const view = solvedTree('logic: S5\nvalid: <>[]p -> []p');
  expect(written(view)).toEqual([
    '1. ¬(◇□p → □p) @0 denied',
    '2. ◇□p @0 ¬→ 1',
    '3. ¬□p @0 ¬→ 1',
    '4. 0R1 ◇ 2',
    '5. □p @1 ◇ 2',
    '6. 0R2 ¬□ 3',
    '7. ¬p @2 ¬□ 3',
    '8. 1R2 Euclidean 4,6',
    '9. p @2 □ 5,8',
  ]);
  expect(view.figure.end).toEqual({ kind: 'closed', clash: [7, 9] });
});

it('prunes unused lines and a needless split from a finished proof, and shows them on request', () => {
  const text = 'a | b, p & r & ~p, <>q';
  const finishOn = (branch, first) => [`${branch}> ∧ 2: p, r, ~p @0`, `${branch}> close ${first} ${first + 2}`];
  const moves = ['◇ 3: 0R1; q @1', '∨ 1: a @0 / b @0', ...finishOn(1, 8), ...finishOn(2, 11)];
  const view = treeAfter(text, moves);
  expect(written(view).slice(3)).toEqual(['4. p @0 ∧ 2', '5. ¬p @0 ∧ 2']);
  expect(view).toMatchObject({ unused: 8, figure: { children: [], end: { clash: [4, 5] } } });
  const whole = linesOfFigure(treeAfter(text, moves, { showsUnused: true }).figure);
  expect(whole.filter(({ isUnused }) => !isUnused).map(({ number }) => number)).toEqual([1, 2, 3, 8, 10]);
});

it('keeps the line that brings in a world at which an assumption fails', () => {
  const view = treeAfter('assume: false\nsat: <>p', ['◇ 1: 0R1; p @1', 'assume: false @1', 'close 4']);
  expect(written(view)).toEqual(['1. ◇p @0 given', '2. 0R1 ◇ 1', '3. ⊥ @1 assume']);
});

it('checks for loops only where a branch could go on for ever', () => {
  const notesIn = (logic) => solvedTree(`logic: ${logic}\nsat: <>p, []<>p`).figure.end.notes;
  expect(notesIn('K')).toEqual([]);
  expect(notesIn('S5')).toEqual([]);
  expect(notesIn('K4')).toEqual(['w2 repeats w1']);
});

it('leaves out the successors of a world that comes to repeat late', () => {
  const { outcome } = solvedTree('logic: KB\nassume: <>[]p, <>~q, <>q\nsat: q');
  expect(outcome).toMatchObject({ verdict: 'sat', unchecked: undefined });
  expect(outcome.model.notes.join()).toContain('Left out');
});

it('marks the clashes that stand beside an open branch, and leaves the other branches', () => {
  const { children } = solvedTree('~q, p | q | r').figure;
  expect(children.map(({ end }) => end.kind)).toEqual(['open', 'closed', 'spare']);
});

it('writes lines in the notation of the problem, and takes answers in any', () => {
  const view = treeAfter('∃r.C ⊓ ∀r.¬C', ['∧ 1: <r>C @0; r only not C @0', '◇ 2: 0Rr1; C @1']);
  expect(written(view).slice(1, 3)).toEqual(['2. ∃r.C @0 ∧ 1', '3. ∀r.¬C @0 ∧ 1']);
  expect(view.record.map(({ kind }) => kind)).toEqual(['step', 'step']);
  expect(treeAfter('x = 1 & x != 1', ['∧ 1: x = 1 @0; ~(x = 1) @0', 'close 2 3']).outcome.verdict).toBe('unsat');
});

it('gives three layers of hint, and starts again after a step', () => {
  const hint = (moves) => plain(treeAfter('p & q, ~p', moves).remark.text);
  expect(hint(['hint'])).toBe('Look for a conjunction that can still add something to this branch.');
  expect(hint(['hint', 'hint'])).toMatch(/^Use the ∧ rule on line 1/);
  expect(hint(['hint', 'open', 'hint', 'hint'])).toBe('The ∧ rule on line 1 gives p at w0 and q at w0.');
  expect(hint(['hint', 'hint', '∧ 1: p, q @0', 'hint'])).toMatch(/Look for a clash/);
});

it('keeps mistakes and steps that were taken back in the record, and replays up to any entry', () => {
  const moves = ['∧ 1: p @0 / q @0', '∧ 1: p, q @0', 'undo'];
  const view = treeAfter('p & q', moves);
  expect(view.record.map(({ text }) => plain(text))).toEqual([
    'Branching on ∧. Tried ∧ on line 1, giving p at w0 or q at w0.',
    'The ∧ rule gives p at w0 and q at w0.',
    'Took the last step back.',
  ]);
  expect(written(view)).toHaveLength(1);
  expect(written(treeAfter('p & q', moves, { position: 2 }))).toHaveLength(3);
});

it('stops at the first move that cannot be made', () => {
  expect(treeAfter('p & q', ['∧ 1: p, q @0', '7> open', 'open'])).toMatchObject({ position: 1, outcome: undefined });
});

it('gives no verdict against the main engine, and says so if that has none', () => {
  const against = (result) => solvedView(parsed('p & ~p'), () => result).outcome;
  expect(against({ verdict: 'sat', verified: true })).toEqual({ fault: expect.stringContaining('says “sat”') });
  expect(against({ verdict: 'unknown', verified: false, reason: 'No time.' }).unchecked).toContain('No time.');
});

it('gives up on a tree that is too large', () => {
  const parity = [...'abcdefgh'].reduce((sum, atom) => `(${sum} <-> ${atom})`);
  const reversed = [...'hgfedcba'].reduce((sum, atom) => `(${sum} <-> ${atom})`);
  expect(solvedTree(`valid: ${parity} <-> ${reversed}`)).toMatch(/within its limits/);
});

it.each([
  ['logic: GL\nvalid: []p', 'the axiom L of GL'],
  ['AG p', 'the logic CTL'],
  ['logic: K * prob\n[]p', 'the logic K * prob'],
  ['let it = mu X. p | <>X\nsat: []it', 'fixpoints, as in μX. p ∨ ◇X'],
  ['logic: S4\nAG p', 'temporal operators'],
  ['[a;b]p', 'write [a][b]p'],
  ['[-]p', 'any relation'],
  ['[*]p', 'assume: φ'],
  ['nominals: i\nsat: <>i', 'nominals, such as i'],
  [`${'~'.repeat(5000)}p`, 'more than 600 symbols'],
])('refuses problem %# by name', (text, why) => {
  expect(refusalOf(parsed(text))).toContain(why);
});
