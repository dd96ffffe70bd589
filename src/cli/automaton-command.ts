import type { Command } from 'commander';
import { DEFAULT_AUTOMATON_STEPS } from '../tools/automata';
import type { AutomatonFlags } from './automaton';
import { positiveNumber } from './options';

export function addAutomatonCommand(program: Command): void {
  program
    .command('automaton')
    .description('decide whether a Rabin or Streett tree automaton accepts any tree')
    .argument('<file>', 'the automaton, or - for standard input')
    .option('--json', 'print the result as one line of JSON')
    .option('--max-steps <count>', 'the budget of the algorithm', positiveNumber, DEFAULT_AUTOMATON_STEPS)
    .addHelpText(
      'after',
      `
An automaton:
  initial: p
  p a -> p q
  q b -> q q
  pair: infinitely {p, q} finitely {}

Exit status: 0 if it was decided, 1 if it is unknown, 2 on any error.`,
    )
    .action(async (file: string, flags: AutomatonFlags) => (await import('./automaton')).decideFile(file, flags));
}
