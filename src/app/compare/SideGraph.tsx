import type { Remote } from 'comlink';
import { useCallback, useMemo, useState } from 'react';
import { layOut } from '../../drawing/layout';
import type { CompareApi, Frame } from '../../worker/compare';
import { GraphCanvas } from '../graph/GraphCanvas';
import { measureText } from '../graph/measure';
import { useAnswer } from '../solver/side-worker';
import { Prose } from '../ui/Prose';
import type { Side } from './stored';
import { worker } from './work';

const NO_SCENE = { nodes: [], edges: [] };
/** Finished graphs are compared by their shapes, so they are shown whole. A step or a chosen node must be readable. */
const LEAST_ZOOM = { whole: 0.12, close: 0.75 };
/** A taller drawing, like a folded one, would show nothing at that size. */
const TALLEST_WHOLE = 2900;

interface Props {
  column: string;
  text: string;
  side: Side;
  step: number;
  steps: number;
  onOpenBox(node: number): void;
}

export function SideGraph({ column, text, side: { method, opened }, step, steps, onOpenBox }: Props) {
  const [asked, setAsked] = useState(step);
  const [chosen, setChosen] = useState<{ frame?: Frame; node?: number }>({});
  const request = useCallback(
    (api: Remote<CompareApi>) => api.frame({ column, text, method }, asked, opened),
    [column, text, method, asked, opened],
  );
  const { value: frame, failure, isPending } = useAnswer(worker, request);
  // While the slider is dragged only the latest step is asked for, so the worker never falls behind.
  if (!isPending && asked !== step) setAsked(step);

  const selected = chosen.frame === frame ? chosen.node : undefined;
  const { scene = NO_SCENE, active } = frame ?? {};
  const drawing = useMemo(() => layOut(scene, measureText), [scene]);
  const emphasis = useMemo(() => ({ active, selected }), [active, selected]);
  const focus = useMemo(() => [selected ?? active ?? []].flat(), [selected, active]);
  const hasShape = drawing.bounds.bottom <= TALLEST_WHOLE && scene.nodes.every(({ shape }) => shape !== 'box');
  const showsWhole = hasShape && frame?.position === steps && selected === undefined;
  return (
    <>
      <GraphCanvas
        key={frame?.key}
        name={`Tableau of method ${column}`}
        drawing={drawing}
        keyEntries={frame?.scene.key}
        emphasis={emphasis}
        focus={focus}
        leastZoom={showsWhole ? LEAST_ZOOM.whole : LEAST_ZOOM.close}
        onActivate={(id) => (id !== undefined && id < 0 ? onOpenBox(-1 - id) : setChosen({ frame, node: id }))}
      />
      <div className="column-story">
        <p>
          {failure}
          {frame && (
            <>
              <b>
                Step {frame.position.toLocaleString('en')}
                {frame.position === steps && ', the last'}.
              </b>{' '}
              <Prose text={frame.narration} links={false} />
            </>
          )}
        </p>
      </div>
    </>
  );
}
