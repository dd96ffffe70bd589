import * as v from 'valibot';
import { Count, EntryV1, TreeMoveV1 } from '../../stored/steps';
import type { Question, QuestionKind } from './sheet';

const entries = v.optional(v.array(EntryV1), () => []);
const moves = v.optional(v.array(TreeMoveV1), () => []);
const model = v.optional(v.string(), '');

/** A student's work on one question, with no problem and no score. Part of format 1: add to it, but change nothing. */
export const AnswerV1 = v.variant('kind', [
  // The proof and the countermodel are both kept, so a change of mind loses nothing. The claim says which is marked.
  v.object({ kind: v.literal('valid'), claim: v.optional(v.picklist(['valid', 'invalid'])), moves, entries, model }),
  v.object({ kind: v.literal('tableau'), entries }),
  v.object({ kind: v.literal('tree'), moves }),
  v.object({ kind: v.literal('model'), model }),
  v.object({ kind: v.literal('formula'), formula: v.string() }),
  // An empty choice is the answer “none of them”. A question that is not answered has no answer at all.
  v.object({ kind: v.literal('states'), chosen: v.array(v.string()) }),
  v.object({ kind: v.literal('traces'), chosen: v.array(Count) }),
  v.object({ kind: v.literal('logics'), chosen: v.array(v.string()) }),
]);

export type Answer = v.InferOutput<typeof AnswerV1>;
export type AnswerOf<Kind extends QuestionKind> = Extract<Answer, { kind: Kind }>;

/** The task of strict mode that a question sets. The page and the marker must replay entries on the same one. */
export const strictTaskOf = (question: Question, made: AnswerOf<'tableau'>['entries']) => ({
  problem: question.problem,
  blocks: false,
  given: [],
  goal: 'root' as const,
  routine: 'routine' in question && question.routine,
  entries: made,
});
