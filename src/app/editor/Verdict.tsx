import type { Progress } from '../../worker/protocol';
import { send } from '../solver/controller';
import { useIsPlainTree, useProblem } from '../state/problem-store';
import { useRun } from '../state/run-store';
import { setView } from '../state/view-store';
import { counted } from '../ui/counted';
import { ANSWERS } from './answers';

function sizeOf({ nodes, unexpanded, cacheHits, outcome }: Progress, isTree: boolean): string {
  const open = outcome ? '' : `${unexpanded.toLocaleString('en')} still to expand, `;
  return `${counted(nodes, 'node')}, ${open}${counted(cacheHits, isTree ? 'back edge' : 'cache hit')}`;
}

function paceOf({ nodes, seconds }: Progress): string {
  return `${seconds.toFixed(1)} s, ${(100 * Math.round(nodes / seconds / 100)).toLocaleString('en')} nodes a second`;
}

function raiseBudget() {
  setView(({ budgetFactor }) => ({ budgetFactor: 2 * budgetFactor }));
  void send({ kind: 'solve' });
}

export function Verdict() {
  const progress = useRun((run) => run.progress);
  const isRefused = useProblem(({ parsed }) => parsed?.ok === false);
  const setting = useRun((run) => run.reading?.setting);
  const opposite = useRun((run) => run.reading?.opposite);
  const isTree = useIsPlainTree();
  const outcome = progress?.outcome;
  const decided = outcome && 'verdict' in outcome ? { ...ANSWERS[outcome.verdict], ...outcome } : undefined;
  const isValidity = decided?.verdict === 'valid' || decided?.verdict === 'invalid';
  return (
    // The counts change many times a second while solving; busy keeps a screen reader quiet until they settle.
    <div
      className={`callout verdict ${decided?.tone ?? 'undecided'}`}
      role="status"
      aria-label="Verdict"
      aria-busy={progress?.activity === 'solving'}
    >
      <b>{decided?.headline ?? '? Undecided'}</b>
      {decided && <span className="verdict-setting"> {setting}</span>}{' '}
      {isRefused && <p>Nothing runs until the problem can be read.</p>}
      {progress && <p className="verdict-size">{sizeOf(progress, isTree)}</p>}
      {progress && progress.seconds >= 0.5 && progress.position === progress.length && (
        <p className="verdict-size">{paceOf(progress)}</p>
      )}
      {progress?.activity === 'loading' && <p>Loading Z3, which products of probabilities need…</p>}
      {progress?.inconclusive && <p role="alert">{progress.inconclusive}</p>}
      {progress?.activity === 'checking' && <p>Checking the answer…</p>}
      {outcome && 'internalError' in outcome && <p role="alert">{outcome.internalError}</p>}
      {decided && (
        <p className={decided.check.outcome === 'passed' ? 'verdict-witness' : undefined}>
          {isValidity && `The ${opposite} is ${decided.verdict === 'valid' ? 'unsatisfiable' : 'satisfiable'}. `}
          The{' '}
          <button type="button" className="link" onClick={() => setView({ tab: decided.tab })}>
            {decided.witness}
          </button>{' '}
          {decided.check.outcome === 'passed' ? 'is verified.' : `is unchecked. ${decided.check.reason}`}
        </p>
      )}
      {progress?.pause && (
        <p>
          {progress.pause}{' '}
          <button type="button" className="link" onClick={raiseBudget}>
            Double it and go on
          </button>
        </p>
      )}
    </div>
  );
}
