/** The rules for groups and announcements. Several announcements in a row count as one. */
import type { Closure, FormulaId } from '../core/closure';

type Rule = [name: string, premise: string, ...conclusions: string[]];

export function knowledgeRule({ formulas, unnamedSurface }: Closure, principal: FormulaId): Rule | undefined {
  const { kind, notation } = formulas[principal];
  const written = unnamedSurface[principal];
  const isDual = written.kind === 'announcement' && written.isDual;
  const [own, other] = isDual ? ['⟨!φ⟩', '[!φ]'] : ['[!φ]', '⟨!φ⟩'];
  const ifTrue = (name: string, operand: string, rest: string): Rule =>
    isDual ? [name, own + operand, `φ, ${rest}`] : [name, own + operand, '¬φ', rest];
  switch (notation) {
    case 'everyone':
      return kind === 'and' ? ['E', 'E_{a,b} φ', 'K_a φ, K_b φ'] : ['Ê', 'Ê_{a,b} φ', 'M_a φ', 'M_b φ'];
    case 'common':
      return kind === 'nu'
        ? ['C', 'C_{a,b} φ', 'φ ∧ K_a C_{a,b} φ ∧ K_b C_{a,b} φ']
        : ['Ĉ', 'Ĉ_{a,b} φ', 'φ ∨ M_a Ĉ_{a,b} φ ∨ M_b Ĉ_{a,b} φ'];
    case 'commonBelief':
      return kind === 'nu'
        ? ['C', 'C_{a,b} φ', '[a](φ ∧ C_{a,b} φ) ∧ [b](φ ∧ C_{a,b} φ)']
        : ['Ĉ', 'Ĉ_{a,b} φ', '⟨a⟩(φ ∨ Ĉ_{a,b} φ) ∨ ⟨b⟩(φ ∨ Ĉ_{a,b} φ)'];
    case 'pooled':
      return ['K→D', 'K_a φ', 'φ ∧ K_a K_a φ ∧ D_{a,b} K_a φ'];
    case 'announcedFact':
      return ifTrue('!p', 'p', 'p');
    case 'announcedBox':
      return ifTrue('!K', 'K ψ', 'K [!φ]ψ');
    case 'announcedDiamond':
      return ifTrue('!M', 'M ψ', 'M ⟨!φ⟩ψ');
    case 'announcedTruth':
      return ifTrue('!', 'ψ', `${other}ψ`);
    case 'announcedJunction':
      return kind === 'or'
        ? ['!∨', `${own}(ψ ∨ χ)`, `${own}ψ`, `${own}χ`]
        : ['!∧', `${own}(ψ ∧ χ)`, `${own}ψ, ${own}χ`];
    case 'announcedProgram':
      return ['!α', `${own}ψ`, `${own}(ψ, unfolded once)`];
    default:
      return undefined;
  }
}
