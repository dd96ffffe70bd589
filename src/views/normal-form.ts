import type { Closure, FormulaId } from '../core/closure';
import { isIntuitionistic } from '../core/logics';
import type { Setup } from '../core/run/setup';
import { type Formula, goalOf, isTemporal, negation, printShort } from '../core/syntax';

/** A formula as a rule or the question gives it, as the tableau writes it, and the laws that lead from one to the other. */
export interface Rewriting {
  from: string;
  to: string;
  laws: string[];
}

const LONGEST_SHOWN = 120;
const MOST_PARTS_SEARCHED = 2000;
const MOST_REWRITINGS = 4;
const DUALS = { A: 'E', E: 'A', X: 'X', F: 'G', G: 'F', U: 'R', R: 'U', W: 'M', M: 'W' };

/** The law that moves a negation past the top of this formula. Missing where it stays: before an atom, → and ↔. */
function lawFor(formula: Formula, wordEnds: boolean): string | undefined {
  switch (formula.kind) {
    case 'not':
      return '¬¬φ = φ';
    case 'constant':
      return formula.value ? '¬⊤ = ⊥' : '¬⊥ = ⊤';
    case 'and':
      return '¬(φ ∧ ψ) = ¬φ ∨ ¬ψ';
    case 'or':
      return '¬(φ ∨ ψ) = ¬φ ∧ ¬ψ';
    case 'box':
      return '¬□φ = ◇¬φ';
    case 'diamond':
      return '¬◇φ = □¬φ';
    case 'announcement':
      return formula.isDual ? '¬⟨!φ⟩ψ = [!φ]¬ψ' : '¬[!φ]ψ = ⟨!φ⟩¬ψ';
    case 'everywhere':
      return '¬[*]φ = ⟨*⟩¬φ';
    case 'somewhere':
      return '¬⟨*⟩φ = [*]¬φ';
    case 'at':
      return '¬@i φ = @i ¬φ';
    case 'mu':
      return '¬μZ. φ(Z) = νZ. ¬φ(¬Z)';
    case 'nu':
      return '¬νZ. φ(Z) = μZ. ¬φ(¬Z)';
    case 'temporal':
      if (wordEnds && formula.operator === 'X') return formula.isWeak ? '¬WX φ = X ¬φ' : '¬X φ = WX ¬φ';
      return `¬${formula.operator} φ = ${DUALS[formula.operator]} ¬φ`;
    case 'until':
      return `¬(φ ${formula.operator} ψ) = ¬φ ${DUALS[formula.operator]} ¬ψ`;
    case 'quantified': {
      const { quantifier, coalition, operand, shape } = formula;
      const written = (which: string) => (coalition ? (which === 'A' ? '⟪C⟫' : '[[C]]') : which);
      const [own, dual] = [written(quantifier), written(DUALS[quantifier])];
      if (shape === 'path' || !isTemporal(operand)) return `¬${own} φ = ${dual} ¬φ`;
      return operand.kind === 'temporal'
        ? `¬${own}${operand.operator} φ = ${dual}${DUALS[operand.operator]} ¬φ`
        : `¬${own}[φ ${operand.operator} ψ] = ${dual}[¬φ ${DUALS[operand.operator]} ¬ψ]`;
    }
    case 'operator':
      return formula.dualTemplate && '¬ turns a modality into its dual';
    default:
      return undefined;
  }
}

/** The parts that a negation goes on to. Those of → and ↔ wait for their own rules. */
function partsReached(formula: Formula): Formula[] {
  if (formula.kind === 'quantified' && formula.shape !== 'path' && isTemporal(formula.operand))
    return partsReached(formula.operand);
  // A negation waits behind an announcement until a rule moves that.
  if (formula.kind === 'announcement') return [];
  if (formula.kind === 'past') return [];
  if (formula.kind === 'until') return [formula.left, formula.right];
  if (formula.kind === 'mu' || formula.kind === 'nu') return [formula.body];
  return 'operand' in formula ? [formula.operand] : 'operands' in formula ? formula.operands : [];
}

/** The laws that push the negations of a formula inwards, outermost first. */
function lawsFor(root: Formula, wordEnds: boolean): string[] {
  const laws = new Set<string>();
  const queue = [{ formula: root, isNegated: false }];
  for (const { formula, isNegated } of queue) {
    if (queue.length > MOST_PARTS_SEARCHED) break;
    const law = isNegated ? lawFor(formula, wordEnds) : undefined;
    if (law) laws.add(law);
    if (formula.kind === 'implies' && !isNegated) queue.push({ formula: formula.right, isNegated });
    const passesOn = formula.kind === 'not' ? !isNegated : law !== undefined;
    for (const part of partsReached(formula)) queue.push({ formula: part, isNegated: passesOn });
  }
  return [...laws];
}

function rewritings({ surface, finite }: Closure, pairs: [Formula, FormulaId][]): Rewriting[] {
  const found = new Map<string, Rewriting>();
  for (const [typed, id] of pairs) {
    if (found.size === MOST_REWRITINGS) break;
    const laws = lawsFor(typed, finite);
    if (laws.length === 0) continue;
    const [from, to] = [typed, surface[id]].map((formula) => printShort(formula, LONGEST_SHOWN));
    if (from !== to) found.set(from, { from, to, laws });
  }
  return [...found.values()];
}

/** The formulas that the figure of a rule gives when it is read to the letter, each with the one that the tableau holds. */
function literalResults({ formulas, unnamedSurface }: Closure, principal: FormulaId): [Formula, FormulaId][] {
  const { kind, args, notation } = formulas[principal];
  const written = unnamedSurface[principal];
  const inner = written.kind === 'not' ? written.operand : written;
  if (notation === 'test' && 'program' in inner && inner.program.kind === 'test')
    return [[kind === 'or' ? negation(inner.program.condition) : inner.program.condition, args[0]]];
  if (inner.kind !== 'implies' && inner.kind !== 'iff') return [];
  const { left, right } = inner;
  if (inner.kind === 'implies')
    return [
      [kind === 'or' ? negation(left) : left, args[0]],
      [kind === 'or' ? right : negation(right), args[1]],
    ];
  const [beside, besideNegation] = written === inner ? [right, negation(right)] : [negation(right), right];
  const sides = args.flatMap((arg) => formulas[arg].args);
  return [left, beside, negation(left), besideNegation].map((side, index) => [side, sides[index]]);
}

/** What is pushed inwards in the conclusions of a formula's rule. */
export const rewritingsOf = (closure: Closure, principal: FormulaId): Rewriting[] =>
  rewritings(closure, literalResults(closure, principal));

/** What is pushed inwards in the question and the assumptions. */
export function rewritingsAtRoot({ problem, guarded, rewriting, closure }: Setup): Rewriting[] {
  // No law moves an intuitionistic negation.
  if (guarded || rewriting?.changesFormulas || isIntuitionistic(problem)) return [];
  return rewritings(closure, [
    ...goalOf(problem).map((formula, index): [Formula, FormulaId] => [formula, closure.goal[index]]),
    ...problem.assumptions.map((formula, index): [Formula, FormulaId] => [formula, closure.assumptions[index]]),
  ]);
}
