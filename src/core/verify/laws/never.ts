import { type Binding, type Formula, type FormulaOf, negation } from '../../syntax';
import { checkedLogic } from '../logics/table';
import type { Terms } from './terms';

/** How many operators deep the checker looks: into a fixpoint, and into any other formula. */
const DEPTHS = { fixpoint: 64, other: 1 };

type Never = (part: Formula) => boolean;

/**
 * A linear bound is never met if it fails with every weight at the end of its range that is best for it. The weight of a
 * formula that never holds is 0, and in a distribution that of its negation is 1.
 */
function isBoundNeverMet(terms: Terms, term: FormulaOf<'operator'>, isNegated: boolean, never: Never): boolean {
  const { operator, component = 0, dual = false } = term;
  if (operator.family !== 'count' && operator.family !== 'probability') return false;
  if (operator.relation === '=' || operator.modulus !== undefined) return false;
  const { totalWeight } = checkedLogic(terms.problem.components[component].logic);
  // The negation of s ≥ 0 is −s > 0, and that of s > 0 is −s ≥ 0.
  const isDenied = isNegated !== dual;
  const isStrict = (operator.relation === '>') !== isDenied;
  let most = 0n;
  for (const { coefficient, variables } of operator.polynomial) {
    if (variables.length > 1) return false;
    const factor = isDenied ? -coefficient : coefficient;
    const operands = variables.map((index) => (dual ? negation(term.operands[index]) : term.operands[index]));
    if (factor > 0n && operands.some(never)) continue;
    if (factor > 0n && operands.length > 0 && totalWeight !== '=' && totalWeight !== '>=') return false;
    if (factor > 0n || operands.every((operand) => totalWeight === '=' && never(negation(operand)))) most += factor;
  }
  return most < 0n || (isStrict && most === 0n);
}

/** Does a diamond of this component say that some successor has its operand? */
export function hasPlainDiamonds({ problem }: Terms, component: number): boolean {
  const { oneStepFails, totalWeight } = checkedLogic(problem.components[component].logic);
  return oneStepFails === 'relational' || totalWeight === 'any';
}

/** Does the formula hold nowhere, as its operators alone show? μZ. φ holds nowhere if φ does not once Z does not. */
export function holdsNowhere(terms: Terms, whole: Formula): boolean {
  /** For each least fixpoint that the walk is under: is it the negation of a typed ν, so that ¬Z holds nowhere? */
  const supposed = new Map<Binding, boolean>();
  const within = (formula: Formula, depth: number): boolean => {
    const { op, args, term, isNegated } = terms.headOf(formula);
    if (op === 'false') return true;
    if (term.kind === 'variable') return supposed.get(term.binding) === isNegated;
    if (depth === 0) return false;
    const never: Never = (part) => within(part, depth - 1);
    const signed = (part: Formula) => (isNegated ? negation(part) : part);
    if (op === 'or' || op === 'W') return args.every(never);
    if (op === 'U' || op === 'R') return never(args[1]);
    if (op === 'and' || op === 'M' || op === 'X' || op === 'F' || op === 'G' || op === 'A' || op === 'E')
      return args.some(never);
    if (term.kind === 'abbreviation') return terms.headOf(signed(term.body)).op === 'false';
    if (term.kind === 'operator') return isBoundNeverMet(terms, term, isNegated, never);
    if (term.kind === (isNegated ? 'box' : 'diamond'))
      return hasPlainDiamonds(terms, term.component ?? 0) && never(signed(term.operand));
    if (term.kind !== 'mu' && term.kind !== 'nu') return false;
    if (term.kind === (isNegated ? 'nu' : 'mu')) supposed.set(term.binding, isNegated);
    const isEmpty = never(signed(term.body));
    supposed.delete(term.binding);
    return isEmpty;
  };
  const { kind } = terms.current(whole).term;
  return within(whole, kind === 'mu' || kind === 'nu' ? DEPTHS.fixpoint : DEPTHS.other);
}
