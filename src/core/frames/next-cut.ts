import type { Closure, FormulaId, FrameCut } from '../closure';
import { inLabel } from './sequent';

/**
 * The next analytic cut that a state owes under B or 5: for a box that can still arise from what a successor gets, along
 * that successor's relation. Outer boxes come first, since settling them settles much else.
 */
export function nextCut(
  { formulas, frameCuts }: Closure,
  label: readonly FormulaId[],
  successors: { relation?: string; formulas: FormulaId[] }[],
): FrameCut | undefined {
  for (const { relation, formulas: start } of successors) {
    const reached = new Set(start);
    for (const id of reached) {
      const formula = formulas[id];
      if (formula.kind !== 'denied') for (const arg of formula.args) reached.add(arg);
      if (formula.kind !== 'modal' || formula.operator.kind !== 'box' || formula.operator.relation !== relation)
        continue;
      const open = frameCuts.get(id)?.find(({ settledBy }) => !settledBy.some((answer) => inLabel(label, answer)));
      if (open) return open;
    }
  }
  return undefined;
}
