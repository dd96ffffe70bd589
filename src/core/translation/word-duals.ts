import type { ClosureGraph, FormulaId } from '../closure';

/**
 * For each formula of an infinite word, its negation if the closure has that, or -1. The search in `closure/duals.ts`
 * sees none through X or ↔. A cut on the past has to: it guesses φ or ¬φ at each position, and a guess of F ¬p beside
 * G p would otherwise fail only once every loop below it had been tried.
 *
 * `signed` has the two translations of typed formulas. Their parts, such as X F ¬p and X G p, are paired here.
 */
export function wordDuals({ formulas, goal, assumptions }: ClosureGraph, signed: [FormulaId, FormulaId][]): Int32Array {
  const duals = new Int32Array(formulas.length).fill(-1);
  const bare = (id: FormulaId) => (formulas[id].notation === 'lookBack' ? formulas[id].args[0] : id);
  // The argument of a yesterday-formula that no position asks for is no part of the problem's tableau.
  const used = new Set([...goal, ...assumptions]);
  for (const id of used) for (const arg of formulas[id].args) used.add(arg);
  const pending = signed.filter((pair) => pair.every((id) => used.has(bare(id))));
  for (const pair of pending) {
    const [first, second] = pair.map(bare);
    if (duals[first] >= 0 && duals[second] >= 0) continue;
    [duals[first], duals[second]] = [
      duals[first] < 0 ? second : duals[first],
      duals[second] < 0 ? first : duals[second],
    ];
    // The cases of ↔ and of its negation do not match one by one, and its two sides are typed formulas.
    if (formulas[first].notation === 'iff') continue;
    for (const [place, arg] of formulas[first].args.entries()) pending.push([arg, formulas[second].args[place]]);
  }
  return duals;
}
