import { describe, expect, it } from 'vitest';
import { parsed } from '../../testing/problems';
import { decide } from '../run/decide';
import { Budget } from '../verify';
import { problemInTable } from '../verify/laws/replay';
import { rewritten } from '.';

const against = (logic, strong, weak) => `logic: ${logic}\nsat: (${strong}) & ~(${weak})`;

/** Does the checker accept the claim that the second conjunct's negation follows from the first? */
function isAccepted(text) {
  try {
    return Boolean(
      problemInTable(parsed(text), { laws: [{ law: 'weaker', at: 0, operands: [1, 0] }] }, new Budget(1e6)),
    );
  } catch {
    return false;
  }
}

describe.each([
  ['K', 'mu X. p | <>X', 'nu Y. p | <>Y'],
  ['K', '~(nu X. p & []X)', 'nu Y. ~p | <>Y'],
  ['K', 'nu X. mu Y. p & <>X | <>Y', 'nu Y. mu X. (p | q) & <>Y | <>X'],
  ['prob', 'nu Z. p & P>=1/2 Z', 'nu Z. p & P>1/3 Z'],
  ['prob', 'nu Z. p & P>1/2 Z', 'nu Z. p & P>=1/2 Z'],
  ['prob', 'nu Z. p & P<1/3 ~Z', 'nu Z. p & P<=2/3 ~Z'],
  ['prob', 'nu Z. p & ~P>=1/3 ~Z', 'nu Z. p & ~P>=1/2 ~Z'],
  ['graded', 'nu Z. p & <2>Z', 'nu Z. p & <1>Z'],
  ['graded', 'mu Z. p | [1]Z', 'mu Z. p | [2]Z'],
  ['LTL', 'G(p U q)', 'G(p W q)'],
  ['LTL', 'G F(p M q)', 'G F(p | q)'],
  ['CTL', 'EG(p & q)', 'EG p'],
])('in %s, %s and the weaker %s', (logic, strong, weak) => {
  it('need no search', () => {
    const text = against(logic, strong, weak);
    expect(decide(text, { engine: 'fast' })).toMatchObject({ verdict: 'unsat', verified: true, nodes: 1 });
    expect(isAccepted(text)).toBe(true);
  });

  it('are not taken the other way round, by the solver or the checker', () => {
    const text = against(logic, weak, strong);
    expect(decide(text, { engine: 'fast' })).toMatchObject({ verdict: 'sat', verified: true });
    expect(isAccepted(text)).toBe(false);
  });
});

it.each([
  ['K', 'nu X. mu Y. p & <>X | <>Y', 'nu Y. mu X. p & <>X | <>Y'],
  ['K', 'nu X. <a>X', 'nu X. <b>X'],
  ['K', 'nu X. p & <>X', 'nu X. p & ~<>~X'],
  ['K', 'nu X. <>X & (p & q <-> r)', 'nu X. <>X & (p <-> r)'],
  ['E', '(nu X. X) & [](p & q)', '[]p'],
  ['prob', 'nu Z. P>0 Z & {P(p & q) = 1/2}', 'nu Z. P>0 Z & {P(p) = 1/2}'],
])('in %s, %s only looks stronger than %s', (logic, first, second) => {
  const text = against(logic, first, second);
  expect(rewritten(parsed(text))?.account.laws ?? []).not.toContainEqual(expect.objectContaining({ law: 'weaker' }));
  expect(isAccepted(text)).toBe(false);
});
