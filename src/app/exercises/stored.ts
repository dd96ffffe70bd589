import * as v from 'valibot';
import { Count } from '../share/moves';

export const EXERCISE_KINDS = ['tableau', 'statuses', 'model', 'formula'] as const;

/** An exercise, and the student's work on it. Part of format 1: add to it, but change nothing. */
export const ExerciseWorkV1 = v.object({
  kind: v.picklist(EXERCISE_KINDS),
  prompt: v.string(),
  /** As it was set. For a formula to be written, it holds the hidden one. */
  problem: v.string(),
  /** The number of steps that the lecturer has made. */
  given: v.optional(Count, 0),
  /** Every try, in order, so that a lecturer sees how the student got there. */
  marks: v.optional(v.array(v.tuple([Count, v.picklist(['sat', 'unsat', 'undecided'])])), () => []),
  answers: v.optional(v.array(v.string()), () => []),
});

export type Exercise = v.InferOutput<typeof ExerciseWorkV1>;

/** What a lecturer chooses for an exercise. */
export interface Setting {
  kind: Exercise['kind'];
  strict: boolean;
  /** In strict mode: may the student hand routine steps to the machine? */
  routine: boolean;
}

export const mayBeStrict = (kind: Exercise['kind']): boolean => kind === 'tableau' || kind === 'statuses';
