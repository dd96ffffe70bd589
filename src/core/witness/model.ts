import { ROOT, standsForNamedState, stateAlong, type Tableau } from '../calculi';
import type { Model, State } from '../certificate';
import type { FormulaId } from '../closure';
import { closedUnder, type Draft, twoWayRelations, withChangedEdges, withCopies, withFrame } from '../frames';
import { isIntuitionistic } from '../logics';
import { isAuxiliary, type Problem, pooledRelation } from '../syntax';
import { withExactIntersections } from './intersections';
import { hasOnlySuccessors, outlineAt } from './modal-outline';
import { withPersistentAtoms } from './persistence';
import { conclusionNode } from './strategy';
import { withSuccessorsRenamed } from './structures';
import { reduceBothWays, withEdgesForwards } from './two-way';

export interface ModelWitness {
  model: Model;
  /** The tableau nodes that each state of the model came from. */
  origins: number[][];
}

/** One state for each state of the builder's strategy. */
function readOffStrategy(tableau: Tableau, problem: Problem): Draft {
  const { graph, solver, closure } = tableau;
  const nodes: number[] = [];
  /** For each state, the atoms that a saturation has left out of its label. */
  const saturated: FormulaId[][] = [];
  const stateOf = new Map<string, number>();
  const stateReached = new Map<number, number>();
  const isEachStateFinal = hasOnlySuccessors(tableau, problem);
  /** The edge by which the builder goes on. Undefined at a state where she needs neither an alternative nor a cut. */
  const edgeOnwards = (node: number): number | undefined => {
    if (!tableau.isState(node)) return solver.strategyAt(node)[0];
    if (isEachStateFinal) return undefined;
    const afterSuccessors = graph.firstEdge[node] + outlineAt(tableau, problem, node).successors;
    return solver.strategyAt(node).find((edge) => edge >= afterSuccessors);
  };
  /** Follows the builder's choices to the state in which they end. */
  const stateFrom = (start: number): number => {
    const passed: number[] = [];
    let atoms: FormulaId[] = [];
    let node = solver.prover(start);
    let state = stateReached.get(node);
    while (state === undefined) {
      if (atoms.length === 0) passed.push(node);
      const edge = edgeOnwards(node);
      if (edge === undefined) {
        const key = `${node} ${atoms}`;
        state = stateOf.get(key) ?? nodes.push(node) - 1;
        stateOf.set(key, state);
        saturated[state] = atoms;
      } else {
        const isSaturation = !tableau.isState(node) && tableau.isState(graph.target[edge]);
        if (isSaturation) atoms = tableau.atomsAlong(edge).sort((a, b) => a - b);
        node = solver.prover(graph.target[edge]);
        state = atoms.length === 0 ? stateReached.get(node) : undefined;
      }
    }
    for (const step of passed) stateReached.set(step, state);
    return state;
  };

  const model: Model = { initial: stateFrom(ROOT), states: [] };
  const roots = new Set([model.initial]);
  const isTyped = (atom: string) => !isAuxiliary(atom) || problem.atoms.includes(atom);
  for (const [state, node] of nodes.entries()) {
    const { successors, structuresOver } = outlineAt(tableau, problem, node);
    const targets: number[] = [];
    for (let index = 0; index < successors; index++) targets.push(stateFrom(conclusionNode(tableau, node, index)));
    const structures = structuresOver(targets);
    // What remains are the successors for <*> and for nominals.
    for (const target of targets) roots.add(target);
    const { label, sort } = tableau.sequentOf(node);
    const atoms: string[] = [];
    for (const id of label.concat(saturated[state])) {
      const formula = closure.formulas[id];
      if (formula.kind === 'literal' && formula.positive && isTyped(formula.atom)) atoms.push(formula.atom);
    }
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
  if (closure.nominals.length === 0) return (state) => state;
  const named = [...nodes.keys()].filter(
    (state) => !standsForNamedState(closure, tableau.sequentOf(nodes[state]).label),
  );
  const homes = new Map(
    closure.nominals.map(({ name }) => [name, named.find((state) => model.states[state].atoms.includes(name))]),
  );
  return (state) =>
    model.states[state].atoms.map((atom) => homes.get(atom)).find((home) => home !== undefined) ?? state;
}

/** The part that the roots reach once states are identified, numbered breadth-first. */
function reachable({ model, nodes, roots }: Draft, identify: (state: number) => number): Draft {
  const order: number[] = [];
  const numbers = new Int32Array(model.states.length).fill(-1);
  const reach = (state: number) => {
    const identified = identify(state);
    if (numbers[identified] < 0) numbers[identified] = order.push(identified) - 1;
    return numbers[identified];
  };
  const states: State[] = [];
  const renumberedRoots = roots.map((root) => {
    const number = reach(root);
    while (states.length < order.length) states.push(withSuccessorsRenamed(model.states[order[states.length]], reach));
    return number;
  });
  return { model: { initial: 0, states }, nodes: order.map((state) => nodes[state]), roots: renumberedRoots };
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
  const raw = readOffStrategy(tableau, problem);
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
