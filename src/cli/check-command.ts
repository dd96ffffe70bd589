import type { Command } from 'commander';
import { type CheckFlags, check } from './check';
import { withSolvingOptions } from './options';

const HELP = `
Examples:
  muscope check problem.txt
  muscope check -e 'valid: AG p -> EF p'
  muscope check --certificate -e '[]p & <>q'
  muscope check --json --timeout 10 problems.jsonl
  muscope check mutex.smv

A file holds one problem, a formula on each line, or a batch in JSON with lines like {"id": "a", "problem": "[]p"}.
SMV, Promela, .mcf, LWB and InToHyLo files are read too. A specification in one of them is decided as a formula on
its own, not checked against the file's system.

Exit status: 0 if every problem was decided, 1 if any was unknown, 2 on any error.`;

const appended = (text: string, earlier: string[] = []) => [...earlier, text];

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('decide problems')
    .argument('[files...]', 'files of problems, or - for standard input')
    .option('-e, --expression <text>', 'a problem given inline; may be repeated', appended)
    .option('--json', 'print one JSON result line for each problem')
    .option('--certificate', 'add the model or refutation to the output');
  withSolvingOptions(command, 'fast')
    .addHelpText('after', HELP)
    .action(async (files: string[], flags: CheckFlags) => {
      if (files.length === 0 && !flags.expression)
        command.error("error: name a file, or give a problem with -e 'p & <>q'");
      process.exitCode = await check(files, flags);
    });
}
