import * as v from 'valibot';
import { ExerciseWorkV1 } from '../exercises/stored';
import { LessonWorkV1 } from '../lessons/stored';
import { TABS } from '../registry/tabs';
import { TOOL_NAMES, TOOLS } from '../registry/tools';
import { StrictWorkV1 } from '../strict/stored';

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

/** What a link keeps beside the run. Part of format 1: add to it, but change nothing. */
export const WorkV1 = v.object({
  /** The tool that stands in place of the tableau. */
  tool: v.optional(v.picklist(TOOL_NAMES)),
  ...workFields(TABS),
  exercise: v.optional(ExerciseWorkV1),
  strict: v.optional(StrictWorkV1),
  lesson: v.optional(LessonWorkV1),
  ...workFields(TOOLS),
});

export type Work = v.InferOutput<typeof WorkV1>;
