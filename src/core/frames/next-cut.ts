import type { Closure, FormulaId, FrameCut } from '../closure';

/**
 * The next cut that a state has to make, if any. It needs one for each box that may turn up at a successor: that is,
 * for each box along the successor's relation, or its converse, within the formulas that it gets. If it may be a named
 * state, it may have any box. Outer boxes come first, since denying one often makes the inner ones needless.
 */
export function nextCut(
  { formulas, frameCuts, nominals }: Closure,
  isInLabel: (formula: FormulaId) => boolean,
  successors: { relation?: string; formulas: FormulaId[] }[],
): FrameCut | undefined {
  for (const { relation, formulas: start } of successors) {
    const reached = new Set(start);
    for (const id of reached) {
      const formula = formulas[id];
      if (formula.kind !== 'denied') for (const arg of formula.args) reached.add(arg);
      if (nominals.some(({ literal }) => literal === id)) for (const box of frameCuts.keys()) reached.add(box);
      if (formula.kind !== 'modal' || formula.operator.kind !== 'box') continue;
      const own = formula.operator.relation;
      const open = frameCuts
        .get(id)
        ?.find(({ along = own, settledBy }) => along === relation && !settledBy.some(isInLabel));
      if (open) return open;
    }
  }
  return undefined;
}
