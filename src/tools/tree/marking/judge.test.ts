import { describe, expect, it } from 'vitest';
import { CUBE_LOGICS } from '../../../core/frames';
import { decide } from '../../../core/run';
import { parsed } from '../../../testing/problems';
import { objectionAfter, plain, treeAfter } from '../../../testing/trees';
import { Calculus } from '../calculus/calculus';
import { finish } from '../machine';
import { offersOn } from '../offers';
import { outcomeOf } from '../outcome';
import { Worksheet } from '../worksheet';

const DIAMOND = '◇ 2: 0R1; q @1';
const TWO_AWAY = ['◇ 2: 0R1; <>q @1', '◇ 4: 1R2; q @2'];

describe('a mistake gets its own diagnosis', () => {
  it.each([
    ['p & q', ['∧ 1: p @0 / q @0'], 'Branching on ∧.'],
    ['logic: tense\nP q', ['P 1: 0R1; q @1'], 'The wrong accessibility line.'],
    ['logic: tense\nH p, F q', ['F 2: 0R1; q @1', 'H 1: p @1'], 'That world is not seen.'],
    ['logic: IPC\nvalid: p -> q', ['⊩→ 1: p @0'], 'The wrong sign.'],
    ['logic: IPC\nvalid: p -> q', ['⊮→ 1: 0R1; p @1; q @1'], 'The wrong sign.'],
    ['logic: IPC\nvalid: p -> q', ['⊮→ 1: p @0; ⊮ q @0'], 'The world is not new.'],
    ['logic: IPC\nvalid: p -> q', ['⊮→ 1: p @1; ⊮ q @1'], 'An accessibility line is missing.'],
    ['logic: IPC\np -> q', ['T: 0R0', '⊩→ 1: ⊮ p @0; q @0'], 'No split on ⊩→.'],
    ['p | q', ['∨ 1: p @0; q @0'], 'No split on ∨.'],
    ['p & q', ['∧ 1: p @0'], 'A conclusion is missing.'],
    ['p & q', ['∧ 1: p @0; q @1'], 'The wrong world.'],
    ['p & q', ['∧ 1: p @0; r @0'], 'Not a conclusion of this rule.'],
    ['p & q & r', ['∧ 1: p & q @0; r @0'], 'All parts at once.'],
    ['p -> q', ['→ 1: p @0 / q @0'], 'A negation is lost.'],
    ['~(p -> q)', ['¬→ 1: ~p @0; ~q @0'], 'One negation too many.'],
    ['~(p -> ~q)', ['¬→ 1: p @0; q @0'], 'Two steps at once.'],
    ['p <-> q', ['↔ 1: p @0; ~q @0 / ~p @0; q @0'], 'The sides are mixed up.'],
    ['~(p & q)', ['∧ 1: p @0; q @0'], 'The negation is overlooked.'],
    ['~p & q', ['¬∧ 1: ~p @0 / ~q @0'], 'No negation here.'],
    ['[](p & q)', ['∧ 1: p @0; q @0'], 'Not the main connective.'],
    ['p & q', ['∨ 1: p @0 / q @0'], 'The wrong rule.'],
    ['~p', ['¬¬ 1: p @0'], 'Nothing to take apart.'],
    ['p | q', ['∨ 1: p @0 / q @0', '1> ∨ 1: p @0 / q @0'], 'This line is used up.'],
    ['p, <>q', [DIAMOND, '◇ 2: 0R2; q @2'], 'This line is used up.'],
    ['<>p, <>q', [DIAMOND, '◇ 1: 0R1; p @1'], 'The world is not new.'],
    ['<>p, <>q', ['◇ 2: 0R1; q @1; p @1'], 'Two diamonds, one world.'],
    ['p, <>q', ['◇ 2: 0R1; q @1; p @1'], 'A formula is carried along.'],
    ['[]p, <>q', ['◇ 2: 0R1; q @1; p @1'], 'Two steps at once.'],
    ['<>q', ['◇ 1: q @1'], 'The accessibility line is missing.'],
    ['<>q', ['◇ 1: 0R1'], 'The new world is empty.'],
    ['<>q', ['◇ 1: 1R0; q @1'], 'The wrong accessibility line.'],
    ['<a>q, [b]p', ['◇ 1: 0Rb1; q @1'], 'The wrong accessibility line.', 'speaks of R_a'],
    ['~[]p', ['¬□ 1: []~p @0'], 'The modality must turn.'],
    ['[]p', ['□ 1: 0R1; p @1'], 'A box makes no world.'],
    ['[]p, <>q', [DIAMOND, '□ 1: []p @1'], 'The box is carried along.'],
    ['[]p', ['□ 1: p @0'], 'That world is not seen.', 'need not see itself'],
    ['logic: KT\n[]p', ['□ 1: p @0'], 'That world is not seen.', 'has to be written first'],
    ['[]p, <><>q', [...TWO_AWAY, '□ 1: p @2'], 'That world is not seen.', 'two steps away'],
    ['<>[]p', ['◇ 1: 0R1; []p @1', '□ 3: p @0'], 'That world is not seen.', 'need not be mutual'],
    ['[a]p, <>q', [DIAMOND, '□ 1: p @1'], 'That world is not seen.', 'another relation'],
    ['[]p, <><>q', [...TWO_AWAY, '4 3 5: 0R2'], 'Rule 4 in K.', 'need not be transitive'],
    ['logic: K4\n[]p, <><>q', [...TWO_AWAY, '4 3 5: 2R0'], 'Not a conclusion of this rule.'],
    ['logic: K5\n[]p, <><>q', [...TWO_AWAY, '5 3 5: 0R2'], 'The rule does not fit.'],
    ['logic: KT\n[]p', ['T 1: p @0'], 'A frame rule gives no formula.'],
    ['logic: KT\n[]p', ['T: 1R1'], 'No such world.'],
    ['logic: KD\n[]p', ['D: 0R0'], 'The world is not new.'],
    ['assume: r\nsat: p, <>q', [DIAMOND, 'assume: p @1'], 'Not an assumption.', 'at w0 only'],
    ['~q, <>q', [DIAMOND, 'close 1 4'], 'A clash across worlds.'],
    ['[]p, <>~p', ['close 1 2'], 'No clash.', 'only once rules have brought them'],
    ['p | ~p', ['∨ 1: p @0 / ~p @0', '1> close 2 3'], 'Another branch.'],
    ['p, ~p', ['open'], 'A clash is overlooked.'],
    ['p & q', ['open'], 'A line is not taken apart.'],
    ['<>q', ['open'], 'A diamond has no world.'],
    ['[]p, <>q', [DIAMOND, 'open'], 'A box is forgotten.'],
    ['logic: KD\n[]false', ['open'], 'The frame is not complete.'],
    ['assume: r\nsat: p', ['open'], 'An assumption is forgotten.'],
  ])('%j after %j: %s', (text, moves, headline, detail = '') => {
    const { remark, record, figure } = treeAfter(text, moves);
    expect(record.map(({ kind }) => kind)).toEqual([...moves.slice(1).map(() => 'step'), 'mistake']);
    expect(remark).toMatchObject({ tone: 'wrong', headline });
    expect(plain(remark.text)).toContain(detail);
    expect(figure).toEqual(treeAfter(text, moves.slice(0, -1)).figure);
  });
});

