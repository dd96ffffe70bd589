import { expect, it } from 'vitest';
import { closureOf } from '../core/translation';
import { parsed } from '../testing/problems';
import { knowledgeRule } from './knowledge-rules';

it.each([
  ['[!p]K_a q', '!K', '[!φ]K_a ψ', '¬φ', 'K_a [!φ]ψ'],
  ['~[!p][!q]K_a r', '!M', '⟨!φ⟩¬K_a ψ', 'φ, M_a ⟨!φ⟩¬ψ'],
  ['~[!p](K_a q -> r)', '!∧', '⟨!φ⟩¬(ψ → χ)', '⟨!φ⟩ψ, ⟨!φ⟩¬χ'],
  ['[!p]<!q>K_a r', '!', '[!φ]ψ', '¬φ', '⟨!φ⟩ψ'],
  ['~E_{b,c} p', 'Ê', 'Ê_{b,c} φ', 'M_b φ', 'M_c φ'],
  ['C_{1,2} p', 'C', 'C_{1,2} φ', 'φ ∧ K_1 C_{1,2} φ ∧ K_2 C_{1,2} φ'],
  ['logic: doxastic\nC_{a,b} p', 'C', 'C_{a,b} φ', 'B_a (φ ∧ C_{a,b} φ) ∧ B_b (φ ∧ C_{a,b} φ)'],
])('the figure for %j matches the formula as it is shown', (text, ...rule) => {
  const closure = closureOf(parsed(text));
  expect(knowledgeRule(closure, closure.goal[0])).toEqual(rule);
});
