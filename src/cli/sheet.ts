import { writeFileSync } from 'node:fs';
import { identityOf } from '../library/collecting';
import { prepared } from '../library/marking';
import { readSheet, type Sheet } from '../tools/sheets';
import { sourceOf } from './inputs';

/** Says why, if the sheet cannot be read. */
export async function openSheet(file: string): Promise<{ text: string; sheet: Sheet } | undefined> {
  const source = await sourceOf(file);
  const sheet = 'fault' in source ? source.fault : readSheet(source.text);
  if (typeof sheet !== 'string' && 'text' in source) return { text: source.text, sheet };
  console.error(`${file}: error: ${sheet}`);
  return undefined;
}

/** Says why, if it cannot write. It never writes over the lecturer's copy, which may be the only one with the answers. */
export function writeOutput(file: string, text: string, sheetFile: string): boolean {
  try {
    if (file === '-') process.stdout.write(text);
    else if (identityOf(file) && identityOf(file) === identityOf(sheetFile)) throw new Error('it is the sheet itself');
    else writeFileSync(file, text);
    return true;
  } catch (error) {
    const why = error instanceof Error ? error.message : error;
    console.error(`${file}: error: Cannot write the file (${why}). Choose another name.`);
    return false;
  }
}

/** Warns of a sheet's faults and writes the students' copy. Returns the exit status. */
export async function prepare(file: string, output?: string): Promise<number> {
  const opened = await openSheet(file);
  if (!opened) return 2;
  const { warnings, points, studentsCopy } = await prepared(opened.text, opened.sheet);
  for (const { line, message } of warnings) console.error(`${file}:${line}: warning: ${message}`);
  console.error(`${file}: ${points.length} question(s), with these points: ${points.join(', ') || 'none'}.`);
  if (output !== undefined && !writeOutput(output, studentsCopy, file)) return 2;
  return warnings.length > 0 ? 1 : 0;
}
