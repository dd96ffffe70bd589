/**
 * Checks that every infinite path of a refutation has a bad trace, with no automaton, so that a fault in a tracker
 * cannot deceive it. Where the loops have only least fixpoints, a linear argument serves (`pending-eventualities.ts`).
 * Otherwise each path is summed up as a relation, “this formula leads to that one, with this priority”, and relations
 * are composed until no new one arises. Each relation from a node back to itself must then have an odd cycle, as in
 * size-change termination.
 */

import type { Refutation } from '../certificate';
import { type Budget, type Checking, demand } from './checking';
import { type Arc, hasOddCycle, loopingParts, merit, type TableLoops } from './loops';
import { PendingEventualities } from './pending-eventualities';
import type { TraceEdge } from './step-checker';

/** The traces along a path: at most one arc for each pair of formulas, the best, in ascending order of the pairs. */
type Relation = Arc[];

/** Where an edge takes each formula. */
interface Step {
  child: number;
  onward: Map<number, Arc[]>;
}

const comparePairs = (a: Arc, b: Arc) => a.from - b.from || a.to - b.to;

function compose(relation: Relation, { onward }: Step): Relation {
  const arcs: Arc[] = [];
  for (const arc of relation) {
    for (const { to, priority } of onward.get(arc.to) ?? []) {
      arcs.push(
        to === arc.to && priority <= arc.priority
          ? arc
          : { from: arc.from, to, priority: Math.max(arc.priority, priority) },
      );
    }
  }
  arcs.sort((a, b) => comparePairs(a, b) || merit(b.priority) - merit(a.priority));
  return arcs.filter((arc, index) => index === 0 || comparePairs(arcs[index - 1], arc) !== 0);
}

/** Does `strong` have every trace of `weak`, or a better one? Then only `weak` needs following. */
function covers(strong: Relation, weak: Relation): boolean {
  if (strong.length < weak.length) return false;
  let index = 0;
  for (const arc of weak) {
    while (index < strong.length && comparePairs(strong[index], arc) < 0) index++;
    if (
      index === strong.length ||
      comparePairs(strong[index], arc) > 0 ||
      merit(strong[index].priority) < merit(arc.priority)
    )
      return false;
  }
  return true;
}

/**
 * Checks that every infinite path has a bad trace, as size-change termination does (Lee, Jones and Ben-Amram). A path
 * that passes some node for ever ends, by Ramsey's theorem, in repeating loops with one trace relation, so it is enough
 * that the relation of each loop through that node has an odd cycle. Paths that avoid the node are checked without it.
 */
export class TraceChecker {
  private readonly eventualities: PendingEventualities;
  private readonly steps = new Map<number, Step[]>();

  constructor(
    private readonly refutation: Refutation,
    private readonly edges: TraceEdge[][],
    private readonly recurring: TableLoops,
    private readonly budget: Budget,
  ) {
    this.eventualities = new PendingEventualities(refutation, edges, recurring);
  }

  *check(): Checking<void> {
    const children = this.edges.map((edges) => edges.map(({ child }) => child));
    const loopsAmong = (nodes: number[]) => loopingParts(nodes, (node) => children[node]);
    const pending = loopsAmong([...children.keys()]);
    for (let part = pending.pop(); part; part = pending.pop()) {
      this.spend(10 * part.length);
      if (this.eventualities.neverMet(part)) continue;
      const entries = new Map(part.map((node) => [node, 0]));
      for (const child of part.flatMap((node) => children[node]))
        if (entries.has(child)) entries.set(child, (entries.get(child) ?? 0) + 1);
      const anchor = part.reduce((best, node) => ((entries.get(node) ?? 0) > (entries.get(best) ?? 0) ? node : best));
      yield* this.checkLoopsThrough(anchor, entries);
      for (const inner of loopsAmong(part.filter((node) => node !== anchor))) pending.push(inner);
    }
  }

  private spend(work: number): void {
    this.budget.spend(work, 'following the traces round the loops');
  }

  /** `entries` tells, for each node of the anchor's component, how many of the component's edges lead to it. */
  private *checkLoopsThrough(anchor: number, entries: ReadonlyMap<number, number>): Checking<void> {
    const weakest = new Map<number, Relation[]>();
    const label = this.refutation.nodes[anchor].label
      .filter((formula) => this.recurring.has(formula))
      .sort((a, b) => a - b);
    const queue: [number, Relation][] = [
      [anchor, label.map((formula) => ({ from: formula, to: formula, priority: 0 }))],
    ];
    for (let round = queue.splice(0); round.length > 0; round = queue.splice(0)) {
      for (const [node, relation] of round) {
        if (node !== anchor && weakest.get(node)?.includes(relation) === false) continue;
        for (const step of this.stepsOf(node)) {
          const { child } = step;
          if (!entries.has(child)) continue;
          const next = compose(relation, step);
          const known = weakest.get(child) ?? [];
          this.spend(10 + 5 * next.length + known.length);
          if (child === anchor || entries.get(child) !== 1) {
            if (known.some((other) => covers(next, other))) continue;
            weakest.set(child, [...known.filter((other) => !covers(other, next)), next]);
          }
          if (child === anchor) demand(hasOddCycle(next), `A loop through node ${anchor} puts off no least fixpoint.`);
          else queue.push([child, next]);
        }
        yield;
      }
    }
  }

  private stepsOf(node: number): Step[] {
    const steps = this.steps.get(node) ?? this.edges[node].map((edge) => this.stepAlong(node, edge));
    this.steps.set(node, steps);
    return steps;
  }

  private stepAlong(node: number, { child, arcs, local }: TraceEdge): Step {
    const { nodes } = this.refutation;
    const after = new Set(nodes[child].label.filter((formula) => this.recurring.has(formula)));
    const staying = local ? nodes[node].label.map((formula) => ({ from: formula, to: formula, priority: 0 })) : [];
    const onward = new Map<number, Arc[]>();
    for (const arc of [...staying, ...arcs]) {
      if (!after.has(arc.to) || this.recurring.get(arc.from) !== this.recurring.get(arc.to)) continue;
      onward.set(arc.from, [...(onward.get(arc.from) ?? []), arc]);
    }
    return { child, onward };
  }
}
