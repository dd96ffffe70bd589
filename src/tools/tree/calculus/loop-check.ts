/**
 * Which worlds a branch still needs. A diamond needs a new world unless one that its world sees has its argument. With
 * transitivity or assumptions that can go on for ever, so a world that *repeats* an earlier one gets no new worlds: in the
 * model it sees what the earlier one sees. Formulas can reach a world after it has had successors, so it may come to
 * repeat late. Those successors are then left out of the model, which is what bounds the depth of a branch.
 */
import { relationUnder } from '../../../core/syntax';
import { type Branch, casesAt, diamondStep, linksOf } from './branch';
import type { Step } from './calculus';
import { isHolds, sees } from './facts';

/** A world that lacks a successor, and the step that would make it. */
export interface Demand {
  world: number;
  /** Or its converse. */
  relation: string;
  step: Step;
}

/** Along this relation, or converse, `world` borrows the successors of `repeats`. */
export interface Loop {
  world: number;
  relation: string;
  repeats: number;
}

export interface Survey {
  /** The worlds of the model, in order. */
  kept: number[];
  loops: Loop[];
  /** What no loop meets. A branch with none of these and no pending step is complete. */
  demands: Demand[];
}

/** The demands of some worlds that those worlds do not meet. */
export function demandsAmong(branch: Branch, worlds: readonly number[] = [...branch.origins.keys()]): Demand[] {
  const among = new Set(worlds);
  const seen = (world: number, relation: string) => worlds.filter((to) => branch.has(sees(relation, world, to)));
  const demands: Demand[] = [];
  for (const diamond of branch.diamonds) {
    const { fact, directions } = diamond;
    const isMetBy = (there: number) => [...linksOf(diamond, there), ...casesAt(diamond, there)[0]].every(branch.has);
    if (among.has(fact.world) && !worlds.some(isMetBy))
      demands.push({ world: fact.world, relation: directions[0], step: diamondStep(diamond, branch.newWorld) });
  }
  // Seriality matters only to a world with a box. Any other dead end can see itself in the model.
  const rule = branch.calculus.ruleThat('makesWorld');
  for (const { fact, directions } of rule ? branch.boxes : []) {
    const [{ world }, relation] = [fact, relationUnder(directions[0])];
    const isAskedFor = demands.some((demand) => demand.world === world && demand.relation === relation);
    if (rule && among.has(world) && !isAskedFor && seen(world, relation).length === 0)
      demands.push({ world, relation, step: { rule, sources: [], cases: [[sees(relation, world, branch.newWorld)]] } });
  }
  return demands;
}

/** For each world, all that a world must have to stand in for it: its formulas, and the boxes that bind its successors. */
function contentsOf(branch: Branch): Set<string>[] {
  const contents = branch.origins.map(() => new Set<string>());
  for (const { sentence, world } of [...branch.facts.values()].filter(isHolds)) contents[world].add(`${sentence.id}`);
  if (!branch.calculus.ruleThat('carriesBoxes')) return contents;
  for (const box of branch.boxes) {
    const demand = `${box.cases.map((parts) => parts.map(({ id }) => id)).join('|')} ${box.directions}`;
    for (const [world, content] of contents.entries())
      if (world === box.fact.world || linksOf(box, world).every(branch.has)) content.add(demand);
  }
  return contents;
}

export function survey(branch: Branch): Survey {
  const { calculus, origins } = branch;
  const everyDemand = demandsAmong(branch);
  if (everyDemand.length === 0 || !calculus.needsLoopCheck)
    return { kept: [...origins.keys()], loops: [], demands: everyDemand };

  const contents = contentsOf(branch);
  // A borrowed successor that looks back sends its boxes to the borrower, which must then have all that the lender has.
  const mustBeEqual = calculus.ruleThat('looksBack') !== undefined || calculus.problem.converses !== undefined;
  const standsInFor = (earlier: number, world: number) =>
    (!mustBeEqual || contents[earlier].size === contents[world].size) &&
    [...contents[world]].every((item) => contents[earlier].has(item));
  const repeated = new Map<number, number>();
  // A world in a cluster finds its successors there. To borrow others would merge two clusters.
  const lenderFor = (world: number, relation: string) =>
    calculus.ruleThat('formsClusters') && origins[world]?.relation === relation ? undefined : repeated.get(world);

  const kept: number[] = [];
  for (const [world, origin] of origins.entries()) {
    const parent = origin && Math.min(origin.from, origin.to);
    if (origin && parent !== undefined && (!kept.includes(parent) || lenderFor(parent, origin.relation) !== undefined))
      continue;
    const earlier = kept.find((other) => !repeated.has(other) && standsInFor(other, world));
    if (earlier !== undefined) repeated.set(world, earlier);
    kept.push(world);
  }

  const loops: Loop[] = [];
  const demands: Demand[] = [];
  for (const demand of demandsAmong(branch, kept)) {
    const { world, relation } = demand;
    const repeats = lenderFor(world, relation);
    if (repeats === undefined) demands.push(demand);
    else if (!loops.some((loop) => loop.world === world && loop.relation === relation))
      loops.push({ world, relation, repeats });
  }
  return { kept, loops, demands };
}
