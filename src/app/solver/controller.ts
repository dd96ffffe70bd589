import { shallow } from 'zustand/shallow';
import type { Batch, Command, Level, Method, ModelView, Result, Start, View } from '../../worker/protocol';
import { traitsOf } from '../registry/tabs';
import { notify } from '../state/notice-store';
import { useProblem, whenRead } from '../state/problem-store';
import { beginRun, receive, useRun } from '../state/run-store';
import { setView, useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { Connection } from './connection';
import { connectQuickAnswer, followCommand } from './quick-answer';

type Origin = Pick<Start, 'moves' | 'position'>;

let connection: Connection | undefined;
/** The last state that a worker reached and survived. A replacement resumes there. */
let safeOrigin: Origin = { moves: [], position: 0 };
let crashesInARow = 0;
let replayReported = false;

function workerView(): View {
  const view = useView.getState();
  const { tab, room, mergeChains, mergeEqual, foldDecided, priorities, selected, world, openWorld, opened } = view;
  const { find, rounds, budgetFactor } = view;
  const part = traitsOf(tab).nodes ?? 'tableau';
  // An exercise is about single nodes, and Step must not run ahead of the student.
  const level = useWork.getState().work.exercise ? 'rules' : view.level;
  const drawing = { mergeChains, mergeEqual, foldDecided, priorities, selected, world, openWorld, opened };
  return { part, level, room, ...drawing, find, rounds, budgetFactor };
}

function onBatch(batch: Batch): void {
  if (batch.runId !== useRun.getState().runId) return;
  const { activity, position, replayedOnly } = batch.progress;
  if (activity === 'idle') {
    safeOrigin = { moves: batch.moves, position };
    crashesInARow = 0;
  }
  if (replayedOnly !== undefined && !replayReported) {
    replayReported = true;
    notify(
      `This run is damaged or too large: only its first ${replayedOnly} steps could be made. The problem itself is whole.`,
    );
  }
  receive(batch);
}

function onCrash(reason: string): void {
  connection = undefined;
  setView({ playing: false });
  const givesUp = ++crashesInARow > 2;
  const outcome = givesUp
    ? 'It keeps crashing: edit the problem to try again, or reload the page.'
    : 'It has been replaced, and your problem is kept.';
  notify(`The solver crashed (${reason}). ${outcome}`);
  if (givesUp) beginRun([]);
  else startRun(crashesInARow === 1 ? safeOrigin : { moves: [], position: 0 });
}

function startRun(origin: Origin): void {
  const { text, method, parsed } = useProblem.getState();
  const runId = beginRun(origin.moves);
  safeOrigin = origin;
  replayReported = false;
  connection ??= new Connection(onBatch, onCrash);
  // Text that does not parse starts nothing, but the old run must still stop.
  void connection.call((api) =>
    parsed?.ok ? api.start({ runId, problem: text, method, ...origin, view: workerView() }) : api.close(),
  );
}

/** Keeps the worker in step with the problem and the view. */
export function connectSolver(): void {
  let sentView = workerView();
  useProblem.subscribe(({ origin }) => {
    crashesInARow = 0;
    startRun(origin);
  });
  const sendView = () => {
    const view = workerView();
    if (shallow(view, sentView)) return;
    sentView = view;
    void connection?.call((api) => api.setView(useRun.getState().runId, view));
  };
  useView.subscribe(sendView);
  useWork.subscribe(sendView);
  connectQuickAnswer();
}

export async function send(command: Command): Promise<void> {
  followCommand(command);
  await connection?.call((api) => api.command(useRun.getState().runId, command));
}

/** Solves the problem, also if it is long and still being read. */
export async function solve(): Promise<void> {
  if ((await whenRead())?.ok) await send({ kind: 'solve' });
}

export const requestModel = async (): Promise<ModelView | string | undefined> =>
  connection?.call(async (api) => api.model(useRun.getState().runId));

export const requestStoryboard = async (part: 'tableau' | 'refutation', level: Level) =>
  connection?.call(async (api) => api.storyboard(useRun.getState().runId, part, level));

export const requestModelScript = async () => connection?.call(async (api) => api.modelScript(useRun.getState().runId));

export const requestGame = async (): Promise<string | undefined> =>
  connection?.call((api) => api.pgsolver(useRun.getState().runId));

export const requestVerdict = async (problem: string, method?: Method): Promise<Result | undefined> =>
  connection?.call((api) => api.verdict(problem, method));
