/**
 * A run is a problem, a method and a list of these. Nodes count from 0 in the order of discovery, and a formula is its
 * place in the node's label; docs/reference/formats.md fixes both orders.
 */
export type Move =
  /** Automatic steps, working towards the status of the node `from`, by default the root. */
  | { kind: 'auto'; steps: number; from?: number }
  /** One rule by hand. A state or a clash has only one rule, so it needs no formula. */
  | { kind: 'expand'; node: number; formula?: number }
  | { kind: 'propagate' };

/** The moves that make up the first `steps` steps. */
export function movesUpTo(moves: readonly Move[], steps: number): Move[] {
  const kept: Move[] = [];
  let left = steps;
  for (const move of moves) {
    if (left <= 0) break;
    kept.push(move.kind === 'auto' ? { ...move, steps: Math.min(move.steps, left) } : move);
    left -= move.kind === 'auto' ? move.steps : 1;
  }
  return kept;
}
