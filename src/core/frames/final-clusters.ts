import type { Relation } from './condition';
import { TRANSITIVE } from './transitive';

/**
 * A cluster is a set of states that all reach each other, and it is final if nothing else can be reached from it. For
 * each state, this gives the final clusters within its reach, each by its least member.
 */
export function finalClustersSeen(relation: Relation): number[][] {
  const reaches = relation.map((successors, state) => new Set([state, ...successors]));
  TRANSITIVE.close?.(reaches);
  const standsForCluster = reaches.map((reached, state) =>
    [...reached].every((other) => other >= state && reaches[other].has(state)),
  );
  return reaches.map((reached) => [...reached].filter((state) => standsForCluster[state]));
}
