import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toEnd } from '../../core/syntax';
import { checkModel } from '../../core/verify';
import { COMBINATIONS, LOGICS, sampleOf } from '../../testing/logics';
import { started } from '../../testing/problems';
import { verifiedVerdict } from '../../testing/verdicts';
import { closureViewOf, tryElimination } from '.';
import { Elimination } from './elimination';
import { typeTablesOf } from './type-table';

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 25);
const eliminated = (text) => tryElimination(started(text).setup);
const wordsOf = (prose) => prose.map((piece) => piece.formula ?? piece).join('');

function expectAgreement(text) {
  const { setup } = started(text);
  const elimination = Elimination.of(setup);
  fc.pre(typeof elimination !== 'string' && elimination.spaces.every(({ basis }) => basis.length <= 8));
  const verdict = toEnd(elimination.run());
  expect(verdict).toBe(verifiedVerdict(text));
  if (['sat', 'invalid'].includes(verdict))
    expect(toEnd(checkModel(setup.problem, elimination.model()))).toEqual({ outcome: 'passed' });
  expect(typeTablesOf(elimination).reasons.map(wordsOf).join()).not.toMatch(/undefined|round 0/);
}

describe('type elimination', () => {
  it.each([...Object.keys(LOGICS), ...Object.keys(COMBINATIONS)])('agrees with the tableau in %s', (logic) => {
    const question = fc.constantFrom(
      ([a, b, c]) => `sat: ${a}, ~${b}, ${c}`,
      ([a, b, c]) => `assume: ${a}\nsat: ${b}, ~${c}`,
      ([a, b, , d]) => `assume: ${a} <-> ${b}\nsat: ${d}`,
      ([a, , , d]) => `${d} |= ${a}`,
    );
    fc.assert(
      fc.property(sampleOf(logic), question, ({ heading, formulas }, ask) => expectAgreement(heading + ask(formulas))),
      { numRuns },
    );
  });

  it.each([
    'logic: KD\nsat: []false',
    'logic: LTL\nsat: X X p, ~X p, X(p | q)',
    'logic: LTL\nsat: ~X p, ~X ~p',
    'AX p & EX EX ~p',
    '<a;b + p?>q & [a][b]~q & ~q',
    '<->p & [-]~p',
    '[](p <-> q) |= [](q <-> p)',
    'assume: false\nsat: p',
  ])('agrees with the tableau on %j', expectAgreement);

  it('says in which round each type goes, and why', () => {
    const { outcome, types } = eliminated('assume: []~p\nsat: <><>p');
    expect(outcome).toMatchObject({ verdict: 'unsat', check: { outcome: 'unchecked' } });
    expect(types.tables[0].columns).toEqual([{ formula: 'p' }, { formula: '□¬p', opposite: '◇p' }, { formula: '◇◇p' }]);
    expect(types.excluded).toBe(4);
    expect(types.tables[0].rows.map((row) => row.eliminated?.round)).toEqual([1, undefined, 1, undefined]);
    expect(types.reasons.map(wordsOf)).toEqual([
      'To meet ◇◇p it needs a successor with ◇p, but the assumptions allow no such type.',
    ]);
  });

  it.each([
    [
      'logic: KD\nsat: []false',
      'There are no dead ends, so to meet □⊥ it needs a successor with ⊥, but no type has that.',
    ],
    ['{2*#(p) = 1} & <>q', 'No successors, of whatever types, can meet {2*#(p) = 1}.'],
  ])('blames only the modal formulas that matter in %j', (text, reason) => {
    expect(new Set(eliminated(text).types.reasons.map(wordsOf))).toEqual(new Set([reason]));
  });

  it('has one column for a formula and its negation', () => {
    expect(eliminated('[](p <-> q) & ~[](p <-> q)').types.tables[0].columns).toHaveLength(3);
  });

  it.each([
    ['AF p', 'without fixpoints'],
    ['logic: S4\nsat: []p', 'frames of S4'],
    ['nominals: i\nsat: @i p', 'nominals'],
    ['[*]p', '[*]'],
    ['E(X p & X X q)', 'CTL*'],
    [`${'<>'.repeat(12)}p`, '4,096 types'],
  ])('gives no verdict on %j', (text, reason) => {
    expect(eliminated(text).outcome).toEqual({ undecided: expect.stringContaining(reason) });
  });
});

it('the closure graph gives an outer ν a higher, even priority, and tracks the loop of the μ', () => {
  const { loops, scene } = closureViewOf(started('nu X. mu Y. (p & <>X) | <>Y').setup);
  expect(loops.map(({ kind, priority }) => [kind, priority])).toEqual([
    ['nu', 2],
    ['mu', 1],
  ]);
  expect(scene.edges.filter(({ tracked }) => tracked).map(({ label }) => label)).toEqual(['μ', '∨', 'step']);
});
