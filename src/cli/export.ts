import { writeFile } from 'node:fs/promises';
import type { ExportRequest } from '../library/export-request';
import type { Input } from './inputs';
import { decideOptionsOf, type SolvingFlags } from './options';
import { exitStatusOf, inFile, nameOf, notesOn, report } from './report';
import { Supervisor } from './supervisor';

/** Writes one export, and returns the exit status. All else goes to standard error, so that the output can be piped. */
export async function exportProblem(
  input: Input,
  wanted: ExportRequest,
  output: string | undefined,
  flags: SolvingFlags,
): Promise<number> {
  if ('fault' in input) {
    console.error(report(input, input.fault));
    return exitStatusOf(input.fault);
  }
  const { id, problem } = input;
  const { result, exported } = await new Supervisor(decideOptionsOf(flags)).run(nameOf(id), { problem, wanted });
  console.error([...notesOn(input), report(input, inFile(input, result))].join('\n'));
  if (exported?.text === undefined) {
    console.error(`Nothing was exported. ${exported?.notes.join(' ') ?? ''}`.trim());
    return exitStatusOf(result) || (exported && !exported.cutShort ? 2 : 1);
  }
  for (const note of exported.notes) console.error(note);
  try {
    if (output === undefined || output === '-') process.stdout.write(exported.text);
    else await writeFile(output, exported.text);
  } catch (error) {
    console.error(
      `${output}: error: Cannot write the file (${error instanceof Error ? error.message : error}). Check its folder.`,
    );
    return 2;
  }
  return exitStatusOf(result);
}
