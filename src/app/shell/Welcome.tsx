import { lazy, useState } from 'react';
import { FIRST_PROBLEM } from '../gallery/first-problem';
import { open } from '../share/address';
import { snapshotOfLesson } from '../share/snapshot';
import { openHomework } from '../sheets/entering';
import { useProblem } from '../state/problem-store';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { OnDemand } from '../ui/OnDemand';
import './welcome.css';

const Gallery = lazy(() => import('../gallery/Gallery'));

export const useHasWork = (): boolean => useWork(({ work }) => Object.values(work).some(Boolean));

/** Is this the page as a first visit finds it, with nothing done yet? */
export function useIsUntouched(): boolean {
  const isFirstProblem = useProblem(({ text }) => text === FIRST_PROBLEM);
  const hasMoves = useRun(({ moves }) => moves.length > 0);
  const isAsOpened = useView(({ tab, byHand }) => tab === 'tableau' && !byHand);
  const hasWork = useHasWork();
  return isFirstProblem && !hasMoves && isAsOpened && !hasWork;
}

/** What the page is, what to press, and where to go from here. */
export function Welcome() {
  const [showsExamples, setShowsExamples] = useState(false);
  return (
    <section className="welcome" aria-labelledby="welcome">
      <h2 id="welcome">Tableaux for modal and fixpoint logics</h2>
      <p>
        Is a formula satisfiable, or valid? Press <b>Play</b> below to watch the proof grow, or <b>Solve</b> for the
        answer. Then type your own.
      </p>
      <div className="welcome-ways">
        <button type="button" className="link" aria-haspopup="dialog" onClick={() => setShowsExamples(true)}>
          Pick an example
        </button>
        <button
          type="button"
          className="link"
          onClick={() => open({ snapshot: snapshotOfLesson({ name: 'k-tableaux' }) })}
        >
          Start lesson 1
        </button>
        <button type="button" className="link" onClick={() => openHomework('practice')}>
          Try a practice sheet
        </button>
        <button type="button" className="link" onClick={() => openHomework('sheet')}>
          Set homework
        </button>
      </div>
      {showsExamples && (
        <OnDemand onFailure={() => setShowsExamples(false)}>
          <Gallery onClose={() => setShowsExamples(false)} />
        </OnDemand>
      )}
    </section>
  );
}
