import type { StrictTask } from '../../worker/protocol';
import { open } from '../share/address';
import { type Snapshot, snapshotOfProblem } from '../share/snapshot';
import { currentSnapshot } from '../share/snapshot-state';
import { learning } from '../solver/learning';
import { notify } from '../state/notice-store';

/** Strict work that starts where a run stands, with a notice if that could not be kept. Or else why there is none. */
export async function strictTaskOn(
  run: Snapshot,
  rules: Pick<StrictTask, 'goal' | 'routine'>,
): Promise<{ task: StrictTask; notice?: string } | string> {
  const { value = '', failure } = await learning.ask(async (api) => api.strictStart(run, rules.goal));
  if (typeof value === 'string') return failure ?? value;
  const { notice, ...start } = value;
  return { task: { problem: run.problem, ...start, ...rules, entries: [] }, notice };
}

export async function switchToStrict(): Promise<void> {
  const run = currentSnapshot();
  const made = await strictTaskOn(run, { goal: 'root', routine: true });
  if (typeof made === 'string') return notify(made);
  const view: Snapshot['view'] = { ...run.view, tab: 'tableau', selected: undefined, world: undefined };
  open({ snapshot: { ...run, view, work: { ...run.work, tool: undefined, strict: made.task } } });
  notify(made.notice);
}

/** A snapshot with the student's tableau as its run, in place of the strict work. */
export async function withoutStrict(snapshot: Snapshot): Promise<Snapshot> {
  const { strict, ...work } = snapshot.work ?? {};
  if (!strict) return snapshot;
  if (strict.entries.length === 0 && snapshot.position > 0) return { ...snapshot, work };
  const { value: run } = await learning.ask(async (api) => api.strictRun(strict));
  const blank = snapshotOfProblem(strict.problem, 'rules');
  return { ...blank, ...(typeof run === 'object' && run), view: { ...blank.view, byHand: true }, work };
}

/** The browser's Back button returns to the strict work and its record. */
export const switchToGuided = async (): Promise<void> => open({ snapshot: await withoutStrict(currentSnapshot()) });
