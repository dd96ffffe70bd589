import * as v from 'valibot';
import { Count } from '../share/moves';

const Statement = v.union([
  v.object({ formula: v.string(), world: Count }),
  v.object({ from: Count, to: Count, relation: v.string() }),
]);

const attempt = { branch: Count, help: v.optional(v.picklist(['guided', 'machine'])) };

const TreeMove = v.variant('kind', [
  v.object({
    kind: v.literal('rule'),
    ...attempt,
    rule: v.string(),
    lines: v.array(Count),
    cases: v.array(v.array(Statement)),
  }),
  v.object({ kind: v.literal('close'), ...attempt, lines: v.array(Count) }),
  v.object({ kind: v.literal('open'), ...attempt }),
  v.object({ kind: v.literal('hint'), branch: Count }),
  v.object({ kind: v.literal('undo') }),
]);

/** A labelled tree, as the moves that made it. Part of format 1: add to it, but change nothing. */
export const TreeWorkV1 = v.object({
  /** Every try, in order, mistakes and hints included. */
  moves: v.array(TreeMove),
  /** How many of them are shown. */
  position: Count,
  byHand: v.optional(v.picklist(['guided', 'strict'])),
  showsUnused: v.optional(v.boolean()),
});

export type TreeWork = v.InferOutput<typeof TreeWorkV1>;

export const NO_TREE_WORK: TreeWork = { moves: [], position: 0 };

/** What stays of the work when the tree starts again: the way of working. */
export const withoutMoves = (work: TreeWork): TreeWork => ({ ...NO_TREE_WORK, byHand: work.byHand });
