import { decide, unlessInconclusive } from '../core/run';
import { finishedRun, type Level, modelScriptOf, modelViewOf, pgsolverGame, storyboardOf } from '../views';

import type { Batch, Command, Method, SolverApi, Start, View } from './protocol';
import { Session } from './session';

/** The worker hears messages, Stop among them, between slices. */
const SLICE_MS = 12;
/** A command that is done within this time is reported once, finished, and not as work in progress. */
const FIRST_SLICE_MS = 40;
const SIDE_PROBLEM_SECONDS = 1;
const BUSY_BATCH_INTERVAL_MS = 120;

/** Drives the current session between messages, and answers the page's standing request for a batch. */
export class SolverService implements SolverApi {
  private session?: Session;
  private changed = false;
  private scheduled = false;
  private nextBusyBatchAt = 0;
  private deliver?: (batch: Batch) => void;

  /** `defer` runs a task once the messages that are waiting have been heard. */
  constructor(private readonly defer: (task: () => void) => void) {}

  holdLock(name: string): Promise<void> {
    return new Promise((held) => {
      navigator.locks.request(name, () => new Promise(() => held())).catch(() => {});
    });
  }

  start(start: Start): void {
    this.close();
    this.session = new Session(start);
    void this.session.loading?.then(() => this.defer(() => this.advance(FIRST_SLICE_MS)));
    this.advance(FIRST_SLICE_MS);
  }

  close(): void {
    this.session = undefined;
    this.nextBusyBatchAt = 0;
  }

  command(runId: number, command: Command): void {
    this.current(runId)?.timeline.command(command);
    this.advance(FIRST_SLICE_MS);
  }

  setView(runId: number, view: View): void {
    this.current(runId)?.setView(view);
    this.advance(0);
  }

  nextBatch(): Promise<Batch> {
    return new Promise((resolve) => {
      this.deliver = resolve;
      this.flush();
    });
  }

  model(runId: number) {
    const moment = this.current(runId)?.moment;
    return moment?.status(0) === 'sat' ? unlessInconclusive(() => modelViewOf(moment.run)) : undefined;
  }

  storyboard(runId: number, part: 'tableau' | 'refutation', level: Level) {
    const session = this.current(runId);
    if (!session || (part === 'refutation' && session.moment.status(0) !== 'unsat')) return undefined;
    const run = finishedRun(session.timeline.run, session.timeline.check);
    return typeof run === 'string' ? run : storyboardOf(run, part, level);
  }

  modelScript(runId: number) {
    const moment = this.current(runId)?.moment;
    return moment?.status(0) === 'sat' ? modelScriptOf(moment.run) : undefined;
  }

  verdict(problem: string, method?: Method) {
    return decide(problem, { method, timeoutSeconds: SIDE_PROBLEM_SECONDS });
  }

  pgsolver(runId: number) {
    const moment = this.current(runId)?.moment;
    return moment && pgsolverGame(moment);
  }

  private current(runId: number): Session | undefined {
    return this.session?.runId === runId ? this.session : undefined;
  }

  private advance(milliseconds: number): void {
    const timeline = this.session?.timeline;
    if (!timeline) return;
    timeline.work(milliseconds);
    this.changed = true;
    this.flush();
    if (!timeline.isBusy || this.scheduled) return;
    this.scheduled = true;
    this.defer(() => {
      this.scheduled = false;
      this.advance(SLICE_MS);
    });
  }

  private flush(): void {
    const { session, deliver } = this;
    if (!session || !deliver || !this.changed) return;
    const start = performance.now();
    if (session.timeline.isBusy && start < this.nextBusyBatchAt) return;
    const batch = session.batch();
    // A batch of a large graph takes a while; keep batches to a tenth of the time.
    const interval = Math.max(BUSY_BATCH_INTERVAL_MS, 10 * (performance.now() - start));
    this.nextBusyBatchAt = session.timeline.isBusy ? start + interval : 0;
    this.changed = false;
    this.deliver = undefined;
    deliver(batch);
  }
}
