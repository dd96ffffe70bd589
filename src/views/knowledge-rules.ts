/** The rules for announcements. Several announcements in a row count as one. */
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
