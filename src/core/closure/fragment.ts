import type { Closure, FormulaId, Region } from './closure';

/** Read off the closure's cycles, so a binder whose variable never comes back counts for nothing. */
export interface Fragment {
  /** 0 without fixpoints, 1 if alternation-free. */
  alternationDepth: number;
  guarded: boolean;
  hasEventualities: boolean;
  /** No greatest fixpoint depends on a least one around it: the formulas for which focus sets are right. */
  leastInnermost: boolean;
  /** Each least fixpoint comes back to itself in just one way, so its formulas form a circle. */
  limitLinear: boolean;
  aconjunctive: boolean;
  weaklyAconjunctive: boolean;
}

/**
 * If a conjunction splits a trace of the region only into ◇ψ1 … ◇ψm and at most one □(ψ1 ∨ … ∨ ψm ∨ …), these
 * modal literals. Each successor then needs just one of them followed: its own diamond, or else the box.
 */
export function coverLiterals(
  closure: Closure,
  members: ReadonlySet<FormulaId>,
  conjunction: FormulaId,
): FormulaId[] | undefined {
  const { formulas, unguardedGroup } = closure;
  const parts = new Set([conjunction]);
  const [boxes, diamonds]: FormulaId[][] = [[], []];
  for (const id of parts) {
    const formula = formulas[id];
    // A block has its priority on the modal step, so its literals cannot stand in for each other.
    if (formula.block) return undefined;
    if (formula.kind === 'modal' && closure.relational) (formula.operator.kind === 'box' ? boxes : diamonds).push(id);
    else if (formula.kind !== 'and' || unguardedGroup[id] >= 0) return undefined;
    else for (const arg of formula.args) if (members.has(arg)) parts.add(arg);
  }
  if (boxes.length === 0) return diamonds;
  const [boxed] = formulas[boxes[0]].args;
  const covered = new Set([boxed, ...(formulas[boxed].kind === 'or' ? formulas[boxed].args : [])]);
  return boxes.length === 1 && diamonds.every((id) => covered.has(formulas[id].args[0]))
    ? [...diamonds, ...boxes]
    : undefined;
}

/**
 * The conjunctions, and modalities of several arguments, at which a trace can go on inside the region in more than one
 * way.
 */
export const splittingConjunctions = ({ formulas }: Closure, members: ReadonlySet<FormulaId>): FormulaId[] =>
  [...members].filter(
    (id) =>
      (formulas[id].kind === 'and' || formulas[id].kind === 'modal') &&
      new Set(formulas[id].args.filter((arg) => members.has(arg))).size > 1,
  );

/** The formulas of a region in the order in which a trace passes them, if none has two ways to go on inside it. */
export function circleOf({ formulas }: Closure, { members, binders }: Region): FormulaId[] | undefined {
  const inside = new Set(members);
  const circle = new Set([binders[0]]);
  for (const id of circle) {
    const onward = formulas[id].args.filter((arg) => inside.has(arg));
    if (onward.some((arg) => arg !== onward[0])) return undefined;
    circle.add(onward[0]);
  }
  return [...circle];
}

export function fragmentOf(closure: Closure): Fragment {
  const depths = new Map<Region, number>();
  let alternationDepth = 0;
  for (const region of closure.regions.toReversed()) {
    const depth = 1 + region.inner.reduce((deepest, inner) => Math.max(deepest, depths.get(inner) ?? 0), 0);
    depths.set(region, depth);
    alternationDepth = Math.max(alternationDepth, depth);
  }
  const least = closure.regions.filter(({ kind }) => kind === 'mu');
  let aconjunctive = true;
  const weaklyAconjunctive = least.every((region) => {
    const members = new Set(region.members);
    const splits = splittingConjunctions(closure, members);
    aconjunctive &&= splits.length === 0;
    return splits.every((id) => coverLiterals(closure, members, id));
  });
  return {
    alternationDepth,
    guarded: closure.unguardedGroup.every((group) => group < 0),
    hasEventualities: least.length > 0,
    leastInnermost: least.every(({ inner }) => inner.length === 0),
    limitLinear: least.every((region) => circleOf(closure, region)),
    aconjunctive,
    weaklyAconjunctive,
  };
}