it.each([
  ['p & q', ['∧ 1: p & @0'], 'cannot be read'],
  ['p & q', ['∧ 1: p, w0 @0'], 'choose the world beside it'],
  ['p & q', ['∧ 1: p, q assume: r @0'], /cannot be read|no keyword/],
  ['p & q', ['∧: p @0'], 'Pick one line'],
  ['p & q', ['close 1'], 'Pick the two lines'],
  ['p & q', ['close 1 9'], 'no such line'],
  ['p & q', ['∧ 1: p, q @0', '∧ 1: p, q @0'], 'already, in lines 2 and 3'],
  ['p & q', ['undo'], 'no step to take back'],
])('in %j, %j is neither right nor wrong', (text, moves, why) => {
  expect(plain(objectionAfter(text, moves))).toMatch(why);
});

it.each([
  ['in any order and spelling', 'p -> q, p, ~q', ['→ 1: (q) @0 / \\neg p @0', '1> close 4 2', '2> close 3 5'], 'unsat'],
  [
    'by way of the dual, as Priest does',
    '~[]p, ~<>~p',
    ['¬□ 1: <>~p @0', '¬◇ 2: []~~p @0', '◇ 3: 0R1; ~p @1', '□ 4 5: ~~p @1', 'close 6 7'],
    'unsat',
  ],
  ['with one line as both premises of 5', 'logic: K5\n<>q', ['◇ 1: 0R1; q @1', '5 2: 1R1', 'open'], 'sat'],
  ['with a name', 'let no = false\nsat: no', ['let 1: false @0', 'close 2'], 'unsat'],
  ['up to a loop', 'assume: <>p\nsat: p', ['assume: <>p @0', '◇ 2: 0R1; p @1', 'assume: <>p @1', 'open'], 'sat'],
])('a tree may be written %s', (_, text, moves, verdict) => {
  const { record, outcome } = treeAfter(text, moves);
  expect(record.map(({ kind }) => kind)).toEqual(moves.map(() => 'step'));
  expect(outcome).toMatchObject({ verdict, unchecked: undefined });
});

/** A right move with one of its worlds, formulas or lines changed, or with another rule or claim. */
function nearMisses(move) {
  const json = JSON.stringify(move);
  const changed = (pattern, replacements) =>
    [...json.matchAll(pattern)].flatMap(({ 0: found, index }) =>
      replacements.map((other) => JSON.parse(json.slice(0, index) + other + json.slice(index + found.length))),
    );
  return [
    ...changed(/(?<=[:[,])\d+/g, [0, 1, 2, 3, 4]),
    ...changed(/(?<="formula":)"[^"]*"/g, ['"p"', '"~p"', '"[]p"', '"<>~p"']),
    ...changed(/(?<="rule":)"[^"]*"/g, ['"T"', '"D"', '"B"', '"4"', '"5"', '"□"', '"◇"', '"assume"']),
    { ...move, kind: 'open' },
  ];
}

it.each(CUBE_LOGICS)('in %s, no near miss that the judge lets through changes the verdict', (logic) => {
  for (const question of ['<>p, <>~p', '[]p, ~p', '<>[]p, ~p', '[]p, <><>~p', '~[]p | ~p, ~<>~p', '<>[]p, <>~p']) {
    const text = `logic: ${logic}\nsat: ${question}`;
    const sheet = new Worksheet(new Calculus(parsed(text)));
    for (let round = 0; round < 6 && !sheet.tree.isFinished; round++) {
      const [{ move }] = offersOn(sheet.tree.unfinished()[0]);
      for (const attempt of [...nearMisses(move), move]) sheet.make(attempt);
    }
    finish(sheet.tree);
    const result = decide(text);
    expect(outcomeOf(sheet.tree, result), text).toMatchObject({ verdict: result.verdict });
  }
});
