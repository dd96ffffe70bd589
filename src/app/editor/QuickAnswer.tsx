import type { ReactNode } from 'react';
import type { Progress, Result } from '../../worker/protocol';
import { editProblem } from '../share/address';
import { solve } from '../solver/controller';
import { askQuickAnswer, isTask, useQuickAnswer } from '../solver/quick-answer';
import { useProblem } from '../state/problem-store';
import { useRun } from '../state/run-store';
import { useWork } from '../state/work-store';
import { ANSWERS } from './answers';

/** A textbook run of this many nodes is past what anyone will read. */
const LARGE_RUN = 2000;
const SLOW_SECONDS = 0.5;

const isLong = ({ nodes, seconds }: Progress) => nodes >= LARGE_RUN || seconds >= SLOW_SECONDS;

function switchEngine() {
  editProblem({ method: { ...useProblem.getState().method, engine: 'fast' } });
  void solve();
}

const SWITCH = (
  <button type="button" className="link" onClick={switchEngine}>
    Use the fast engine
  </button>
);

function Note({ tone = 'hint', children }: { tone?: string; children: ReactNode }) {
  return (
    <div className={`callout quick-answer ${tone}`} role="status" aria-label="Quick answer">
      {children}
    </div>
  );
}

function Outcome({ result: { verdict, verified, reason, message } }: { result: Result }) {
  if (verdict === 'unknown' || verdict === 'error')
    return (
      <Note>
        The fast engine has no quick answer. {message ?? reason} {verdict === 'unknown' && <>{SWITCH} to go on.</>}
      </Note>
    );
  const { headline, tone, witness } = ANSWERS[verdict];
  return (
    <Note tone={tone}>
      Fast engine: <b>{headline}</b>
      <p>
        Its {witness} {verified ? 'is verified.' : `is unchecked. ${reason}`}{' '}
        <span className="unbroken">{SWITCH} to see it.</span>
      </p>
    </Note>
  );
}

/** Beside a long textbook run: the fast engine's verdict, or the offer of it. */
export function QuickAnswer() {
  const answer = useQuickAnswer();
  const isTextbook = useProblem(({ method }) => method.engine === 'textbook');
  const isWithheld = useWork(({ work }) => isTask(work));
  // Whoever goes back in a run wants to see it as it was, without its end.
  const isOpen = useRun(({ progress }) => progress && !progress.outcome && progress.position === progress.length);
  const isOffered = useRun(({ progress }) => progress && isLong(progress) && !progress.finished);
  if (!isTextbook || isWithheld || !isOpen) return null;
  if (answer.stage === 'answered') return <Outcome result={answer.result} />;
  if (answer.stage === 'working') return <Note>The fast engine is looking for a quick answer…</Note>;
  if (answer.stage === 'unasked' && !isOffered) return null;
  return (
    <Note>
      {answer.stage === 'failed' ? `The fast engine failed (${answer.reason}).` : 'This run is long.'}{' '}
      <button type="button" className="link" onClick={askQuickAnswer}>
        Get a quick answer
      </button>
    </Note>
  );
}
