import * as v from 'valibot';
import { isHandIn, openedHandIn } from './hand-in';
import {
  hasLaterSearch,
  parseJson,
  type Recovered,
  type Snapshot,
  SnapshotV1,
  snapshotOfLesson,
  snapshotOfProblem,
  withoutLaterRun,
} from './snapshot';
import { withoutCopy } from './work';

export const runFileText = (snapshot: Snapshot): string =>
  `${JSON.stringify({ muscope: 1, ...snapshot, work: withoutCopy(snapshot.work) }, undefined, 2)}\n`;

/** Is it plainly for `readFileText`? A list or a batch may start with “# ” or with a brace too. */
export const isRunOrLesson = (name: string, text: string): boolean =>
  isHandIn(text) ||
  (/^\s*\{\s*"/.test(text) && /"muscope"\s*:\s*\d/.test(text)) ||
  (/^\s*# /.test(text) && (/\.md$/i.test(name) || text.includes('\n```')));

/** A saved run, a hand-in, a lesson, or else a problem as plain text. */
export function readFileText(text: string): Recovered {
  if (isHandIn(text)) return openedHandIn(text);
  // A problem may open with a brace, but never with a brace and a quote.
  if (!/^\s*\{\s*"/.test(text)) {
    if (text.includes('\0'))
      return { damage: 'This is not a text file. Open a problem saved as plain text, or a run saved by μscope.' };
    if (/^\s*# /.test(text)) return { snapshot: snapshotOfLesson({ text }) };
    return text.trim() ? { snapshot: snapshotOfProblem(text) } : { damage: 'This file is empty.' };
  }
  const version = parseJson(v.object({ muscope: v.number() }), text)?.muscope;
  if (version !== undefined && version > 1)
    return { damage: 'This run was saved by a later version of μscope. Open it on the site that it came from.' };
  const snapshot = version === 1 ? parseJson(SnapshotV1, text) : undefined;
  if (snapshot) return { snapshot };
  const problem = parseJson(v.string(), /"problem"\s*:\s*("(?:[^"\\]|\\.)*")/.exec(text)?.[1] ?? '');
  if (problem === undefined)
    return { damage: 'This file is damaged, or is no run saved by μscope: no problem could be found in it.' };
  if (hasLaterSearch(text)) return withoutLaterRun(problem);
  return {
    snapshot: snapshotOfProblem(problem),
    damage: 'This file is damaged, or is no run saved by μscope. Only the first problem in it was opened.',
  };
}
