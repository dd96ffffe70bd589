/**
 * Priorities for traces, read off the cycles of the closure. A trace that goes on for ever circles in one strongly
 * connected component, and is bad if the outermost fixpoint that it keeps unfolding is a μ. So the outermost binders of
 * a component get its highest priority, odd for μ and even for ν. They are then removed, and the same is done to the
 * cycles that remain. A binder is numbered before its body, so the outermost one on a cycle is the one with the
 * smallest id.
 */

import { cyclicComponents } from '../structures/components';
import type { Cycles, Region } from './closure';
import { type ClosureFormula, type FormulaId, fixpointKind } from './closure';

function cyclesWithin(formulas: ClosureFormula[], members: FormulaId[]): FormulaId[][] {
  if (members.length === 0) return [];
  const inside = new Set(members);
  return cyclicComponents(members, (id) => formulas[id].args.filter((arg) => inside.has(arg)));
}

/** Among blocks, the steps at which the watched thread has ended are outermost, and the other steps come next. */
const depthAmongBlocks = ({ kind, block }: ClosureFormula): number =>
  !block ? 0 : kind !== 'modal' ? 2 : Number(block.watched !== undefined);

/** A cycle with no binder is a box that hands itself on, as under 4. That counts as a ν. */
function findRegions(formulas: ClosureFormula[]): Region[] {
  const regions: Region[] = [];
  // Parts come before wholes, so every cycle has an edge that does not lead down.
  if (formulas.every(({ args }, id) => args.every((arg) => arg < id))) return regions;
  const pending = cyclicComponents(formulas.keys(), (id) => formulas[id].args).map(
    (members): [FormulaId[], Region?] => [members],
  );
  for (const [members, outer] of pending) {
    members.sort((a, b) => depthAmongBlocks(formulas[a]) - depthAmongBlocks(formulas[b]) || a - b);
    const kind = fixpointKind(formulas[members[0]]) ?? 'nu';
    const region =
      outer?.kind === kind ? outer : ({ kind, members, binders: [], inner: [], priority: 0 } satisfies Region);
    if (region !== outer) {
      regions.push(region);
      outer?.inner.push(region);
    }
    const rest: FormulaId[] = [];
    let isOutermost = true;
    for (const id of members) {
      const own = fixpointKind(formulas[id]);
      isOutermost &&= own === undefined || own === kind;
      (id === members[0] || (isOutermost && own === kind) ? region.binders : rest).push(id);
    }
    for (const inner of cyclesWithin(formulas, rest)) pending.push([inner, region]);
  }
  return regions;
}

export function analyseCycles(formulas: ClosureFormula[]): Cycles {
  const regions = findRegions(formulas);
  const priority = formulas.map(() => 0);
  for (const region of regions.toReversed()) {
    region.priority = region.inner.reduce(
      (least, inner) => Math.max(least, inner.priority + 1),
      region.kind === 'mu' ? 1 : 0,
    );
    for (const binder of region.binders) priority[binder] = region.priority;
  }
  const loop = formulas.map(() => -1);
  for (const [index, { members }] of regions.entries())
    for (const id of loop[members[0]] < 0 ? members : []) loop[id] = index;
  const unguardedGroup = formulas.map(() => -1);
  const local = [...formulas.keys()].filter((id) => loop[id] >= 0 && formulas[id].kind !== 'modal');
  cyclesWithin(formulas, local).forEach((members, group) => {
    for (const id of members) unguardedGroup[id] = group;
  });
  return { regions, priority, loop, unguardedGroup };
}

/** Which of two trace priorities the refuter prefers: high odd, then low odd, then low even, then high even. */
export const worthToRefuter = (priority: number): number => (priority % 2 === 1 ? priority : -priority);
