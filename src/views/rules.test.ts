import { expect, it } from 'vitest';
import { momentAfter, plain } from '../testing/scenes';
import { inspect, narrate } from '.';

const ruleAtRoot = (problem) => inspect(momentAfter(problem, 0), 0).options[0];

it.each([
  ['<>p, []q', '◇', 'ψ₁, …, ψₙ, φ'],
  ['logic: K4\n<>p, []q', '4', 'ψ₁, □ψ₁, …, ψₙ, □ψₙ, φ'],
  ['logic: GL\n<>p, []q', 'Löb', 'ψ₁, □ψ₁, …, ψₙ, □ψₙ, φ, ¬◇φ, □¬◇φ'],
  ['logic: GL\n<a>p', 'Löb', 'ψ₁, [a]ψ₁, …, ψₙ, [a]ψₙ, φ, ¬⟨a⟩φ, [a]¬⟨a⟩φ'],
  ['logic: KD\n[]q', 'serial', 'ψ₁, …, ψₙ'],
  ['A[p U q]', 'μ', 'Γ, ψ ∨ (φ ∧ AX A[φ U ψ])'],
])('the figure shown for %j is the rule that is applied', (problem, name, conclusion) => {
  expect(ruleAtRoot(problem).figures).toMatchObject([{ name, conclusions: [conclusion] }]);
});

it('a negation that a rule pushes inwards is shown, with its laws', () => {
  expect(ruleAtRoot('~(r -> <>p | <>q)').rewritings).toEqual([
    { from: '¬(◇p ∨ ◇q)', to: '□¬p ∧ □¬q', laws: ['¬(φ ∨ ψ) = ¬φ ∧ ¬ψ', '¬◇φ = □¬φ'] },
  ]);
  expect(ruleAtRoot('~(r -> p)').rewritings).toEqual([]);
});

it('so is the one that a question of validity starts with', () => {
  const moment = momentAfter('valid: AF p', 0);
  expect(inspect(moment, 0).rewritings).toEqual([{ from: '¬AF p', to: 'EG ¬p', laws: ['¬AF φ = EG ¬φ'] }]);
  expect(plain(narrate(moment))).toContain('¬AF p becomes EG ¬p');
});
