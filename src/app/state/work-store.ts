import { create } from 'zustand';
import type { Tool } from '../registry/tools';
import type { Work } from '../share/work';

const MOST_UNDONE = 200;
/** Changes of one kind that follow each other this closely, such as keystrokes, are undone together. */
const BURST_MS = 800;

type Part = Exclude<keyof Work, 'tool'>;

export const useWork = create<{ work: Work; earlier: Work[] }>(() => ({ work: {}, earlier: [] }));

let lastBurst = { name: '', at: 0 };

/** Changes one part of the work, so that it can be undone. Changes with the same `burst` merge while they are quick. */
export function setWork<Name extends Part>(part: Name, value: Work[Name], burst = ''): void {
  const merges = burst !== '' && burst === lastBurst.name && performance.now() - lastBurst.at < BURST_MS;
  lastBurst = { name: burst, at: performance.now() };
  useWork.setState(({ work, earlier }) => ({
    work: { ...work, [part]: value },
    earlier: merges ? earlier : [...earlier.slice(-MOST_UNDONE), work],
  }));
}

export function undoWork(): void {
  lastBurst.name = '';
  useWork.setState(({ work, earlier }) => ({
    // Undo is for the open tool, and not for the lesson or the question around it.
    work: { ...(earlier.at(-1) ?? work), lesson: work.lesson, pages: work.pages, question: work.question },
    earlier: earlier.slice(0, -1),
  }));
}

/** For bookkeeping, which is no step to undo. */
export const noteInWork = (change: Partial<Work>): void =>
  useWork.setState(({ work }) => ({ work: { ...work, ...change } }));

export const loadWork = (work: Work): void => useWork.setState({ work, earlier: [] });

export const openTool = (tool: Tool | undefined): void => loadWork({ ...useWork.getState().work, tool });

/** During a question, all that could give its answer away is hidden. */
export const useIsQuestion = (): boolean => useWork(({ work }) => work.question !== undefined);

/** In an exercise on the tableau, the page makes no step by itself. */
export const useMustWorkByHand = (): boolean => useWork(({ work }) => work.exercise?.kind === 'tableau');
