import * as v from 'valibot';

/**
 * It makes the page a question, and holds what is entered for it. A proof or a model is in the work of its own tool.
 * Part of format 1: add to it, but change nothing.
 */
export const QuestionWorkV1 = v.object({
  claim: v.optional(v.picklist(['valid', 'invalid'])),
  formula: v.optional(v.string()),
  /** States and logics by name, and traces by their place from 0. Empty for “none of them”. */
  chosen: v.optional(v.array(v.string())),
});

export type QuestionWork = v.InferOutput<typeof QuestionWorkV1>;
