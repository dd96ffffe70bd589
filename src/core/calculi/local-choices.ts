/**
 * Unguarded fixpoints, such as μX. p ∨ X, in which a variable returns before any modal step. Unfolding them could go on
 * for ever within one state. So a sequent remembers which of their formulas it has expanded and which disjuncts it
 * chose, and a trace that comes back to one follows the same choices again. If that leads a least fixpoint round in a
 * circle, the node closes. These are the admissible choices of Hausmann's “Büchi Games for the Unguarded
 * Alternation-free μ-Calculus”.
 */

import { type Closure, type FormulaId, type TraceLink, worthToRefuter } from '../closure';
import { NOTHING_EXPANDED, type Sequent } from './sequent';

export const chosenArguments = ({ formulas }: Closure, formula: FormulaId, choice: number): FormulaId[] =>
  formulas[formula].kind === 'or' ? [formulas[formula].args[choice]] : formulas[formula].args;

/**
 * Follows the principal formula through the choices made so far, which include its own, to the formulas not yet
 * expanded. Of several ways to one formula only the refuter's best counts. `circular` tells whether some way back to
 * the principal has a least fixpoint outermost: then the node is lost.
 */
export function followChoices(
  closure: Closure,
  expanded: Sequent['expanded'],
  principal: FormulaId,
  choice: number,
): { links: TraceLink[]; circular: boolean } {
  const best = new Map<FormulaId, number>();
  const queue = chosenArguments(closure, principal, choice).map((to) => [to, closure.priority[principal]]);
  for (const [formula, priority] of queue) {
    const known = best.get(formula);
    if (known !== undefined && worthToRefuter(known) >= worthToRefuter(priority)) continue;
    best.set(formula, priority);
    const earlier = expanded.get(formula);
    if (earlier === undefined || formula === principal) continue;
    const onward = Math.max(priority, closure.priority[formula]);
    for (const next of chosenArguments(closure, formula, earlier)) queue.push([next, onward]);
  }
  const links: TraceLink[] = [];
  for (const [to, priority] of best) if (!expanded.has(to)) links.push({ from: principal, to, priority });
  return { links, circular: (best.get(principal) ?? 0) % 2 === 1 };
}

/** Forgets the choices on cycles that no formula of the label lies on, so that more nodes meet in the cache. */
export function choicesStillNeeded(
  { unguardedGroup }: Closure,
  expanded: Sequent['expanded'],
  label: readonly FormulaId[],
): Sequent['expanded'] {
  if (expanded.size === 0) return NOTHING_EXPANDED;
  const pending = new Set(label.map((formula) => unguardedGroup[formula]));
  return new Map([...expanded].filter(([formula]) => pending.has(unguardedGroup[formula])));
}
