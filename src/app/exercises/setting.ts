import type { StrictTask } from '../../worker/protocol';
import { type Snapshot, snapshotOfProblem } from '../share/snapshot';
import { learning } from '../solver/learning';
import { strictTaskOn } from '../strict/switching';
import type { Exercise, Setting } from './stored';

/** What a student opens: the exercise of this kind on a run. Or else why there can be none. */
export async function exerciseOn(
  run: Snapshot,
  { kind, strict, routine }: Setting,
  prompt: string,
): Promise<Snapshot | string> {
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
  const inStrictMode = async (goal: StrictTask['goal']) => {
    const made = await strictTaskOn(run, { goal, routine });
    if (typeof made === 'string') return made;
    if (made.notice) return 'Strict mode uses the plain textbook rules. Go back to step 0, or to the default method.';
    return { ...blank, work: { exercise, strict: made.task } };
  };
  if (kind === 'tableau') {
    const { value: moves = '', failure } = await learning.ask(async (api) => api.stepsToFinish(run));
    if (typeof moves === 'string') return failure ?? moves;
    if (strict) return inStrictMode('root');
    return {
      ...run,
      moves,
      view: { ...blank.view, byHand: true },
      work: { exercise: { ...exercise, given: position } },
    };
  }
  if (strict) return inStrictMode('all');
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
