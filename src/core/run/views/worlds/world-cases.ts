import type { FormulaId } from '../../../closure';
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

interface Way {
  cuts: FormulaId[];
  /** The fast engine keeps atoms on the edge to a state, not in its label. */
  atoms: FormulaId[];
}

function caseAt(atlas: Atlas, part: Part, state: number, { cuts, atoms }: Way): Case {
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

/** Follows a part of the graph from a world's entries to its states. Nodes that differ only in tracking count once. */
export function insideOf(atlas: Atlas, part: Part, { entries }: World): Inside {
  const { moment } = atlas;
  const { tableau, closure } = moment;
  const ways = new Map<number, Way>(entries.map((entry) => [entry, { cuts: [], atoms: [] }]));
  const cases = new Map<string, Case>();
  const deadEnds = new Map<number, DeadEnd>();
  const unexpanded = new Map<number, number>();
  const splits = new Set<FormulaId>();
  const reach = (node: number, way: Way) => ways.has(node) || ways.set(node, way);
  for (const [node, way] of ways) {
    const [standIn, label] = [part.standIn(node), tableau.sequentIdOf(node)];
    if (standIn !== undefined) reach(standIn, way);
    if (!moment.isExpanded(node)) {
      if (standIn === undefined) unexpanded.set(label, node);
      continue;
    }
    const [application, edges] = [ruleAt(moment, node), part.edgesOf(node)];
    if (standIn !== undefined && edges.length === 0) continue;
    if (application.rule === 'modal' && application.parts.every(({ solution }) => solution)) {
      const found = caseAt(atlas, part, node, way);
      const key = `${label} ${found.needs.map(({ index }) => index)}`;
      if (found.needs.length > 0 || !found.isTrial) cases.set(key, cases.get(key) ?? found);
    } else if (application.conclusions.length === 0) {
      deadEnds.set(label, { node, cuts: way.cuts });
    }
    if (application.rule === 'local' && application.conclusions.length > 1) splits.add(application.principal);
    const isCut = cutAxiomOf(closure, application) !== undefined;
    for (const edge of edges.filter((own) => !isModalStep(moment, own))) {
      const side = isCut ? chosenIn(closure, application, edge - tableau.graph.firstEdge[node]) : undefined;
      const atoms =
        application.rule === 'saturate' && tableau.isState(tableau.graph.target[edge])
          ? tableau.atomsAlong(edge)
          : way.atoms;
      reach(tableau.graph.target[edge], { cuts: side === undefined ? way.cuts : [...way.cuts, side], atoms });
    }
  }
  const expandedLabels = new Set(
    [...ways.keys()].filter((node) => moment.isExpanded(node)).map((node) => tableau.sequentIdOf(node)),
  );
  return {
    cases: [...cases.values()],
    deadEnds: [...deadEnds.values()],
    unexpanded: [...unexpanded].flatMap(([label, node]) => (expandedLabels.has(label) ? [] : node)),
    splits: [...splits],
    nodes: [...ways.keys()],
  };
}

/** The distinct worlds that some cases need. */
export const neededBy = (cases: readonly Case[]): World[] => [
  ...new Set(cases.flatMap(({ needs }) => needs.map(({ world }) => world))),
];
