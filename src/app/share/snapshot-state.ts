import { notify } from '../state/notice-store';
import { setProblem, useProblem } from '../state/problem-store';
import { useRun } from '../state/run-store';
import { DEFAULT_VIEW, setView, useView } from '../state/view-store';
import { loadWork, useWork } from '../state/work-store';
import type { Recovered, Snapshot } from './snapshot';

export function currentSnapshot(): Snapshot {
  const { text, method, origin } = useProblem.getState();
  const { moves, progress, level } = useRun.getState();
  const { work } = useWork.getState();
  const { presenting, showsArgument, room, playing, speed, budgetFactor, lit, ...view } = useView.getState();
  return {
    problem: text,
    method,
    moves,
    position: progress?.position ?? origin.position,
    // The level that fits depends on the screen, and a link should open as it was seen.
    view: { ...view, level: view.level === 'auto' && room && level ? level : view.level },
    work: Object.values(work).some(Boolean) ? work : undefined,
  };
}

/** Calls the listener whenever the snapshot may have changed, except in the midst of solving. */
export function onSettledChange(listener: () => void): void {
  const onChange = () => {
    if (!['solving', 'loading'].includes(useRun.getState().progress?.activity ?? '')) listener();
  };
  for (const store of [useProblem, useRun, useView, useWork]) store.subscribe(onChange);
}

/** A problem that is opened beside a model is meant to be checked on it. */
export function keepingModel(snapshot: Snapshot): Snapshot {
  const { tool, model } = useWork.getState().work;
  return tool === 'model' && !snapshot.work ? { ...snapshot, work: { tool, model } } : snapshot;
}

export function restore({ snapshot, damage }: Recovered): void {
  notify(damage);
  if (!snapshot) return;
  const { problem, method, moves, position, view, work = {} } = snapshot;
  setView({ ...DEFAULT_VIEW, ...view, playing: false, budgetFactor: 1 });
  setProblem(problem.replace(/\r\n?/g, '\n'), method, { moves, position });
  loadWork(work);
}
