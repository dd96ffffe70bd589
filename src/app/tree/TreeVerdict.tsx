import { lazy } from 'react';
import type { TreeOutcome, TreeView } from '../../worker/protocol';
import { ANSWERS } from '../editor/answers';
import { useWork } from '../state/work-store';
import { counted } from '../ui/counted';
import { OnDemand } from '../ui/OnDemand';
import { changeWork, type Shown } from './actions';

const BranchModel = lazy(() => import('./BranchModel'));

function Callout({ outcome }: { outcome: TreeOutcome }) {
  if ('fault' in outcome)
    return (
      <div className="callout verdict undecided" role="status" aria-label="Verdict">
        <b>? Undecided</b> <p role="alert">{outcome.fault}</p>
      </div>
    );
  const { verdict, logic, model, unchecked } = outcome;
  const { headline, tone, witness } = ANSWERS[verdict];
  const agrees = 'The main engine’s checked verdict agrees.';
  return (
    <div className={`callout verdict ${tone}`} role="status" aria-label="Verdict">
      <b>{headline}</b> <span className="verdict-setting">in {logic}</span>{' '}
      <p>
        {model ? `The open branch gives a ${witness}` : 'Every branch closes'}
        {unchecked ? `. This is unchecked. ${unchecked}` : `${model ? ', which is verified' : ''}. ${agrees}`}
      </p>
    </div>
  );
}

const modelIn = ({ outcome }: TreeView) =>
  outcome && 'model' in outcome && outcome.model ? { ...outcome, model: outcome.model } : undefined;

/** What a finished tree shows: its verdict, and its model or the choice to see its unused lines. */
export function TreeVerdict({ view, work }: Shown) {
  // Where a question asks for the countermodel, reading it off the open branch is the student's part.
  const isAsked = useWork((state) => state.work.question?.claim !== undefined);
  const found = isAsked ? undefined : modelIn(view);
  if (!view.outcome) return null;
  return (
    <>
      <Callout outcome={view.outcome} />
      {view.unused > 0 && (
        <label className="tree-unused">
          <input
            type="checkbox"
            checked={work.showsUnused ?? false}
            onChange={({ target }) => changeWork({ showsUnused: target.checked })}
          />{' '}
          Show the {counted(view.unused, 'line')} that the proof does not use
        </label>
      )}
      {found && (
        <OnDemand>
          <BranchModel model={found.model} noun={ANSWERS[found.verdict].witness} />
        </OnDemand>
      )}
    </>
  );
}
