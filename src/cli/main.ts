#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { description, version } from '../../package.json';
import { addAutomatonCommand } from './automaton-command';
import { addCheckCommand } from './check-command';
import { addEvalCommand } from './eval-command';
import { addExportCommand } from './export-command';
import { addSheetCommands } from './mark-command';
import { portNumber } from './options';
import { hasKeptQuote, KEPT_QUOTE, quotingHelp } from './quoting';

const HELP = `
Examples:
  muscope                                          serve the explorer
  muscope check -e 'valid: AG p -> EF p'           decide a problem
  muscope export model -e 'AG EF p' -o model.svg   draw its model
  muscope mark sheet.md hand-ins/                  mark a class
  muscope check --help                             the options of a command`;

// A reader that stops early, such as `head`, is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 2));

const program = new Command('muscope')
  .description(`${description}.\nWithout a command, serves the explorer on localhost.`)
  .version(version)
  .enablePositionalOptions()
  .showHelpAfterError('Try --help.')
  // Status 1 means "unknown", so a mistake in the call must not end with it.
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .option('-p, --port <number>', 'the port to serve on (default: 4173, or any free one)', portNumber)
  .allowExcessArguments()
  .addHelpText('after', HELP)
  .addHelpText('afterAll', quotingHelp)
  .action(async ({ port }: { port?: number }, command: Command) => {
    const [stray] = command.args;
    if (stray !== undefined) command.error(`error: '${stray}' is no command. To decide a file: muscope check ${stray}`);
    (await import('./serve')).serve(fileURLToPath(new URL(/* @vite-ignore */ 'site', import.meta.url)), port);
  });

addCheckCommand(program);
addExportCommand(program);
addEvalCommand(program);
addAutomatonCommand(program);
addSheetCommands(program);
// Only the bare command takes stray arguments, to explain them.
for (const command of program.commands) command.allowExcessArguments(false);

const args = process.argv.slice(2);
if (hasKeptQuote(args)) {
  console.error(KEPT_QUOTE);
  // A script that asks for JSON still gets its line with the error.
  if (!args.includes('--json')) process.exit(2);
}

await program.parseAsync();
