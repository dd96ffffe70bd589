import { lazy } from 'react';
import type { Inspection, Trace } from '../../worker/protocol';
import { nearestGraph } from '../registry/tabs';
import { useRun } from '../state/run-store';
import { setView, useView } from '../state/view-store';
import { setWork, useMustWorkByHand } from '../state/work-store';
import { act } from '../timeline/actions';
import { keyed } from '../ui/keyed';
import { OnDemand } from '../ui/OnDemand';
import { NodeLink, Paragraphs } from '../ui/Prose';
import { STATUS } from '../ui/status';
import { Argument } from './Argument';
import { ByHand, useIsDocked } from './ByHand';
import { Rewritings } from './Rewritings';
import { RuleFigure } from './RuleFigure';
import { TrackerFigure } from './TrackerFigure';
import './inspector.css';

const Rounds = lazy(() => import('./Rounds'));
const WorldDetails = lazy(() => import('./WorldDetails'));

function TracePoints({ trace }: { trace: Trace }) {
  const changes = trace.points.filter(({ formula }, index) => formula !== trace.points[index - 1]?.formula);
  return (
    <ol className="rows" aria-label="Trace">
      {keyed([...changes.slice(0, 40), trace.points[0]]).map(([key, point]) => (
        <li key={key}>
          <span>{point.text}</span>
          <span className="row-aside">node {point.node + 1}</span>
        </li>
      ))}
    </ol>
  );
}

function NodeActions({ inspection: { node, status, trace } }: { inspection: Inspection }) {
  const following = useView((view) => view.trace);
  const byHandOnly = useMustWorkByHand();
  const toggleTrace = () => setView(({ tab }) => ({ trace: !following, selected: node, tab: nearestGraph(tab) }));
  const openGame = () => {
    setWork('game', undefined);
    setView({ selected: node, tab: 'game' });
  };
  return (
    <>
      <div className="buttons">
        {trace && (
          <button type="button" aria-pressed={following} onClick={toggleTrace}>
            Follow the trace
          </button>
        )}
        {(status === 'undecided' || status === 'unexpanded') && !byHandOnly && (
          <button type="button" onClick={() => act({ kind: 'finish', node })}>
            Finish from this node
          </button>
        )}
        {(status === 'sat' || status === 'unsat') && (
          <button type="button" onClick={openGame}>
            Game from here
          </button>
        )}
      </div>
      {trace && following && <TracePoints trace={trace} />}
    </>
  );
}

function NodeDetails({ inspection }: { inspection: Inspection }) {
  const { node, status, label, rewritings, tracker, why, oneStep, applied, options, reachedFrom } = inspection;
  const isDocked = useIsDocked();
  return (
    <section aria-label={`Node ${node + 1}`}>
      <h2>Node {node + 1}</h2>
      <p className={`inspector-status ${status}`}>
        {STATUS[status].symbol} {STATUS[status].word}
      </p>
      <h3>Label</h3>
      <ul className="rows">
        {keyed(label).map(([key, { text, mark, role }]) => (
          <li key={key}>
            <span className={`line ${mark ?? ''}`}>
              <span className="text">{text}</span>
            </span>
            <span className="row-aside">{role}</span>
          </li>
        ))}
      </ul>
      <Rewritings rewritings={rewritings} />
      {oneStep.length > 0 && (
        <>
          <h3>One-step problem</h3>
          <ul className="one-step">
            {keyed(oneStep).map(([key, line]) => (
              <li key={key}>{line}</li>
            ))}
          </ul>
        </>
      )}
      {options.length > 0 && !isDocked && (
        <>
          <h3>Expand by hand</h3>
          <ByHand inspection={inspection} />
        </>
      )}
      <h3>Why</h3>
      <Paragraphs paragraphs={why} />
      <NodeActions inspection={inspection} />
      {applied && (
        <>
          <h3>Rule applied</h3>
          <RuleFigure rule={applied} />
        </>
      )}
      <TrackerFigure picture={tracker} />
      {reachedFrom.length > 0 && (
        <>
          <h3>Reached from</h3>
          <p className="node-links">
            {reachedFrom.map((source) => (
              <NodeLink key={source} node={source} />
            ))}
          </p>
        </>
      )}
    </section>
  );
}

function Details() {
  const { inspection, world, rounds } = useRun();
  if (rounds)
    return (
      <OnDemand key="rounds">
        <Rounds rounds={rounds} />
      </OnDemand>
    );
  if (world)
    return (
      <OnDemand key="world">
        <WorldDetails inspection={world} />
      </OnDemand>
    );
  return inspection && <NodeDetails inspection={inspection} />;
}

/** The argument leads until something is selected. It then keeps a place below, so that its links can be followed in turn. */
export function Inspector() {
  const argument = useRun((run) => run.argument);
  const noun = useRun((run) => (run.world ? 'world' : 'node'));
  const isSelected = useView(({ selected, world, rounds }) => (selected ?? world) !== undefined || rounds);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <aside className={`panel inspector ${isSelected && argument ? 'split' : ''}`} aria-label="Inspector" tabIndex={0}>
      {argument && <Argument sentences={argument} />}
      <div className="inspector-details">
        <Details />
        {!isSelected && (
          <p className="muted inspector-tip">
            Click a {noun} to see its label and the reason for its status.
            {noun === 'world' && ' A double click shows its rules.'}
          </p>
        )}
      </div>
    </aside>
  );
}
