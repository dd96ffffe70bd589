import * as v from 'valibot';
import type { Method, Move } from '../../worker/protocol';
import type { LessonWork } from '../lessons/stored';
import type { SharedView } from '../state/view-store';
import { LATEST_REVISION, MethodV1 } from './method';
import { Count, MoveV1 } from './moves';
import { ViewV1 } from './view';
import { type Work, WorkV1 } from './work';

/** Everything that a link or a saved file restores. */
export interface Snapshot {
  problem: string;
  method: Method;
  moves: Move[];
  position: number;
  view: SharedView;
  work?: Work;
}

/** What could be read, and what to tell the user if that was not all. */
export interface Recovered {
  snapshot?: Snapshot;
  damage?: string;
}

// Format version 1. These schemas are a promise to every link in circulation: add to them, but change nothing.
export const SettingsV1 = v.object({
  method: v.optional(MethodV1, {}),
  position: v.optional(Count, 0),
  work: v.optional(WorkV1),
  view: v.optional(ViewV1, {}),
});

export const SnapshotV1 = v.object({
  problem: v.string(),
  ...SettingsV1.entries,
  moves: v.optional(v.array(MoveV1), () => []),
});

/** A problem at step 0, with the default method and view. */
export const snapshotOfProblem = (problem: string, level: Snapshot['view']['level'] = 'auto'): Snapshot =>
  v.parse(SnapshotV1, { problem, method: { revision: LATEST_REVISION }, view: { level } });

export const snapshotOfLesson = (source: LessonWork['source']): Snapshot => ({
  ...snapshotOfProblem(''),
  work: { lesson: { source } },
});

/** Were these settings stored with an order of search that this version lacks? Their moves would build another graph. */
export const hasLaterSearch = (json: string): boolean =>
  (parseJson(v.object({ method: v.object({ revision: v.number() }) }), json)?.method.revision ?? 0) > LATEST_REVISION;

export const withoutLaterRun = (problem: string): Recovered => ({
  snapshot: snapshotOfProblem(problem),
  damage:
    'This run was made by a later version of μscope, which searches in another order, so only its problem is shown. To see its steps, open it on the site that it came from.',
});

export function parseJson<Schema extends v.GenericSchema>(
  schema: Schema,
  json: string,
): v.InferOutput<Schema> | undefined {
  try {
    return v.parse(schema, JSON.parse(json));
  } catch {
    return undefined;
  }
}
