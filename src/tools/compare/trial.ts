import type { Check } from '../../core/certificate';
import {
  certificateOf,
  checkCertificate,
  DEFAULT_BUDGET,
  failedCheckMessage,
  Run,
  type Setup,
  unlessInconclusive,
  type Verdict,
} from '../../core/run';
import { checkModel } from '../../core/verify';
import { Elimination } from './elimination';
import { type TypeTables, typeTablesOf } from './type-table';

/** Smaller than the explorer's, since two runs are held at once and nobody can stop them. */
const BUDGET = { ...DEFAULT_BUDGET, nodes: 50_000, megabytes: 200 };
const MOST_SECONDS = 5;
/** A short run is repeated and its best time taken, or the first side would pay for warming up the compiler. */
const REPEATS = { times: 40, withinMs: 120 };

export type Outcome = { verdict: Verdict; check: Check } | { undecided: string };

export interface Trial {
  outcome: Outcome;
  /** For solving, without the check. */
  milliseconds: number;
}

/** The result of the work, or else why there is none. */
function inTime<T extends object>(work: Generator<void, T | string, void>): T | string {
  const end = performance.now() + 1000 * MOST_SECONDS;
  return unlessInconclusive(() => {
    for (let next = work.next(); ; next = work.next()) {
      if (next.done) return next.value;
      if (performance.now() > end) return `The time limit of ${MOST_SECONDS} s was reached.`;
    }
  });
}

function timed<T>(work: () => T): T & { milliseconds: number } {
  const start = performance.now();
  const result = work();
  let milliseconds = performance.now() - start;
  for (let done = 1; done < REPEATS.times && performance.now() - start < REPEATS.withinMs; done++) {
    const again = performance.now();
    work();
    milliseconds = Math.min(milliseconds, performance.now() - again);
  }
  return { ...result, milliseconds };
}

function outcomeOf(verdict: Verdict, checking: Generator<void, Check, void>): Outcome {
  const check = inTime(checking);
  if (typeof check === 'string') return { verdict, check: { outcome: 'unchecked', reason: check } };
  return check.outcome === 'failed' ? { undecided: failedCheckMessage(check.reason) } : { verdict, check };
}

function* solving(run: Run): Generator<void, { verdict: Verdict } | string, void> {
  while (!run.verdict) {
    const limit = run.exceeds(BUDGET);
    if (limit) return limit;
    run.step();
    yield;
  }
  return { verdict: run.verdict };
}

function* certifying(run: Run): Generator<void, Check, void> {
  return yield* checkCertificate(run, certificateOf(run));
}

export function tryTableau(setup: Setup): Trial & { run: Run } {
  const { run, result, milliseconds } = timed(() => {
    const run = new Run(setup);
    return { run, result: inTime(solving(run)) };
  });
  const outcome = typeof result === 'string' ? { undecided: result } : outcomeOf(result.verdict, certifying(run));
  return { run, outcome, milliseconds };
}

function* eliminating(setup: Setup): Generator<void, { elimination: Elimination; verdict: Verdict } | string, void> {
  const elimination = Elimination.of(setup);
  return typeof elimination === 'string' ? elimination : { elimination, verdict: yield* elimination.run() };
}

function* checkingSurvivors(elimination: Elimination): Generator<void, Check, void> {
  const model = elimination.model();
  if (model) return yield* checkModel(elimination.setup.problem, model);
  return { outcome: 'unchecked', reason: 'This method gives no refutation.' };
}

export function tryElimination(setup: Setup): Trial & { types?: TypeTables } {
  const { result, milliseconds } = timed(() => ({ result: inTime(eliminating(setup)) }));
  if (typeof result === 'string') return { outcome: { undecided: result }, milliseconds };
  const outcome = outcomeOf(result.verdict, checkingSurvivors(result.elimination));
  return { outcome, milliseconds, types: 'verdict' in outcome ? typeTablesOf(result.elimination) : undefined };
}
