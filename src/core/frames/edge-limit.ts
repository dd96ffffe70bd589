import { Inconclusive } from '../numbers';

const MOST_EDGES = 1_000_000;

/** Closing a relation can square its size. */
export function requireFewEdges(count: number): void {
  if (count <= MOST_EDGES) return;
  throw new Inconclusive(
    `With the edges that its frame implies, the model has more than ${MOST_EDGES.toLocaleString('en')}, which is the limit.`,
  );
}
