import { useEffect } from 'react';
import { create } from 'zustand';
import type { Edit, ModelsApi } from '../../worker/models';
import { SideWorker } from '../solver/side-worker';
import { useProblem } from '../state/problem-store';
import { setWork, useWork } from '../state/work-store';
import { FIRST_MODEL, type ModelWork } from './stored';

export const modelsWorker = new SideWorker<ModelsApi>(
  () => new Worker(new URL('../../worker/models.ts', import.meta.url), { type: 'module' }),
);

const FIRST_WORK: ModelWork = { text: FIRST_MODEL };

const currentWork = () => useWork.getState().work.model ?? FIRST_WORK;
export const useModelWork = (): ModelWork => useWork(({ work }) => work.model ?? FIRST_WORK);

export const changeWork = (change: Partial<ModelWork>, burst?: string): void =>
  setWork('model', { ...currentWork(), ...change }, burst);

/** What the open view shows on the drawing. States are given by index. */
export interface Marks {
  legend?: string;
  /** These get ✓, and all others of the sort ✗. */
  holdsAt?: number[];
  sort?: number;
  ringed?: number[];
  /** Announcements have removed these, so they are greyed out. */
  removed?: number[];
  /** Where the game stands. */
  token?: number;
  /** A click on one of these states makes a move. */
  picks?: Map<number, () => void>;
}

/** What is not worth a place in a link. */
export const useBoard = create<{ selected?: string; objection?: string; marks: Marks }>(() => ({ marks: {} }));

export const select = (selected: string): void => useBoard.setState({ selected, objection: undefined });

/** Shows the marks, which should be memoised, for as long as the caller is mounted. */
export function useMarks(marks: Marks): void {
  useEffect(() => {
    useBoard.setState({ marks });
    return () => useBoard.setState({ marks: {} });
  }, [marks]);
}

let queue: Promise<unknown> = Promise.resolve();

/** Edits wait for each other, since each starts from the text that the last one left. Resolves to whether it was made. */
export function edit(edits: Edit[], positions?: ModelWork['positions']): Promise<boolean> {
  const done = queue.then(async () => {
    const { text } = currentWork();
    const { value, failure } = await modelsWorker.ask(async (api) =>
      api.editModel(useProblem.getState().text, text, edits),
    );
    useBoard.setState({ objection: value && 'objection' in value ? value.objection : failure });
    if (!value || 'objection' in value || currentWork().text !== text) return false;
    changeWork({ text: value.text, ...(positions && { positions }) });
    return true;
  });
  queue = done;
  return done;
}

export const startFrom = (text: string): void => {
  useBoard.setState({ selected: undefined, objection: undefined });
  changeWork({ text, positions: undefined });
};

export async function startFromSolver(): Promise<void> {
  const problem = useProblem.getState().text;
  const { value, failure } = await modelsWorker.ask(async (api) => api.solversModel(problem));
  if (value && 'text' in value) startFrom(value.text);
  else useBoard.setState({ objection: value?.objection ?? failure });
}
