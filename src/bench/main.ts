import { accessSync, constants } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError, Option } from 'commander';
import { METHOD_CHOICES } from '../core/run';
import { type BenchFlags, bench } from './bench';
import { AS_CHILD, answerRequests } from './child';
import { benchMarking } from './marking';
import type { Binary } from './peer-side';
import { peerAt, SUPPORTED_PEERS } from './peers';
import { benchRandom } from './random';

interface OtherModes {
  marking?: string | true;
  random?: number;
  seed: number;
}

/** A day. Much longer delays overflow Node's timers, which then fire at once. */
const MOST_SECONDS = 86_400;

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= MOST_SECONDS) return Number(text);
  throw new InvalidArgumentError(`Give a number above 0, and at most ${MOST_SECONDS}.`);
}

function positiveInteger(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 999999999.');
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch {
    throw new InvalidArgumentError('Give a regular expression.');
  }
}

function withBinary(path: string, earlier: Binary[] = []): Binary[] {
  const peer = peerAt(path);
  if (!peer) throw new InvalidArgumentError(`A peer is known by its binary's name. Supported are ${SUPPORTED_PEERS}.`);
  if (earlier.some((binary) => binary.peer === peer)) throw new InvalidArgumentError(`Give ${peer.name} only once.`);
  try {
    accessSync(path, constants.X_OK);
  } catch {
    throw new InvalidArgumentError('There is no executable file at that path.');
  }
  return [...earlier, { path: resolve(path), peer }];
}

const program = new Command('npm run bench --')
  .description("Times μscope on the papers' families, or on the problems in files, and compares it with its peers.")
  .argument('[files...]', '.jsonl files to run instead of the families')
  .option('--only <regex>', 'run the problems whose id or family matches', pattern)
  .option('--timeout <seconds>', 'the time limit for each problem and side', seconds, 10)
  .addOption(new Option('--engine <choice>', 'our engine').choices(METHOD_CHOICES.engine).default('fast'))
  .option('--verify', 'check each certificate, which is not timed but counts towards memory')
  .option('--memory', 'give each problem a fresh process and no budget; print peak RSS and the cost of a node')
  .option('--peer <path>', `a peer's binary; may be repeated: ${SUPPORTED_PEERS}`, withBinary)
  .option('--json <file>', 'write every result and the summary as JSON')
  .option('--plot <file>', "write a scatter plot of our times against the peers' as SVG")
  .option('--marking [folder]', 'time the marking of 300 hand-ins instead; a folder gets their sheet and their zip')
  .option('--random <count>', 'decide and check this many small random problems in each logic instead', positiveInteger)
  .option('--seed <number>', 'which random problems', positiveInteger, 1)
  .addHelpText(
    'after',
    `
A family ends at the first size that nobody solves; a peer leaves it after the first that it cannot solve.

A line of a file is like this, where "expect" and "peer" are optional:
  {"id": "family/1", "problem": "[]p", "expect": "sat", "peer": {"name": "Other", "seconds": 0.2, "solved": true}}
Its "peer" is a recorded time, which is used if no binary takes the problem.

Examples:
  npm run bench -- --only '^ctl' --peer ../mlsolver/bin/mlsolver --plot ctl.svg
  npm run bench -- --only pdl-counter --memory --timeout 120
  npm run bench -- --random 1000 --only 'CTL|prob'

Exit status: 1 if a verdict is wrong or a problem gives an error, 2 on a mistake in the call or a file, otherwise 0.`,
  )
  .showHelpAfterError('Try --help.')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(async (files: string[], { marking, random, seed, ...flags }: BenchFlags & OtherModes, command: Command) => {
    try {
      if (marking) process.exitCode = await benchMarking(marking === true ? undefined : marking);
      else if (random) process.exitCode = benchRandom(random, { ...flags, seed });
      else process.exitCode = await bench(fileURLToPath(import.meta.url), files, flags);
    } catch (error) {
      command.error(`error: ${error instanceof Error ? error.message : error}`);
    }
  });

if (process.send && process.argv[2] === AS_CHILD) {
  answerRequests();
} else {
  // npm moves to the project's root, but paths are meant from where it was called.
  const { npm_lifecycle_event: script, INIT_CWD: calledFrom } = process.env;
  if (script === 'bench' && calledFrom) process.chdir(calledFrom);
  // A reader that stops early, such as `head`, is no fault of ours.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 2));
  await program.parseAsync();
}
