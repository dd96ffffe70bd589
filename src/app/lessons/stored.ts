import * as v from 'valibot';
import { AnswerV1 } from '../../tools/sheets/format/answer';
import { PracticeWorkV1 } from '../practice/stored';
import { Count } from '../share/moves';

/** A lesson and its open page. Part of format 1: add to it, but change nothing. */
export const LessonWorkV1 = v.object({
  /** The name of one of ours, or else the whole text of a lecturer's own or of a set of practice questions. */
  source: v.union([
    v.object({ name: v.string() }),
    v.object({ text: v.string(), practice: v.optional(PracticeWorkV1) }),
  ]),
  /** Missing until the lesson has set up its first page. */
  page: v.optional(Count),
  student: v.optional(v.string()),
  /** The answers of a hand-in and the page to open, until the sheet has put them on its pages. */
  handedIn: v.optional(v.object({ answers: v.array(v.nullable(AnswerV1)), page: v.optional(Count) })),
  /** Present if this is marked work, opened from the table of marks. */
  marks: v.optional(v.array(v.object({ page: Count, status: v.string(), points: v.number(), feedback: v.string() }))),
  /** The name under which this browser stores the work. Links and files have neither this nor the next. */
  copy: v.optional(v.string()),
  /** Has the user changed anything? Until then the copy is not stored. */
  isChanged: v.optional(v.boolean()),
});

export type LessonWork = v.InferOutput<typeof LessonWorkV1>;
