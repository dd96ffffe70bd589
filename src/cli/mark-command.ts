import type { Command } from 'commander';
import type { MarkFlags } from './mark';

const MARK_HELP = `
Examples:
  muscope mark sheet.md hand-ins/
  muscope mark sheet.md downloads.zip late.handin.json --csv marks.csv
  muscope mark sheet.md links.txt --csv - > marks.csv

Exit status: 0 if everything was marked, 1 if any file is reported, 2 if nothing could be marked or written.`;

const SHEET_HELP = `
Example:
  muscope sheet sheet.md -o for-students.md

Exit status: 0 if there is no warning, 1 if there is any, 2 on any error.`;

export function addSheetCommands(program: Command): void {
  program
    .command('mark')
    .description('mark hand-ins against the lecturer’s copy of a sheet')
    .argument('<sheet>', 'the lecturer’s copy')
    .argument('<hand-ins...>', 'files, folders, zips, links, or text files with links')
    .option('--csv <file>', 'write the marks for a spreadsheet; - is standard output')
    .option('--json', 'print every mark with its feedback, as one line of JSON')
    .addHelpText('after', MARK_HELP)
    .action(async (sheet: string, handIns: string[], flags: MarkFlags, command: Command) => {
      if (flags.json && flags.csv === '-') command.error('error: only one of --json and --csv can use standard output');
      const thread = new URL(/* @vite-ignore */ 'cli-marking-thread.js', import.meta.url);
      process.exitCode = await (await import('./mark')).mark(sheet, handIns, flags, thread);
    });
  program
    .command('sheet')
    .description('look for faults in a sheet, and write the students’ copy')
    .argument('<sheet>', 'the lecturer’s copy')
    .option('-o, --output <file>', 'where to write the students’ copy; - is standard output')
    .addHelpText('after', SHEET_HELP)
    .action(async (sheet: string, { output }: { output?: string }) => {
      process.exitCode = await (await import('./sheet')).prepare(sheet, output);
    });
}
