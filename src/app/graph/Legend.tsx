import type { Scene } from '../../worker/protocol';
import { useIsPlainTree } from '../state/problem-store';
import { useRun } from '../state/run-store';
import { STATUS } from '../ui/status';

const TRACKED = {
  none: undefined,
  focus: 'in focus',
  rotation: 'in focus',
  circle: 'has the token',
  'single-focus': 'in focus',
  permutation: 'tracked ⁿ: place n',
  safra: 'tracked ⁿ: Safra node n',
};

function WorldsLegend({ plan }: { plan: Scene }) {
  const hasLabel = (start: string) => plan.edges.some(({ label }) => label.startsWith(start));
  const has = (wanted: string) => plan.nodes.some(({ shape }) => shape === wanted);
  return (
    <>
      <li>arrows: one must work</li>
      {(has('fork') || hasLabel('↻')) && <li>“both”, “and”: all must</li>}
      {hasLabel('try') && <li>dotted: before a cut</li>}
      {has('loop') && <li className="focus">put off</li>}
    </>
  );
}

function TreeLegend() {
  const isTree = useIsPlainTree();
  const tracked = TRACKED[useRun((run) => run.reading?.tracker) ?? 'none'];
  const hasTrial = useRun(({ scene }) => scene.edges.some(({ trial }) => trial));
  return (
    <>
      <li>round: one child suffices</li>
      <li>square: a state, which needs all</li>
      <li className="cache-hit">dashed: {isTree ? 'back to an ancestor' : 'cache hit'}</li>
      {hasTrial && <li>dotted: tried before a cut</li>}
      {tracked && <li className="focus">{tracked}</li>}
    </>
  );
}

export function Legend() {
  const plan = useRun((run) => run.plan);
  return (
    <ul className="legend" aria-label="Legend">
      {Object.entries(STATUS).map(([status, { symbol }]) => (
        <li key={status}>
          <b className={status}>{symbol}</b> {status}
        </li>
      ))}
      {plan ? <WorldsLegend plan={plan} /> : <TreeLegend />}
    </ul>
  );
}
