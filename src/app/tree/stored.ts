import * as v from 'valibot';
import { TreeMoveV1 } from '../../tools/stored/steps';
import { Count } from '../share/moves';

/** A labelled tree, as the moves that made it. Part of format 1: add to it, but change nothing. */
export const TreeWorkV1 = v.object({
  /** Every try, in order, mistakes and hints included. */
  moves: v.array(TreeMoveV1),
  /** How many of them are shown. */
  position: Count,
  byHand: v.optional(v.picklist(['guided', 'strict'])),
  showsUnused: v.optional(v.boolean()),
});

export type TreeWork = v.InferOutput<typeof TreeWorkV1>;

export const NO_TREE_WORK: TreeWork = { moves: [], position: 0 };

/** What stays of the work when the tree starts again: the way of working. */
export const withoutMoves = (work: TreeWork): TreeWork => ({ ...NO_TREE_WORK, byHand: work.byHand });
