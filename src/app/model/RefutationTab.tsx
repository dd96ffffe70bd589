import { GraphBar } from '../graph/GraphBar';
import { RunGraph } from '../graph/RunGraph';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { CheckBanner } from './CheckBanner';
import { NoWitness } from './NoWitness';

export function RefutationTab() {
  const outcome = useRun((run) => run.progress?.outcome);
  const presenting = useView((view) => view.presenting);
  if (!outcome || !('verdict' in outcome) || !['unsat', 'valid'].includes(outcome.verdict))
    return <NoWitness wanted="refutation" />;
  return (
    <>
      <CheckBanner
        what="What the refuter needs"
        check={outcome.check}
        passed="each step is right, and every infinite path puts off a least fixpoint."
      />
      {!presenting && <GraphBar />}
      <RunGraph name="Refutation" />
    </>
  );
}
