import * as v from 'valibot';
import { Count, MoveV1 } from '../share/moves';

const EntryV1 = v.variant('kind', [
  v.object({ kind: v.literal('rule'), node: Count, formula: v.optional(Count), rule: v.string() }),
  v.object({ kind: v.literal('status'), node: Count, status: v.picklist(['sat', 'unsat']) }),
  v.object({
    kind: v.literal('conclusions'),
    branches: v.array(v.object({ formulas: v.array(v.string()), link: v.optional(Count) })),
  }),
  v.object({ kind: v.literal('partner'), node: Count, formula: Count }),
  v.object({ kind: v.literal('eventuality'), formula: v.string() }),
  v.object({ kind: v.literal('cancel') }),
  v.object({ kind: v.literal('hint'), node: v.optional(Count) }),
  v.object({ kind: v.literal('routine') }),
]);

/** A tableau in strict mode, with all that the student has entered. Part of format 1: add to it, but change nothing. */
export const StrictWorkV1 = v.object({
  problem: v.string(),
  blocks: v.optional(v.boolean(), false),
  given: v.optional(v.array(MoveV1), () => []),
  goal: v.optional(v.picklist(['root', 'all']), 'root'),
  routine: v.optional(v.boolean(), false),
  entries: v.optional(v.array(EntryV1), () => []),
});
