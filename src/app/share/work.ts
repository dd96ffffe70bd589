import * as v from 'valibot';
import { ExerciseWorkV1 } from '../exercises/stored';
import { LessonWorkV1 } from '../lessons/stored';
import { QuestionWorkV1 } from '../questions/stored';
import { TABS } from '../registry/tabs';
import { TOOL_NAMES, TOOLS } from '../registry/tools';
import { StrictWorkV1 } from '../strict/stored';
import { MethodV1 } from './method';
import { Count, MoveV1 } from './moves';
import { ViewV1 } from './view';

type Row = { title: string; Work?: v.GenericSchema };

type WorkFields<Table extends Record<string, Row>> = {
  [Name in keyof Table as Table[Name] extends Required<Row> ? Name : never]: v.OptionalSchema<
    NonNullable<Table[Name]['Work']>,
    undefined
  >;
};

/** An optional field for each tab or tool that keeps work, under its name. */
function workFields<Table extends Record<string, Row>>(table: Table): WorkFields<Table> {
  const fields = Object.entries(table).flatMap(([name, { Work }]) => (Work ? [[name, v.optional(Work)]] : []));
  // `fromEntries` forgets which schema goes with which name, so the return type says it.
  return Object.fromEntries(fields);
}

// These schemas are part of format 1: add to them, but change nothing.
const PageWorkV1 = v.object({
  /** The tool that stands in place of the tableau. */
  tool: v.optional(v.picklist(TOOL_NAMES)),
  ...workFields(TABS),
  exercise: v.optional(ExerciseWorkV1),
  question: v.optional(QuestionWorkV1),
  strict: v.optional(StrictWorkV1),
  ...workFields(TOOLS),
  /** In a lesson: is this page's task done? It is for the student's own overview, and marking never reads it. */
  done: v.optional(v.boolean()),
  /** In a lesson: it grows with each change to this page, so that the later of two versions is known. */
  edition: v.optional(Count),
});

/** A page of a lesson as the student left it. */
export const KeptPageV1 = v.object({
  page: Count,
  problem: v.string(),
  method: v.optional(MethodV1, {}),
  moves: v.optional(v.array(MoveV1), () => []),
  position: v.optional(Count, 0),
  view: v.optional(ViewV1, {}),
  work: v.optional(PageWorkV1, {}),
});

/** What a link keeps beside the run. */
export const WorkV1 = v.object({
  ...PageWorkV1.entries,
  lesson: v.optional(LessonWorkV1),
  /** The lesson's other pages that have been worked on. */
  pages: v.optional(v.array(KeptPageV1)),
});

export type KeptPage = v.InferOutput<typeof KeptPageV1>;
export type Work = v.InferOutput<typeof WorkV1>;

/** For a link or a file, which opens as it was made, whatever the browser has stored since. */
export const withoutCopy = (work: Work | undefined): Work | undefined =>
  work?.lesson ? { ...work, lesson: { ...work.lesson, copy: undefined, isChanged: undefined } } : work;
