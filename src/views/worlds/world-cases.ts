import type { FormulaId } from '../../core/closure';
import { chosenIn, cutAxiomOf, endsInCut } from '../cuts';
import type { Status } from '../moment';
import type { Atlas, World } from './atlas';
import { isModalStep, type Part, ruleAt } from './parts';

/** A successor that a case cannot do without. */
export interface Need {
  world: World;
  /** Its place among the conclusions of the state's rule. */
  index: number;
}

/** One way to take a world's label down to a state. It holds if all its needs do. */
export interface Case {
  state: number;
  literals: FormulaId[];
  /** The side that it takes of each cut on the way. */
  cuts: FormulaId[];
  needs: Need[];
  /** Set if the state only tries its successors, and then goes on with a cut. */
  isTrial: boolean;
  status: Exclude<Status, 'unexpanded'>;
}

/** A case that fails within its world: by a clash, a circle, or modal formulas that cannot be met. */
export interface DeadEnd {
  node: number;
  cuts: FormulaId[];
}

/** What happens inside a world, up to its modal steps. It holds if one of its cases does. */
export interface Inside {
  cases: Case[];
  deadEnds: DeadEnd[];
  /** The nodes that no rule has been applied to. */
  unexpanded: number[];
  /** The formulas on which it branches, outermost first. */
  splits: FormulaId[];
  nodes: number[];
}

/** A node inside a world, and what was settled on the way to it. */
interface Way {
  node: number;
  cuts: FormulaId[];
  /** The fast engine keeps atoms on the edge to a state, not in its label. */
  atoms: FormulaId[];
}

/** Later cuts are not told apart, which bounds how often a node that several sides share is visited. */
const MOST_CUTS = 3;

function caseAt(atlas: Atlas, part: Part, { node: state, cuts, atoms }: Way): Case {
  const { moment, now } = atlas;
  const { tableau, closure } = moment;
  const needs = part.edgesOf(state).flatMap((edge) => {
    const world = isModalStep(moment, edge) ? atlas.startingAt(tableau.graph.target[edge]) : undefined;
    return world ? [{ world, index: edge - tableau.graph.firstEdge[state] }] : [];
  });
  const isTrial = endsInCut(ruleAt(moment, state));
  // A state may be won by another solution than the one that it tried, so its own status is not enough.
  const fails = now.status(state) === 'unsat' || needs.some(({ world }) => world.status === 'unsat');
  const holds = now.status(state) === 'sat' && needs.every(({ world }) => world.status === 'sat');
  const literals = tableau.sequentOf(state).label.filter((id) => closure.formulas[id].kind === 'literal');
  const status = fails ? 'unsat' : holds ? 'sat' : 'undecided';
  return { state, literals: [...new Set([...literals, ...atoms])], cuts, needs, isTrial, status };
}

/** Every way from a world's entries that stays inside it, along a part of the graph. */
function waysIn({ moment }: Atlas, part: Part, { entries }: World): Way[] {
  const { tableau, closure } = moment;
  const ways = new Map<string, Way>();
  const reach = (way: Way) => ways.set(`${way.node} ${way.cuts} ${way.atoms}`, way);
  for (const node of entries) reach({ node, cuts: [], atoms: [] });
  for (const way of ways.values()) {
    const standIn = part.standIn(way.node);
    if (standIn !== undefined) reach({ ...way, node: standIn });
    for (const edge of part.edgesOf(way.node).filter((own) => !isModalStep(moment, own))) {
      const [rule, node] = [ruleAt(moment, way.node), tableau.graph.target[edge]];
      const isCut = way.cuts.length < MOST_CUTS && cutAxiomOf(closure, rule) !== undefined;
      const side = isCut ? chosenIn(closure, rule, edge - tableau.graph.firstEdge[way.node]) : undefined;
      const atoms = rule.rule === 'saturate' && tableau.isState(node) ? tableau.atomsAlong(edge) : way.atoms;
      reach({ node, cuts: side === undefined ? way.cuts : [...way.cuts, side], atoms });
    }
  }
  return [...ways.values()];
}

/** Sorts what a world's ways end in. Nodes that differ only in what is tracked count once. */
export function insideOf(atlas: Atlas, part: Part, world: World): Inside {
  const { moment } = atlas;
  const labelOf = (node: number) => moment.tableau.sequentIdOf(node);
  const ways = waysIn(atlas, part, world);
  const cases = new Map<string, Case>();
  const deadEnds = new Map<string, DeadEnd>();
  const splits = new Set<FormulaId>();
  for (const way of ways) {
    const { node, cuts, atoms } = way;
    if (!moment.isExpanded(node) || (part.standIn(node) !== undefined && part.edgesOf(node).length === 0)) continue;
    const rule = ruleAt(moment, node);
    if (rule.rule === 'modal' && rule.parts.every(({ solution }) => solution)) {
      const found = caseAt(atlas, part, way);
      const key = `${labelOf(node)} ${cuts} ${atoms} ${found.needs.map(({ index }) => index)}`;
      if (found.needs.length > 0 || !found.isTrial) cases.set(key, cases.get(key) ?? found);
    } else if (rule.conclusions.length === 0) {
      deadEnds.set(`${labelOf(node)} ${cuts}`, { node, cuts });
    }
    if (rule.rule === 'local' && rule.conclusions.length > 1) splits.add(rule.principal);
  }
  const nodes = [...new Set(ways.map(({ node }) => node))];
  const done = new Set(
    nodes.filter((node) => moment.isExpanded(node) || part.standIn(node) !== undefined).map(labelOf),
  );
  const unexpanded = new Map(nodes.filter((node) => !done.has(labelOf(node))).map((node) => [labelOf(node), node]));
  return {
    cases: [...cases.values()],
    deadEnds: [...deadEnds.values()],
    unexpanded: [...unexpanded.values()],
    splits: [...splits],
    nodes,
  };
}

/** The distinct worlds that some cases need. */
export const neededBy = (cases: readonly Case[]): World[] => [
  ...new Set(cases.flatMap(({ needs }) => needs.map(({ world }) => world))),
];
