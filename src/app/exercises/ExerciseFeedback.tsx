import { useCallback } from 'react';
import { useDone } from '../lessons/use-done';
import { FIRST_MODEL } from '../model-input/stored';
import { editProblem } from '../share/address';
import { learning } from '../solver/learning';
import { useAnswer } from '../solver/side-worker';
import { useProblem } from '../state/problem-store';
import { openTool, useWork } from '../state/work-store';
import { Feedback } from '../ui/Feedback';
import { MarkingFeedback } from './Marking';
import type { Exercise } from './stored';
import { TableauFeedback } from './TableauFeedback';

function ModelFeedback({ exercise: { problem } }: { exercise: Exercise }) {
  const model = useWork(({ work }) => work.model?.text) ?? FIRST_MODEL;
  const isOpen = useWork(({ work }) => work.tool === 'model');
  const { value, failure, isPending } = useAnswer(
    learning,
    useCallback((api) => api.judge(problem, model), [problem, model]),
  );
  useDone(isPending ? undefined : value?.isModel === true);
  return (
    <Feedback tone={!value ? 'open' : value.isModel ? 'right' : 'wrong'}>
      {value?.why ?? failure ?? 'Checking…'}{' '}
      {!isOpen && (
        <button type="button" className="link" onClick={() => openTool('model')}>
          Open your model
        </button>
      )}
    </Feedback>
  );
}

const FEEDBACK = { tableau: TableauFeedback, statuses: MarkingFeedback, model: ModelFeedback };

/** How the student's work stands. A formula has its feedback beside its field, and strict work under its graph. */
export function ExerciseFeedback({ exercise }: { exercise: Exercise }) {
  const text = useProblem((problem) => problem.text);
  const isStrict = useWork(({ work }) => work.strict !== undefined);
  if (exercise.kind === 'formula' || isStrict) return null;
  if (text !== exercise.problem)
    return (
      <Feedback tone="wrong">
        The problem is no longer the one that was set. The browser’s Back button returns to your work, or{' '}
        <button type="button" className="link" onClick={() => editProblem({ text: exercise.problem })}>
          restore the problem
        </button>
        .
      </Feedback>
    );
  const OfKind = FEEDBACK[exercise.kind];
  return <OfKind exercise={exercise} />;
}
