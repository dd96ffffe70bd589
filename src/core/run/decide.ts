import type { Certificate, Check } from '../certificate';
import { loadNonlinear } from '../numbers';
import { type Parsed, parseProblem } from '../reader';
import { type Diagnostic, positionOf } from '../syntax';
import { certificateOf, checkCertificate, failedCheckMessage } from './certify';
import { unlessInconclusive } from './inconclusive';
import { type Budget, DEFAULT_BUDGET, DEFAULT_METHOD, type Method } from './method';
import { checkLimitReason, errorResult, type Result, timeLimitReason } from './result';
import { Run } from './run';
import { needsNonlinear, setUp } from './setup';

export interface DecideOptions {
  /** Short for `method.engine`. */
  engine?: Method['engine'];
  method?: Partial<Method>;
  budget?: Partial<Budget>;
  /** For solving, and once more for the check. */
  timeoutSeconds?: number;
  verify?: boolean;
  certificate?: boolean;
  /** Hears the result so far: a few times a second while solving, and once more between the verdict and its check. */
  onProgress?(result: Result): void;
}

const PROGRESS_INTERVAL_MS = 100;

/** Steps until the root is decided, or says why it stopped. */
function solve(run: Run, options: DecideOptions, reportProgress: () => void): string | undefined {
  const budget = { ...DEFAULT_BUDGET, ...options.budget };
  const seconds = options.timeoutSeconds ?? Infinity;
  let reportedAt = performance.now();
  const end = reportedAt + 1000 * seconds;
  reportProgress();
  while (run.step() && !run.verdict) {
    const now = performance.now();
    const reason = now > end ? timeLimitReason(seconds) : run.exceeds(budget);
    if (reason) return reason;
    if (now - reportedAt < PROGRESS_INTERVAL_MS) continue;
    reportedAt = now;
    reportProgress();
  }
  return undefined;
}

function check(run: Run, certificate: Certificate, seconds = Infinity): Check {
  const end = performance.now() + 1000 * seconds;
  const checking = checkCertificate(run, certificate);
  while (performance.now() <= end) {
    const next = checking.next();
    if (next.done) return next.value;
  }
  return { outcome: 'unchecked', reason: checkLimitReason(seconds) };
}

/** The text as parsed, with the time that took. */
interface Read {
  text: string;
  parsed: Parsed;
  ms: number;
}

function read(text: string): Read {
  const start = performance.now();
  return { text, parsed: parseProblem(text), ms: performance.now() - start };
}

async function loadFor(parsed: Parsed): Promise<void> {
  if (parsed.ok && needsNonlinear(parsed.problem)) await loadNonlinear();
}

/** Loads Z3 if the problem needs it. */
export const loadWhatItNeeds = (text: string): Promise<void> => loadFor(parseProblem(text));

/** Reads off and checks the certificate of a decided run, as far as the options ask. */
function certified(run: Run, solved: Result, options: DecideOptions): Result {
  const verifies = options.verify !== false;
  if (!verifies && !options.certificate) return solved;
  const certificate = unlessInconclusive(() => certificateOf(run));
  if (typeof certificate === 'string') return { ...solved, reason: certificate };
  const outcome = verifies ? check(run, certificate, options.timeoutSeconds) : undefined;
  if (outcome?.outcome === 'failed')
    return { ...errorResult(failedCheckMessage(outcome.reason)), ...solved, verdict: 'error' };
  const verification = outcome?.outcome === 'passed' ? { verified: true } : { reason: outcome?.reason };
  return { ...solved, ...verification, certificate: options.certificate ? certificate : undefined };
}

interface Decided {
  result: Result;
  /** Missing if the problem or the method was refused. */
  run?: Run;
}

function decideRead({ text, parsed, ms }: Read, options: DecideOptions): Decided {
  const start = performance.now() - ms;
  const elapsed = () => Math.round(100 * (performance.now() - start)) / 100;
  const locate = ({ cause, suggestion, span }: Diagnostic) => ({
    message: `${cause} ${suggestion}`,
    ...positionOf(text, span.from),
  });
  const doubts = {
    warnings: parsed.warnings.length > 0 ? parsed.warnings.map(locate) : undefined,
    ...(parsed.suggestion !== undefined && { suggestion: parsed.suggestion }),
  };
  if (!parsed.ok) {
    const { message, line, column } = locate(parsed.refusal);
    const refused = { ...errorResult(message, line, column), ms: elapsed(), ...doubts };
    const isUnbuilt = parsed.refusal.severity === 'unbuilt';
    return { result: isUnbuilt ? { ...refused, verdict: 'unknown', message: undefined, reason: message } : refused };
  }

  const setup = setUp(parsed.problem, {
    ...DEFAULT_METHOD,
    ...(options.engine && { engine: options.engine }),
    ...options.method,
  });
  const { logic } = parsed.problem;
  if (setup.objection)
    return { result: { ...errorResult(`${setup.objection} Leave that option out.`), logic, ms: elapsed() } };
  const run = new Run(setup);
  const soFar = (reason?: string): Result => ({
    verdict: run.verdict ?? 'unknown',
    reason: run.verdict ? undefined : reason,
    logic,
    tracker: setup.tracking.name,
    nodes: run.tableau.graph.nodeCount,
    ms: elapsed(),
    verified: false,
    ...doubts,
  });
  const solved = soFar(unlessInconclusive(() => solve(run, options, () => options.onProgress?.(soFar()))));
  if (!run.verdict) return { result: solved, run };
  options.onProgress?.(solved);
  return { result: certified(run, solved, options), run };
}

/** As `decide`, and with the run. */
export const decideWithRun = (text: string, options: DecideOptions): Decided => decideRead(read(text), options);

/** Parses, solves and checks one problem. If it multiplies probabilities, `loadWhatItNeeds` must come first. */
export const decide = (text: string, options: DecideOptions = {}): Result => decideWithRun(text, options).result;

/** As `decideWithRun`, but it loads Z3 itself where that is needed. The text is parsed once. */
export async function loadAndDecide(text: string, options: DecideOptions): Promise<Decided> {
  const problem = read(text);
  await loadFor(problem.parsed);
  return decideRead(problem, options);
}
