import type { Outcome } from '../../worker/compare';
import { ANSWERS } from '../editor/answers';

/** The verdict and whether it passed its check, or why there is none. */
export function OutcomeLine({ outcome }: { outcome: Outcome }) {
  if ('undecided' in outcome)
    return (
      <p>
        <b className="undecided">? Undecided.</b> {outcome.undecided}
      </p>
    );
  const { headline, tone, witness } = ANSWERS[outcome.verdict];
  return (
    <p>
      <b className={tone}>{headline}.</b>{' '}
      {outcome.check.outcome === 'passed' ? `The ${witness} is verified.` : `Unchecked. ${outcome.check.reason}`}
    </p>
  );
}
