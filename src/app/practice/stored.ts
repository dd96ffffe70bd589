import * as v from 'valibot';

/** What is being practised. Part of format 1: add to it, but change nothing. */
export const PracticeWorkV1 = v.object({
  logic: v.string(),
  kind: v.string(),
  seed: v.string(),
  /** The set of questions to open, counted from 1. Missing while the choice is being made. */
  set: v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(1))),
});

export type PracticeWork = v.InferOutput<typeof PracticeWorkV1>;
