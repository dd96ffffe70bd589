/** The *quick answer* is the fast engine's verdict, worked out in a worker of its own while a textbook run goes on. */
import { create } from 'zustand';
import type { Command, Result } from '../../worker/protocol';
import type { QuickAnswerApi } from '../../worker/quick-answer';
import type { Work } from '../share/work';
import { useProblem } from '../state/problem-store';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { WatchedWorker } from './watched-worker';

/** A run that ends within this time needs no second engine. */
const PATIENCE_MS = 400;

type QuickAnswer =
  { stage: 'unasked' | 'working' } | { stage: 'failed'; reason: string } | { stage: 'answered'; result: Result };

export const useQuickAnswer = create<QuickAnswer>(() => ({ stage: 'unasked' }));

let worker: WatchedWorker<QuickAnswerApi> | undefined;
let timer: number | undefined;

function settle(answer: QuickAnswer): void {
  window.clearTimeout(timer);
  worker?.stop();
  worker = undefined;
  useQuickAnswer.setState(answer, true);
}

/** Is the student to find the answer? Then it is neither shown nor offered. */
export const isTask = ({ exercise, question, strict }: Work): boolean => Boolean(exercise ?? question ?? strict);

export async function askQuickAnswer(): Promise<void> {
  settle({ stage: 'working' });
  const own = new WatchedWorker<QuickAnswerApi>(
    new Worker(new URL('../../worker/quick-answer.ts', import.meta.url), { type: 'module' }),
    (reason) => settle({ stage: 'failed', reason }),
  );
  worker = own;
  const result = await own.call((api) => api.decide(useProblem.getState().text));
  if (result && worker === own) settle({ stage: 'answered', result });
}

/** Pressing Solve counts as asking, except in a lesson or by hand, where the run itself is the point. */
function askIfWanted(): void {
  const { work } = useWork.getState();
  const { progress } = useRun.getState();
  if (isTask(work) || work.lesson || useView.getState().byHand) return;
  if (useProblem.getState().method.engine !== 'textbook' || useQuickAnswer.getState().stage !== 'unasked') return;
  // While Z3 is on its way the run has not begun, and a second engine would fetch it again.
  if (progress?.activity === 'loading') timer = window.setTimeout(askIfWanted, PATIENCE_MS);
  else if (!progress?.finished) void askQuickAnswer();
}

function abandon(): void {
  if (useQuickAnswer.getState().stage === 'working') settle({ stage: 'unasked' });
}

/** Hears each command that the run is given. */
export function followCommand({ kind }: Command): void {
  window.clearTimeout(timer);
  if (kind === 'solve') timer = window.setTimeout(askIfWanted, PATIENCE_MS);
  if (kind === 'stop') abandon();
}

export function connectQuickAnswer(): void {
  useProblem.subscribe(() => settle({ stage: 'unasked' }));
  useRun.subscribe(({ progress }) => progress?.outcome && abandon());
}
