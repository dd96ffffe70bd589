import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { csvOf, type MarkingThread, markClass, plainLine, watched } from '../tools/sheets';
import { collected } from './collecting';
import { marksTable } from './marks-table';
import { openSheet, writeOutput } from './sheet';

export interface MarkFlags {
  csv?: string;
  json?: boolean;
}

const HEAP_MB = 700;

function threadAt(script: URL): MarkingThread {
  const worker = new Worker(script, { resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } });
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

/** Marks a class, and returns the exit status. `script` is the file that the marking thread runs. */
export async function mark(file: string, handIns: string[], { csv, json }: MarkFlags, script: URL): Promise<number> {
  const opened = await openSheet(file);
  if (!opened) return 2;
  const thread = watched(() => threadAt(script));
  // The marks of an earlier run may lie in the folder.
  const others = csv ? [file, csv] : [file];
  const marked = await markClass(opened.sheet, collected(handIns, others), thread.mark).finally(thread.end);
  if (typeof marked === 'string') {
    console.error(`${file}: error: ${marked}`);
    return 2;
  }
  const isEmpty = marked.students.length === 0;
  if (json) console.log(JSON.stringify(marked));
  else if (csv !== '-' && !isEmpty) console.log(marksTable(marked));
  for (const report of marked.reports) console.error(`${report.file}: ${plainLine(report.message)}`);
  if (isEmpty)
    console.error('error: There is no hand-in for this sheet among these files. Check the sheet and the folder.');
  if (isEmpty || (csv !== undefined && !writeOutput(csv, csvOf(marked), file))) return 2;
  return marked.reports.length > 0 ? 1 : 0;
}
