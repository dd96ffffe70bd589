import { parentPort } from 'node:worker_threads';
import { type DecideOptions, loadAndDecide, type Result } from '../core/run';
import type { ExportRequest } from '../library/export-request';
import type { Exported } from '../library/export-run';

export interface Job {
  problem: string;
  wanted?: ExportRequest;
}

export interface Answer {
  result: Result;
  exported?: Exported;
}

export type Stage = 'reading' | 'solving' | 'checking' | 'exporting';

export interface Progress {
  stage: Stage;
  /** As it stands so far. */
  result: Result;
}

export type Message = Progress | Answer;

const send = (message: Message) => parentPort?.postMessage(message);

const onProgress = (result: Result) => send({ stage: result.verdict === 'unknown' ? 'solving' : 'checking', result });

// An exception ends the thread, and the supervisor reports it.
parentPort?.on('message', async ({ problem, wanted, options }: Job & { options: DecideOptions }) => {
  const { result, run } = await loadAndDecide(problem, { ...options, onProgress });
  if (!wanted || !run || result.verdict === 'error') return send({ result });
  send({ stage: 'exporting', result });
  const { exportRun } = await import('../library/export-run');
  send({ result, exported: await exportRun(run, result, wanted) });
});
