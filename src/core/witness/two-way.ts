/** The model of a tableau that has followed relations in both directions. */
import type { Model, ModelEdge } from '../certificate';
import { along } from '../logics';
import { isConverse, oppositeOf, UNNAMED_RELATION } from '../syntax';
import { reduceByBisimulation } from './bisimulation';

/** Adds to each edge along one of these relations, in either direction, the same edge as seen from its other end. */
function withBothEnds({ initial, states }: Model, relations: readonly string[]): Model {
  const directions = new Set([...relations, ...relations.map(oppositeOf)]);
  const edges = states.map((state): ModelEdge[] => [...state.edges]);
  for (const [from, state] of states.entries())
    for (const { to, relation = UNNAMED_RELATION } of state.edges)
      if (directions.has(relation)) edges[to].push({ to: from, ...along(oppositeOf(relation)) });
  return { initial, states: states.map((state, index) => ({ ...state, edges: edges[index] })) };
}

const forwardPartOf = ({ initial, states }: Model): Model => ({
  initial,
  states: states.map((state) => ({ ...state, edges: state.edges.filter(({ relation }) => !isConverse(relation)) })),
});

/** Turns round each edge that a diamond along a converse has asked for. */
export const withEdgesForwards = (model: Model, relations: readonly string[]): Model =>
  forwardPartOf(withBothEnds(model, relations));

/** Along these relations, two states are alike only if their predecessors are too. */
export function reduceBothWays(model: Model, relations: readonly string[]): ReturnType<typeof reduceByBisimulation> {
  if (relations.length === 0) return reduceByBisimulation(model);
  const { model: reduced, stateOf } = reduceByBisimulation(withBothEnds(model, relations));
  return { model: forwardPartOf(reduced), stateOf };
}
