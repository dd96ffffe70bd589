import { useCallback, useEffect, useState } from 'react';
import { parseProblem } from '../../core/reader';
import type { Drawing } from '../../drawing/geometry';
import { layOutModel } from '../../drawing/model-layout';
import type { ModelView } from '../../worker/protocol';
import { GraphCanvas } from '../graph/GraphCanvas';
import { measureText } from '../graph/measure';
import { useDone } from '../lessons/use-done';
import { StateTable } from '../model/StateTable';
import { learning } from '../solver/learning';
import { useAnswer } from '../solver/side-worker';
import { setWork } from '../state/work-store';
import { Feedback } from '../ui/Feedback';
import { keyed } from '../ui/keyed';
import type { Exercise } from './stored';
import './exercises.css';

const NOTHING = { emphasis: {}, focus: [] };

function SeparatingModel({ model }: { model: ModelView }) {
  const [drawing, setDrawing] = useState<Drawing>();
  useEffect(() => void layOutModel(model, true, measureText).then(setDrawing), [model]);
  return (
    <>
      {drawing && (
        <GraphCanvas name="A model that separates the two" drawing={drawing} {...NOTHING} onActivate={() => {}} />
      )}
      {keyed(model.tables).map(([key, table]) => (
        <StateTable key={key} table={table} open={key === 0} />
      ))}
      <p className="legend">A state shows its true atoms. {model.key}</p>
    </>
  );
}

function Judgement({ problem, answer }: { problem: string; answer: string }) {
  const { value, failure, isPending } = useAnswer(
    learning,
    useCallback((api) => api.compare(problem, answer), [problem, answer]),
  );
  // A wrong try takes nothing from a right one before it.
  useDone((!isPending && value?.isEquivalent) || undefined);
  if (isPending || !value) return <Feedback tone="open">{isPending ? 'Comparing…' : failure}</Feedback>;
  return (
    <>
      <Feedback tone={value.isEquivalent ? 'right' : 'wrong'}>{value.why}</Feedback>
      {value.model && <SeparatingModel model={value.model} />}
    </>
  );
}

/** Takes the whole page, since the editor and the tableau would show the hidden formula. */
export default function FormulaExercise({ exercise }: { exercise: Exercise }) {
  const { problem, answers } = exercise;
  const [shown, setShown] = useState(answers.at(-1));
  const [draft, setDraft] = useState(shown ?? '');
  const [hidden] = useState(() => parseProblem(problem));
  const show = (answer: string) => {
    setShown(answer);
    setDraft(answer);
  };
  return (
    <div className="formula-exercise">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!draft.trim()) return;
          if (draft !== answers.at(-1)) setWork('exercise', { ...exercise, answers: [...answers, draft] });
          show(draft);
        }}
      >
        <label>
          Your formula
          <input
            value={draft}
            autoCapitalize="off"
            autoComplete="off"
            spellCheck={false}
            onChange={({ target }) => setDraft(target.value)}
          />
        </label>
        <button type="submit" className="primary">
          Check
        </button>
      </form>
      {hidden.ok && (
        <p className="muted">
          Logic: {hidden.problem.logic}. Atoms: {hidden.problem.atoms.join(', ') || 'none'}. Help lists the operators.
        </p>
      )}
      {answers.length > 1 && (
        <ol className="tries" aria-label="Your tries">
          {keyed(answers).map(([key, answer]) => (
            <li key={key}>
              <button type="button" className="link" onClick={() => show(answer)}>
                <code>{answer}</code>
              </button>
            </li>
          ))}
        </ol>
      )}
      {shown && <Judgement problem={problem} answer={shown} />}
    </div>
  );
}
