import { type Snapshot, snapshotOfProblem } from '../share/snapshot';
import { learning } from '../solver/learning';
import type { Exercise } from './stored';

/** What a student opens: the exercise of this kind on a run. Or else why there can be none. */
export async function exerciseOn(run: Snapshot, kind: Exercise['kind'], prompt: string): Promise<Snapshot | string> {
  const { problem, position } = run;
  const exercise: Exercise = { kind, prompt, problem, given: 0, marks: [], answers: [] };
  const blank = snapshotOfProblem(problem, 'rules');
  if (kind === 'formula') return { ...snapshotOfProblem(''), work: { exercise } };
  if (kind === 'model') {
    const { value: verdict } = await learning.ask((api) => api.verdict(problem));
    if (verdict === 'unsat') return 'This problem is unsatisfiable, so there is no model to draw.';
    if (verdict === 'valid') return 'This claim is valid, so there is no countermodel to draw.';
    return { ...blank, work: { exercise, tool: 'model' } };
  }
  if (run.method.engine !== 'textbook')
    return 'This kind of exercise needs the textbook engine. Choose that under Method.';
  if (kind === 'tableau') {
    const { value: moves = '', failure } = await learning.ask(async (api) => api.stepsToFinish(run));
    if (typeof moves === 'string') return failure ?? moves;
    return {
      ...run,
      moves,
      view: { ...blank.view, byHand: true },
      work: { exercise: { ...exercise, given: position } },
    };
  }
  const { value: moves = '', failure } = await learning.ask(async (api) => api.graphToMark(run));
  if (typeof moves === 'string') return failure ?? moves;
  return {
    ...run,
    moves,
    position: moves.length,
    view: blank.view,
    work: { exercise: { ...exercise, given: moves.length } },
  };
}
