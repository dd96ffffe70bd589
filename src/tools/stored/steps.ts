/** A student's steps, as links and hand-ins hold them. Part of format 1: add to it, but change nothing. */
import * as v from 'valibot';

export const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** An entry of strict mode. */
export const EntryV1 = v.variant('kind', [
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

const Statement = v.union([
  v.object({ formula: v.string(), world: Count }),
  v.object({ from: Count, to: Count, relation: v.string() }),
]);

const attempt = { branch: Count, help: v.optional(v.picklist(['guided', 'machine'])) };

export const TreeMoveV1 = v.variant('kind', [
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
