import { FIRST_PROBLEM } from '../gallery/first-problem';
import type { Tool } from '../registry/tools';
import { open } from '../share/address';
import { snapshotOfProblem } from '../share/snapshot';
import { currentSnapshot } from '../share/snapshot-state';

/** Opens a tool for homework. A lesson or an exercise is left, and Back returns to it. */
export function openHomework(tool: Tool): void {
  const now = currentSnapshot();
  const { lesson, exercise } = now.work ?? {};
  // The problem of a task may be hidden, and the explorer would solve it.
  const kept = lesson || exercise || !now.problem ? snapshotOfProblem(FIRST_PROBLEM) : now;
  open({ snapshot: { ...kept, work: { ...kept.work, tool } } });
}
