import * as v from 'valibot';
import { Count } from '../share/moves';

/** One state, with nothing true. */
export const FIRST_MODEL = 'initial: s0\ns0:\n';

const Coordinate = v.pipe(v.number(), v.minValue(-1e5), v.maxValue(1e5));

/** The model that the user has entered, and what is being done with it. Part of format 1: add to it, but change nothing. */
export const ModelWorkV1 = v.object({
  /** The model itself. Drawing edits this text. */
  text: v.optional(v.string(), FIRST_MODEL),
  /** Where states are drawn, by name. Others are placed automatically. */
  positions: v.optional(v.array(v.tuple([v.string(), Coordinate, Coordinate]))),
  names: v.optional(v.picklist(['fixed', 'open'])),
  view: v.optional(v.picklist(['check', 'approximants', 'game', 'announcements'])),
  announcement: v.optional(v.object({ sequence: Count, step: Count })),
  approximant: v.optional(v.object({ fixpoint: Count, stage: Count })),
  game: v.optional(
    v.object({
      formula: Count,
      state: v.optional(v.string()),
      side: v.picklist(['verifier', 'falsifier']),
      /** The options that the user picked at each turn. */
      moves: v.array(v.array(Count)),
      /** A fingerprint of the problem and the model that the moves were made in. */
      about: v.number(),
    }),
  ),
});

export type ModelWork = v.InferOutput<typeof ModelWorkV1>;
