import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import {
  type Collected,
  type MarkedClass,
  type MarkingThread,
  markClass,
  questionsOf,
  readSheet,
  type Sheet,
  type SheetWarning,
  studentsCopy,
  vetSheet,
  watched,
} from '../tools/sheets';

export interface PreparedSheet {
  title: string;
  /** Of each question. */
  points: number[];
  warnings: SheetWarning[];
  /** The sheet's text without the formulas that are held back. */
  studentsCopy: string;
}

const HEAP_MB = 700;

function threadAt(script: URL): MarkingThread {
  // A script's own flags, such as --input-type, would stop the thread from starting.
  const worker = new Worker(script, { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } });
  // An error while it marks rejects `once`. Any later one no longer matters.
  worker.on('error', () => {});
  return {
    async mark(question, answer) {
      worker.postMessage([question, answer]);
      const [mark] = await once(worker, 'message');
      return mark;
    },
    end: () => void worker.terminate(),
  };
}

/** Marks a class, or says why the sheet cannot be used. `script` is the file that the marking thread runs. */
export function markInThread(sheet: Sheet, files: Iterable<Collected>, script: URL): Promise<MarkedClass | string> {
  const thread = watched(() => threadAt(script));
  return markClass(sheet, files, thread.mark).finally(thread.end);
}

/** Throws the reason, with its line, if the text is no sheet. */
export function sheetIn(text: string): Sheet {
  const sheet = readSheet(text);
  if (typeof sheet === 'string') throw new Error(sheet);
  return sheet;
}

export async function prepared(text: string, sheet: Sheet): Promise<PreparedSheet> {
  const copy = studentsCopy(text);
  if ('refusal' in copy) throw new Error(copy.refusal);
  return {
    title: sheet.title,
    points: questionsOf(sheet).map(({ question }) => question.points),
    warnings: await vetSheet(sheet),
    studentsCopy: copy.text,
  };
}
