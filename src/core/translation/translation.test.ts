import { describe, expect, it } from 'vitest';
import { parsed } from '../../testing/problems';
import { fragmentOf, guardedForm } from '../closure';
import { printFormula } from '../syntax';
import { closureOf } from './closure-of';

const shown = (text) => closureOf(parsed(text)).surface.map(printFormula);
const fragment = (text) => fragmentOf(closureOf(parsed(text)));

describe('the closure', () => {
  it('shows CTL and PDL in their own notation', () => {
    expect(shown('AF p')).toEqual(['p', 'AF p', 'AX AF p', 'p ∨ AX AF p']);
    expect(shown('~E[p U q]')).toContain('A[¬p R ¬q]');
    expect(shown('<(a;b)*>p')).toEqual(expect.arrayContaining(['⟨a;b⟩⟨(a;b)*⟩p', '⟨a⟩⟨b⟩⟨(a;b)*⟩p']));
    expect(shown('~Delta(a)')).toEqual(['¬Δ(a)', '[a]¬Δ(a)']);
  });

  it('gives each fixpoint a short name of its own, or that of its let', () => {
    expect(shown('(mu X. p | <>X) & (nu X. []X)')).toEqual(expect.arrayContaining(['p ∨ ◇X', "□X'"]));
    expect(shown('let reach = mu X. p | <>X\nsat: reach & ~reach')).toEqual(
      expect.arrayContaining(['p ∨ ◇reach', '¬p ∧ □¬reach']),
    );
  });

  it('holds a formula once, however often it is typed or unfolded', () => {
    expect(shown('AF p & AX AF p & AF p')).toHaveLength(5);
    expect(shown('(mu X. <>X) & (mu X. <>X)')).toHaveLength(3);
  });

  it.each([
    ['[]p', { alternationDepth: 0, guarded: true, hasEventualities: false }],
    ['AG EF p', { alternationDepth: 1 }],
    ['mu X. <>(nu Y. X)', { alternationDepth: 1, leastInnermost: true }],
    ['nu X. mu Y. (p & <>X) | <>Y', { alternationDepth: 2, leastInnermost: true, aconjunctive: true }],
    ['mu X. nu Y. mu Z. <>X | <>Y | <>Z', { alternationDepth: 3, leastInnermost: false }],
    ['mu X. nu Y. []Y & (p | []X)', { aconjunctive: false, weaklyAconjunctive: false }],
    ['mu X. p | (<>X & <>q & [](X | q))', { aconjunctive: false, weaklyAconjunctive: true }],
    ['<(a*)*>p', { guarded: false }],
    ['Delta(a*;b)', { alternationDepth: 2 }],
  ])('knows the fragment of %j', (text, expected) => {
    expect(fragment(text)).toMatchObject(expected);
  });

  it.each([
    ['mu X. X | p', 'μX. ⊥ ∨ p'],
    ['nu X. mu Y. X | <>Y', 'νX. ⊤ ∨ ◇(μY. X ∨ ◇Y)'],
  ])('makes %j guarded', (text, expected) => {
    const problem = parsed(text);
    expect(guardedForm(problem, closureOf(problem)).premises.map(printFormula)).toEqual([expected]);
  });
});
