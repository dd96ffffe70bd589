import { collected } from '../library/collecting';
import { markInThread } from '../library/marking';
import { csvOf, plainLine } from '../tools/sheets';
import { marksTable } from './marks-table';
import { openSheet, writeOutput } from './sheet';

export interface MarkFlags {
  csv?: string;
  json?: boolean;
}

/** Marks a class, and returns the exit status. `script` is the file that the marking thread runs. */
export async function mark(file: string, handIns: string[], { csv, json }: MarkFlags, script: URL): Promise<number> {
  const opened = await openSheet(file);
  if (!opened) return 2;
  // The marks of an earlier run may lie in the folder.
  const others = csv ? [file, csv] : [file];
  const marked = await markInThread(opened.sheet, collected(handIns, others), script);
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
