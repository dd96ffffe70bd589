import type { ReactNode } from 'react';
import type { Inspection, Prose as Text, WorldInspection } from '../../worker/protocol';
import { useRun } from '../state/run-store';
import { useView } from '../state/view-store';
import { Prose } from '../ui/Prose';
import { STATUS } from '../ui/status';
import { Narration } from './Narration';

const MOST_CASES = 4;

const spaced = (texts: Text[]): Text => texts.flatMap((text) => [' ', ...text]);

function Said({ heading, children }: { heading: string; children: ReactNode }) {
  return (
    <div className="narration">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long reason scrolls, so it must be reachable by keyboard */}
      <p aria-live="polite" aria-atomic className="reason" tabIndex={0}>
        <b>{heading}</b>
        {children}
      </p>
    </div>
  );
}

function NodeReason({ inspection: { node, status, why } }: { inspection: Inspection }) {
  return (
    <Said heading={`Node ${node + 1}: ${STATUS[status].word.toLowerCase()}.`}>
      <Prose text={spaced(why.map(({ text }) => text))} />
    </Said>
  );
}

function WorldReason({ inspection: { world, status, cases, notes } }: { inspection: WorldInspection }) {
  const told = cases.slice(0, MOST_CASES).map(({ now: [formula], next, status: own }): Text => {
    const outcome = ` ${STATUS[own].symbol}.`;
    return formula ? ['With ', { formula }, ': ', ...next, outcome] : ['Next: ', ...next, outcome];
  });
  const rest = cases.length > MOST_CASES ? [['And so on.']] : [];
  return (
    <Said heading={`w${world}: ${STATUS[status].word.toLowerCase()}.`}>
      <Prose text={spaced([...told, ...rest, ...notes.map(({ text }) => text)])} />
    </Said>
  );
}

/** While presenting there is no inspector, so the line under the drawing speaks of whatever is shown or clicked. */
export function Caption() {
  const { inspection, world, argument, progress, reading } = useRun();
  const { tab, selected, world: selectedWorld } = useView();
  const verdict = progress?.outcome && 'verdict' in progress.outcome ? progress.outcome.verdict : undefined;
  const hasModel = verdict === 'sat' || verdict === 'invalid';
  if (tab === 'model' && hasModel) {
    const reason = argument?.at(-2);
    return (
      <Said heading={verdict === 'sat' ? 'A model.' : 'A countermodel.'}>
        {reason && argument && (
          <Prose text={spaced(argument.length > 2 ? [reason, ...argument.slice(-1)] : argument.slice(-1))} />
        )}
      </Said>
    );
  }
  if (inspection && inspection.node === selected) return <NodeReason inspection={inspection} />;
  if (world && world.world === selectedWorld) return <WorldReason inspection={world} />;
  if (tab === 'refutation' && verdict && !hasModel)
    return (
      <Said heading="The refutation.">
        {` It keeps every case, and of each state one successor that fails. So ${verdict === 'valid' ? 'the claim is valid' : 'no model exists'} ${reading?.setting}. Click any part for its reason.`}
      </Said>
    );
  return <Narration />;
}
