import type { Model, State } from '../certificate';
import { Inconclusive } from '../numbers';
import type { Frame } from '../syntax';

/** A model, with the tableau node that each state came from. */
export interface Draft {
  model: Model;
  nodes: number[];
  /** The states that have to be in the model, with or without an edge to them. The initial one is first. */
  roots: number[];
}

/** The successors of each state along one relation. */
type Relation = Set<number>[];

const MOST_EDGES = 1_000_000;

const tooManyEdges = () =>
  new Inconclusive(
    `With the edges that its frame implies, the model has more than ${MOST_EDGES.toLocaleString('en')}, which is the limit.`,
  );

/** The least relation with the frame's properties that contains this one. */
function closedRelation(relation: Relation, { reflexive, symmetric, transitive, euclidean }: Frame): Relation {
  const closed = relation.map((successors, state) => new Set(reflexive ? [...successors, state] : successors));
  if (symmetric)
    for (const [state, successors] of relation.entries()) for (const next of successors) closed[next].add(state);
  if (euclidean) {
    // Every state with a predecessor lies in a cluster, together with its siblings and its successors.
    const clusters = closed.map((_, state) => new Set([state]));
    const entered = new Set(closed.flatMap((successors) => [...successors]));
    for (const [state, successors] of closed.entries()) {
      const [first, ...others] = entered.has(state) ? [state, ...successors] : [...successors];
      for (const other of others) {
        for (const member of clusters[other] === clusters[first] ? [] : [...clusters[other]])
          clusters[member] = clusters[first].add(member);
      }
    }
    if ([...entered].reduce((sum, state) => sum + clusters[state].size, 0) > MOST_EDGES) throw tooManyEdges();
    for (const state of entered) closed[state] = new Set(clusters[state]);
  }
  let edges = 0;
  for (const successors of transitive ? closed : []) {
    for (const next of successors) for (const further of closed[next]) successors.add(further);
    edges += successors.size;
    if (edges > MOST_EDGES) throw tooManyEdges();
  }
  return closed;
}

const relationIn = ({ states }: Model, name: string): Relation =>
  states.map(({ edges }) => new Set(edges.filter(({ relation = '' }) => relation === name).map(({ to }) => to)));

const withRelations = ({ initial, states }: Model, relations: [name: string, relation: Relation][]): Model => ({
  initial,
  states: states.map((state, from) => ({
    ...state,
    edges: relations.flatMap(([name, relation]) =>
      [...relation[from]].map((to) => (name ? { to, relation: name } : { to })),
    ),
  })),
});

/**
 * Gives each cluster copies of its states. The cache lets two states share a successor, and closing under 5 would then
 * join two clusters that never agreed on their boxes.
 */
function withSeparateClusters({ model, nodes, roots }: Draft): Draft {
  const copies = new Map<string, { original: number; entry?: number; relation?: string }>(
    model.states.map((_, original) => [String(original), { original }]),
  );
  const indexes = new Map([...copies.keys()].map((key, index) => [key, index]));
  const states: State[] = [];
  for (const copy of copies.values()) {
    const edges = model.states[copy.original].edges.map(({ to, relation = '' }) => {
      const entry = copy.relation === relation ? copy.entry : copy.original;
      const key = `${to} ${entry} ${relation}`;
      if (!copies.has(key)) indexes.set(key, copies.set(key, { original: to, entry, relation }).size - 1);
      return { to: indexes.get(key) ?? 0, relation };
    });
    states.push({ ...model.states[copy.original], edges });
  }
  return {
    model: { initial: model.initial, states },
    nodes: [...copies.values()].map(({ original }) => nodes[original]),
    roots,
  };
}

export function withFrame(draft: Draft, frame: Frame, names: readonly string[]): Draft {
  const { model, nodes, roots } = frame.euclidean ? withSeparateClusters(draft) : draft;
  return {
    model: withRelations(
      model,
      names.map((name) => [name, closedRelation(relationIn(model, name), frame)]),
    ),
    nodes,
    roots,
  };
}

const MOST_EDGES_THINNED = 1500;

/** For drawing: as few edges as give the same model when closed under the frame. Of a large one, only the loops go. */
export function withoutImpliedEdges(model: Model, frame: Frame, names: readonly string[]): Model {
  const thinned = (name: string): Relation => {
    const full = relationIn(model, name);
    const edges = full.flatMap((successors, from) => [...successors].map((to) => [from, to]));
    const lean = full.map(
      (successors, from) => new Set([...successors].filter((to) => to !== from || !frame.reflexive)),
    );
    // Edges towards the start and long ones go first, which leaves those that read from top to bottom.
    const awkwardness = ([from, to]: number[]) => (to <= from ? full.length : 0) + Math.abs(to - from);
    for (const [from, to] of edges.length > MOST_EDGES_THINNED
      ? []
      : edges.sort((a, b) => awkwardness(b) - awkwardness(a))) {
      if (lean[from].delete(to) && !closedRelation(lean, frame)[from].has(to)) lean[from].add(to);
    }
    return lean;
  };
  return withRelations(
    model,
    names.map((name) => [name, thinned(name)]),
  );
}
