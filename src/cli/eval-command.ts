import { type Command, Option } from 'commander';
import type { EvalFlags } from './eval';

const HELP = `
A model has one fact on each line, or is what “muscope check --certificate” prints:
  initial: s0
  s0: p
  s1: q
  s0 -> s0, s1
  s1 -> s1
Aldebaran (.aut) and DOT files are read too.

Examples:
  muscope eval model.txt -e 'AG EF q'
  muscope eval model.txt problem.txt --json
  muscope eval system.aut deadlock-free.mcf
  muscope eval game.txt -e '<<1; 2: {m}>>G safe' --names open
  muscope check --certificate -e '[]p & <>q' | muscope eval - -e '<>p'

Exit status: 0 if the question was answered, either way; 1 if the answer is unknown; 2 on any error.`;

export function addEvalCommand(program: Command): void {
  program
    .command('eval')
    .description('check a problem on a given model')
    .argument('<model>', 'a model file, or - for standard input')
    .argument('[problem]', 'a problem file, or - for standard input')
    .option('-e, --expression <text>', 'the problem, given inline')
    .option('--json', 'print the result as one line of JSON')
    .addOption(
      new Option('--names <meaning>', 'explicit strategies mean the moves of that name, or any that work')
        .choices(['fixed', 'open'])
        .default('fixed'),
    )
    .addHelpText('after', HELP)
    .action(async (model: string, problem: string | undefined, flags: EvalFlags, command: Command) => {
      if ((problem === undefined) === (flags.expression === undefined))
        command.error("error: give one problem, either as a file or with -e 'p & <>q'");
      if (model === '-' && problem === '-') command.error('error: only one of the two can come from standard input');
      const { evaluate } = await import('./eval');
      process.exitCode = await evaluate(model, problem, flags).catch((error) =>
        command.error(`error: internal error: ${error}. Please report this problem.`),
      );
    });
}
