import { ANSWERS } from '../editor/answers';
import { useRun } from '../state/run-store';
import { setView, useView } from '../state/view-store';
import { Prose } from '../ui/Prose';

export function Narration() {
  const progress = useRun((run) => run.progress);
  const hint = useRun((run) => run.hint);
  const showsRounds = useView((view) => view.rounds);
  const outcome = progress?.outcome;
  const isPropagation =
    progress && progress.activity !== 'solving' && progress.position > 0 && progress.expandedNode === undefined;
  return (
    <div className="narration">
      <p aria-live="polite" aria-atomic aria-busy={progress?.activity === 'solving'}>
        {progress && (
          <>
            <b>{hint ? 'Hint.' : `Step ${progress.position.toLocaleString('en')}.`}</b>{' '}
            <Prose text={hint?.text ?? progress.narration} links={false} />
            {outcome && 'verdict' in outcome && (
              <b className={`narration-verdict ${ANSWERS[outcome.verdict].tone}`}>
                {' '}
                {ANSWERS[outcome.verdict].headline}
              </b>
            )}
          </>
        )}
      </p>
      {isPropagation && (
        <button
          type="button"
          className="link rounds-toggle"
          aria-pressed={showsRounds}
          onClick={() => setView({ rounds: !showsRounds })}
        >
          {showsRounds ? 'Hide the rounds' : 'Show the rounds'}
        </button>
      )}
    </div>
  );
}
