import type { StrictView } from '../../worker/protocol';
import { ANSWERS } from '../editor/answers';
import { useWork } from '../state/work-store';
import { ModeSwitch } from '../ui/ModeSwitch';
import { switchToGuided } from './switching';

/** The question, and its verdict once the student has reached it. */
export function StrictBar({ view: { heading, ending } }: { view: StrictView }) {
  const isExercise = useWork(({ work }) => (work.exercise ?? work.question) !== undefined);
  const decided = ending && 'verdict' in ending ? ending : undefined;
  const answer = decided && ANSWERS[decided.verdict];
  return (
    <div className="strict-bar">
      <p className="strict-question">
        <span className="muted">{heading.isValidity ? 'Valid? ' : 'Satisfiable? '}</span>
        {heading.question}
        {heading.assumptions.length > 0 && <span className="muted"> assuming {heading.assumptions.join('; ')}</span>}
      </p>
      <p className={`callout ${answer?.tone ?? 'undecided'}`} role="status" aria-label="Verdict">
        <b>{answer?.headline ?? '? Undecided'}</b> {heading.setting}
        {decided && (decided.check.outcome === 'passed' ? ', verified' : `, unchecked. ${decided.check.reason}`)}
      </p>
      {!isExercise && <ModeSwitch isStrict onChange={switchToGuided} />}
    </div>
  );
}
