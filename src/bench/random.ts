/** Measures how often a small random problem takes over a second to be decided and checked. */
import { decide } from '../core/run';
import { RANDOM_DIALECTS, randomProblems } from './random-problems';

const LIMIT_MS = 1000;

export interface RandomFlags {
  only?: RegExp;
  timeout: number;
  seed: number;
}

interface Timed {
  text: string;
  /** Processor time, so that other work on the machine counts for little. */
  ms: number;
  /** Why there is no checked verdict. */
  fault?: string;
  isError: boolean;
}

/** Undefined if the problem is one for which no procedure is built. */
function timed(text: string, timeoutSeconds: number): Timed | undefined {
  const start = process.cpuUsage();
  const { verdict, verified, reason, message } = decide(text, { engine: 'fast', timeoutSeconds });
  const { user, system } = process.cpuUsage(start);
  if (reason?.startsWith('No decision procedure')) return undefined;
  const fault = verified ? undefined : (message ?? reason);
  return { text, ms: (user + system) / 1000, fault, isError: verdict === 'error' };
}

const row = (logic: string, ...cells: (string | number)[]) =>
  logic.padEnd(24) + cells.map((cell) => String(cell).padStart(12)).join('');

/** Returns the exit status. */
export function benchRandom(count: number, { only, timeout, seed }: RandomFlags): number {
  const logics = Object.keys(RANDOM_DIALECTS).filter((logic) => only?.test(logic) ?? true);
  if (logics.length === 0) throw new Error('No logic matches --only.');
  console.log(row('logic', 'problems', 'missed', 'median ms', 'worst ms'));
  const misses: Timed[] = [];
  for (const logic of logics) {
    const runs: Timed[] = [];
    for (const text of randomProblems(logic, seed)) {
      const run = timed(text, timeout);
      if (run && runs.push(run) === count) break;
    }
    runs.sort((a, b) => b.ms - a.ms);
    const missed = runs.filter(({ ms, fault }) => ms > LIMIT_MS || fault !== undefined);
    misses.push(...missed);
    console.log(row(logic, count, missed.length, runs[count >> 1].ms.toFixed(1), runs[0].ms.toFixed(0)));
  }
  console.log(`\n${misses.length} of ${count * logics.length} were not decided and checked within a second.`);
  for (const { text, ms, fault } of misses) console.log(`\n${ms.toFixed(0)} ms. ${fault ?? ''}\n${text}`);
  return misses.some(({ isError }) => isError) ? 1 : 0;
}
