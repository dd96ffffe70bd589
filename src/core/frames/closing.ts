import type { Model, ModelEdge } from '../certificate';
import type { Axiom } from '../syntax';
import type { Draft, Relation } from './condition';
import { conditionsFor } from './table';

/** The least relation that obeys the axioms and contains this one. */
function closedRelation(relation: Relation, axioms: readonly Axiom[]): Relation {
  const closed = relation.map((successors) => new Set(successors));
  for (const { close } of conditionsFor(axioms)) close?.(closed);
  return closed;
}

const relationIn = ({ states }: Model, name: string): Relation =>
  states.map(({ edges }) => {
    const successors = new Set<number>();
    for (const { to, relation = '' } of edges) if (relation === name) successors.add(to);
    return successors;
  });

const withRelations = ({ initial, states }: Model, relations: [name: string, relation: Relation][]): Model => ({
  initial,
  states: states.map((state, from) => {
    const edges: ModelEdge[] = [];
    for (const [name, relation] of relations)
      for (const to of relation[from]) edges.push(name ? { to, relation: name } : { to });
    return { ...state, edges };
  }),
});

/** The model after `change` has had each relation, which it may alter in place. */
export const withChangedEdges = (
  model: Model,
  names: readonly string[],
  change: (sees: Relation, name: string) => void,
): Model =>
  withRelations(
    model,
    names.map((name) => {
      const sees = relationIn(model, name);
      change(sees, name);
      return [name, sees];
    }),
  );

/** Copies the states that would get too many edges if they stayed shared. */
export const withCopies = (draft: Draft, axioms: readonly Axiom[]): Draft =>
  conditionsFor(axioms).reduce((next, { unshare }) => unshare?.(next) ?? next, draft);

export const closedUnder = (model: Model, axioms: readonly Axiom[], names: readonly string[]): Model =>
  withRelations(
    model,
    names.map((name) => [name, closedRelation(relationIn(model, name), axioms)]),
  );

/** The model with the edges that the axioms imply. The tableau builds only those that diamonds ask for. */
export function withFrame(draft: Draft, axioms: readonly Axiom[], names: readonly string[]): Draft {
  const { model, nodes, roots } = withCopies(draft, axioms);
  return { model: closedUnder(model, axioms, names), nodes, roots };
}

const MOST_EDGES_THINNED = 1500;

/** For drawing: as few edges as give the same model when closed under the frame. Of a large one, only the loops go. */
export function withoutImpliedEdges(model: Model, axioms: readonly Axiom[], names: readonly string[]): Model {
  const impliesLoops = closedRelation([new Set()], axioms)[0].has(0);
  const thinned = (name: string): Relation => {
    const full = relationIn(model, name);
    const edges = full.flatMap((successors, from) => [...successors].map((to) => [from, to]));
    const lean = full.map((successors, from) => new Set([...successors].filter((to) => to !== from || !impliesLoops)));
    // Edges towards the start and long ones go first, which leaves those that read from top to bottom.
    const awkwardness = ([from, to]: number[]) => (to <= from ? full.length : 0) + Math.abs(to - from);
    for (const [from, to] of edges.length > MOST_EDGES_THINNED
      ? []
      : edges.sort((a, b) => awkwardness(b) - awkwardness(a))) {
      if (lean[from].delete(to) && !closedRelation(lean, axioms)[from].has(to)) lean[from].add(to);
    }
    return lean;
  };
  return withRelations(
    model,
    names.map((name) => [name, thinned(name)]),
  );
}
