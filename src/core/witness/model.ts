import { ROOT, standsForNamedState, stateAlong, type Tableau } from '../calculi';
import type { Model } from '../certificate';
import type { FormulaId } from '../closure';
import { closedUnder, type Draft, twoWayRelations, withChangedEdges, withCopies, withFrame } from '../frames';
import { isIntuitionistic } from '../logics';
import { type Problem, pooledRelation } from '../syntax';
import { withExactIntersections } from './intersections';
import { withPersistentAtoms } from './persistence';
import { conclusionNode, winningMove } from './strategy';
import { successorsOf, withSuccessorsRenamed } from './structures';
import { reduceBothWays, withEdgesForwards } from './two-way';

export interface ModelWitness {
  model: Model;
  /** The tableau nodes that each state of the model came from. */
  origins: number[][];
}

/** One state for each state of the builder's strategy. */
function readOffStrategy(tableau: Tableau): Draft {
  const nodes: number[] = [];
  /** For each state, the atoms that a saturation has left out of its label. */
  const saturated: FormulaId[][] = [];
  const stateOf = new Map<string, number>();
  const stateReached = new Map<number, number>();
  /** Follows the builder's choices to the state in which they end. */
  const stateFrom = (start: number): number => {
    const passed: number[] = [];
    let atoms: FormulaId[] = [];
    let node = tableau.solver.prover(start);
    let state = stateReached.get(node);
    while (state === undefined) {
      if (atoms.length === 0) passed.push(node);
      const { application, needed } = winningMove(tableau, node);
      if (application.rule === 'modal' && needed.every((index) => index < application.successors.length)) {
        const key = `${node} ${atoms}`;
        state = stateOf.get(key) ?? nodes.push(node) - 1;
        stateOf.set(key, state);
        saturated[state] = atoms;
      } else {
        if (application.rule === 'saturate' && needed[0] < application.saturations)
          atoms = tableau.atomsAlong(tableau.graph.firstEdge[node] + needed[0]).sort((a, b) => a - b);
        node = tableau.solver.prover(conclusionNode(tableau, node, needed[0]));
        state = atoms.length === 0 ? stateReached.get(node) : undefined;
      }
    }
    for (const step of passed) stateReached.set(step, state);
    return state;
  };

  const model: Model = { initial: stateFrom(ROOT), states: [] };
  const roots = new Set([model.initial]);
  const memories = new Set(tableau.closure.memories.map(({ atom }) => atom));
  for (const [state, node] of nodes.entries()) {
    const application = tableau.applicationAt(node);
    const { parts, successors } = application.rule === 'modal' ? application : { parts: [], successors: [] };
    const targets = successors.map((_, index) => stateFrom(conclusionNode(tableau, node, index)));
    const structures = parts.flatMap(
      ({ solution }) => solution?.structure(targets.splice(0, solution.successors.length)) ?? [],
    );
    // What remains are the successors for <*> and for nominals.
    for (const target of targets) roots.add(target);
    const { label, sort } = tableau.sequentOf(node);
    const atoms = [...label, ...saturated[state]]
      .map((id) => tableau.closure.formulas[id])
      .flatMap((formula) => (formula.kind === 'literal' && formula.positive ? [formula.atom] : []))
      .filter((atom) => !memories.has(atom));
    model.states.push(
      tableau.calculus.components.length > 1
        ? { atoms, edges: [], sort, parts: structures }
        : { atoms, ...(structures.at(0) ?? { edges: [] }) },
    );
  }
  return { model, nodes, roots: [...roots] };
}

/** Makes all states with a nominal the one state that it names, which has been granted all that they asked for. */
function identifier(tableau: Tableau, { model, nodes }: Draft): (state: number) => number {
  const { closure } = tableau;
  const named = [...nodes.keys()].filter(
    (state) => closure.nominals.length > 0 && !standsForNamedState(closure, tableau.sequentOf(nodes[state]).label),
  );
  const homes = new Map(
    closure.nominals.map(({ name }) => [name, named.find((state) => model.states[state].atoms.includes(name))]),
  );
  return (state) =>
    model.states[state].atoms.map((atom) => homes.get(atom)).find((home) => home !== undefined) ?? state;
}

/** The part that the roots reach once states are identified, numbered breadth-first. */
function reachable({ model, nodes, roots }: Draft, identify: (state: number) => number): Draft {
  const order = new Set<number>();
  for (const root of roots) {
    const queue = [identify(root)];
    for (const state of queue)
      if (!order.has(state) && order.add(state))
        for (const next of successorsOf(model.states[state])) queue.push(identify(next));
  }
  const numbers = new Map([...order].map((state, index) => [state, index]));
  const states = [...order].map((state) =>
    withSuccessorsRenamed(model.states[state], (next) => numbers.get(identify(next)) ?? 0),
  );
  return {
    model: { initial: 0, states },
    nodes: [...order].map((state) => nodes[state]),
    roots: roots.map((root) => numbers.get(identify(root)) ?? 0),
  };
}

/** The draft with the edges that the problem's frame implies, all of them forwards. */
function onFrame(draft: Draft, problem: Problem): Draft {
  const { axioms, pools } = problem;
  const relations = [...problem.relations, ...(pools ?? []).map(pooledRelation)];
  const twoWay = twoWayRelations(problem);
  if (twoWay.length === 0)
    return axioms.length > 0 ? reachable(withFrame(draft, axioms, relations), (state) => state) : draft;
  // Along a two-way relation any state may be shared. Once edges are turned, the roots no longer reach all that is needed.
  const copied = twoWay.length < relations.length ? reachable(withCopies(draft, axioms), (state) => state) : draft;
  return { ...copied, model: closedUnder(withEdgesForwards(copied.model, twoWay), axioms, relations) };
}

/** With the edges that a frame's own rule has relied on, which depend on the states' labels. */
function completedByFrameRule(tableau: Tableau, draft: Draft, { relations }: Problem): Draft {
  const { closure } = tableau;
  const { frameRule } = closure;
  if (!frameRule) return draft;
  const labels = draft.nodes.map((node) => tableau.sequentOf(node).label);
  const model = withChangedEdges(draft.model, relations, (sees, name) =>
    frameRule.complete(
      sees,
      labels.map((label) => stateAlong(closure, label, name)),
    ),
  );
  return { ...draft, model };
}

export function extractModel(tableau: Tableau, problem: Problem): ModelWitness {
  const { pools } = problem;
  const raw = readOffStrategy(tableau);
  // A word meets each <*> along its one path.
  if (tableau.closure.linear) raw.roots.length = 1;
  const identified = reachable(raw, identifier(tableau, raw));
  const draft = onFrame(completedByFrameRule(tableau, identified, problem), problem);
  const { model, stateOf } = reduceBothWays(
    isIntuitionistic(problem) ? withPersistentAtoms(draft.model) : draft.model,
    twoWayRelations(problem),
  );
  const origins = model.states.map((): number[] => []);
  for (const [state, node] of draft.nodes.entries()) origins[stateOf[state]].push(node);
  if (!pools) return { model, origins };
  const exact = withExactIntersections(
    model,
    problem.relations,
    pools,
    draft.roots.map((root) => stateOf[root]),
  );
  return { model: exact.model, origins: exact.originals.map((state) => origins[state]) };
}
