import { totalmem } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { checkLimitReason, DEFAULT_BUDGET, type DecideOptions, errorResult, timeLimitReason } from '../core/run';
import { ProgressLine } from './progress-line';
import type { Answer, Job, Message, Progress, Stage } from './thread';

const WATCH_INTERVAL_MS = 50;
const MB = 2 ** 20;
/** Beyond the budget, which counts only the graph: for Z3, the certificate and garbage. */
const HEADROOM_MB = 250;
const LEAST_HEAP_MB = 64;

/**
 * The solver and the checkers look at the clock between steps. These are the seconds, for a given time limit, after
 * which a thread must be stuck inside one. Reading includes loading Z3, and checking includes building the certificate.
 */
const PATIENCE: Record<Stage, (limit: number) => number> = {
  reading: (limit) => limit + 60,
  solving: (limit) => limit + 1,
  checking: (limit) => 2 * limit + 1,
  exporting: (limit) => limit + 10,
};

const NOT_STARTED: Progress = {
  stage: 'reading',
  result: { verdict: 'unknown', logic: null, nodes: 0, ms: 0, verified: false },
};

/** Runs one job at a time in a thread, which stays warm between jobs and is replaced if it overruns a limit or dies. */
export class Supervisor {
  private thread?: Worker;
  private bytesBeforeThread = 0;
  private readonly megabytes: number;

  constructor(private readonly options: DecideOptions) {
    this.megabytes = Math.min(options.budget?.megabytes ?? DEFAULT_BUDGET.megabytes, Math.floor(totalmem() / MB));
  }

  /** Never rejects: whatever goes wrong becomes the job's result. */
  async run(title: string, job: Job): Promise<Answer> {
    const hasGarbage = this.thread !== undefined && this.usedMegabytes() > HEADROOM_MB;
    const thread = this.thread ?? this.startThread();
    const seconds = this.options.timeoutSeconds ?? Infinity;
    const line = new ProgressLine(title);
    const start = performance.now();
    let stageStart = start;
    let latest = NOT_STARTED;

    return new Promise((resolve) => {
      const leave = async (threadIsFit: boolean) => {
        clearInterval(watch);
        line.clear();
        thread.off('message', hear).off('error', fail).unref();
        if (!threadIsFit) await this.endThread();
      };
      const finish = (answer: Answer, threadIsFit: boolean) => leave(threadIsFit).then(() => resolve(answer));
      /** A verdict that is known by now stands. */
      const stop = (reason: string) => {
        const { stage, result } = latest;
        if (stage === 'exporting') return finish({ result, exported: { notes: [reason], cutShort: true } }, false);
        const ms = stage === 'checking' ? result.ms : Math.round(performance.now() - start);
        return finish({ result: { ...result, ms, reason } }, false);
      };
      const stopForMemory = () => {
        // One job must not pay for the garbage of another, so it gets a fresh thread.
        if (hasGarbage) return leave(false).then(() => resolve(this.run(title, job)));
        return stop(
          `The budget of ${this.megabytes.toLocaleString('en')} MB ran out while ${latest.stage}. Raise it with --max-memory.`,
        );
      };
      const fail = (error: NodeJS.ErrnoException) =>
        error.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? stopForMemory()
          : finish({ result: errorResult(`Internal error: ${error}. Please report this problem.`) }, false);
      const hear = (message: Message) => {
        if (!('stage' in message)) return finish(message, true);
        if (message.stage !== latest.stage) stageStart = performance.now();
        latest = message;
      };
      const watch = setInterval(() => {
        const { stage, result } = latest;
        line.show(performance.now() - start, stage, result.nodes);
        // The heap's own limit counts neither typed arrays nor Z3's memory.
        if (this.usedMegabytes() > this.megabytes + HEADROOM_MB) stopForMemory();
        else if (performance.now() - stageStart > 1000 * PATIENCE[stage](seconds))
          stop(stage === 'checking' ? checkLimitReason(seconds) : timeLimitReason(seconds));
      }, WATCH_INTERVAL_MS);
      thread.on('message', hear).on('error', fail);
      thread.postMessage({ ...job, options: this.options });
    });
  }

  private usedMegabytes(): number {
    return (process.memoryUsage.rss() - this.bytesBeforeThread) / MB;
  }

  private startThread(): Worker {
    // Most problems end before the interpreter would hand over to compiled code.
    setFlagsFromString('--always-sparkplug');
    this.bytesBeforeThread = process.memoryUsage.rss();
    this.thread = new Worker(new URL(/* @vite-ignore */ 'cli-thread.js', import.meta.url), {
      // Without a limit, V8 lets garbage grow to several times what is live.
      resourceLimits: { maxOldGenerationSizeMb: Math.max(this.megabytes, LEAST_HEAP_MB) },
    });
    return this.thread;
  }

  private async endThread(): Promise<void> {
    // It may run out of memory while it is being ended, which no longer matters.
    await this.thread?.on('error', () => {}).terminate();
    this.thread = undefined;
  }
}
