import type { FormulaId } from '../../core/closure';
import type { World } from './atlas';
import { type Case, neededBy } from './world-cases';
import type { WorldGraph } from './world-graph';

/**
 * The cases that are drawn as one arrow: those that leave the same unit, take the same side of each cut, and need the
 * same units. A unit is a loop, or a world that lies on none. A `trial` is a successor that was tried before a cut, and
 * a `clash` a side of a cut on which every case clashes.
 */
export interface Arrow {
  kind: 'case' | 'trial' | 'clash';
  cuts: FormulaId[];
  /** Set if its cases also need a world of the loop that they leave. */
  goesRound: boolean;
  /** The other units that are needed. With several, the arrow forks. */
  units: number[];
  cases: Case[];
  /** The worlds that it leaves, each with those of other units that it needs from there. */
  ends: { source: World; targets: World[] }[];
}

export type UnitOf = (world: World) => number;

/** The arrows between units, by ids that are the same at every step. */
export function arrowsOf(graph: WorldGraph, unitOf: UnitOf): Map<string, Arrow> {
  const arrows = new Map<string, Arrow>();
  const add = (kind: Arrow['kind'], source: World, cuts: FormulaId[], needed: World[], cases: Case[]) => {
    const targets = needed.filter((world) => unitOf(world) !== unitOf(source));
    if (kind !== 'clash' && targets.length === 0) return;
    const units = [...new Set(targets.map(unitOf))].sort((a, b) => a - b);
    const goesRound = targets.length < needed.length;
    const id = `${kind} ${unitOf(source)} ${cuts} ${goesRound} ${units}`;
    const arrow = arrows.get(id) ?? { kind, cuts, goesRound, units, cases: [], ends: [] };
    arrow.cases.push(...cases);
    arrow.ends.push({ source, targets });
    arrows.set(id, arrow);
  };
  for (const world of graph.worlds) {
    const { cases, deadEnds, unexpanded } = graph.inside(world);
    for (const own of cases) {
      if (own.isTrial) for (const target of neededBy([own])) add('trial', world, [], [target], [own]);
      else add('case', world, own.cuts, neededBy([own]), [own]);
    }
    for (const { cuts } of unexpanded.length === 0 ? deadEnds : []) {
      const goesOn = cases.some((own) => cuts.every((side, index) => own.cuts[index] === side));
      if (cuts.length > 0 && !goesOn) add('clash', world, cuts, [], []);
    }
  }
  return arrows;
}
