import { useMemo } from 'react';
import { keyToOutlines } from '../../drawing/partitions/looks';
import type { Sketch } from '../../worker/models';
import { Arrowhead } from '../model-input/Arrowhead';
import { Classes } from '../model-input/Classes';
import { placesOf } from '../model-input/placement';
import { StateShape } from '../model-input/StateShape';
import { arrowsOf, boxesOf, extentFor } from '../model-input/shapes';
import { useIsNarrow } from '../ui/use-narrow';
import { toggle, useEntered } from './entering';
import { useOverview } from './use-overview';
import '../model-input/board.css';

const MOST_ZOOM = 1.2;

function Picture({ sketch, states }: { sketch: Sketch; states: string[] }) {
  const { chosen = [] } = useEntered();
  const boxes = useMemo(() => boxesOf(sketch, placesOf(sketch)), [sketch]);
  const arrows = useMemo(() => arrowsOf(sketch, boxes), [sketch, boxes]);
  const room = useIsNarrow() ? { width: 380, height: 290 } : { width: 900, height: 460 };
  const { x, y, width, height } = extentFor([...boxes.values()], room, MOST_ZOOM);
  const ringed = sketch.states.flatMap(({ name }, index) => (chosen.includes(name) ? [index] : []));
  const pick = (name: string) => states.includes(name) && toggle(name);
  return (
    <div className="model-board">
      {/* biome-ignore lint/a11y/useSemanticElements: a fieldset cannot hold a drawing. */}
      <svg className="model-drawing" role="group" aria-label="The model" viewBox={`${x} ${y} ${width} ${height}`}>
        <Arrowhead />
        <Classes sketch={sketch} boxes={boxes} />
        {arrows.map(({ key, path, label, labelAt, isLink }) => (
          <g key={key} className="drawn-arrow">
            <path className={isLink ? 'stroke dashed' : 'stroke'} d={path} markerEnd="url(#model-arrowhead)" />
            <text {...labelAt}>{label}</text>
          </g>
        ))}
        {[...boxes].map(([name, box], index) => (
          <StateShape
            key={name}
            {...{ box, index, name }}
            isInitial={false}
            isSelected={chosen.includes(name)}
            marks={{ ringed }}
            onPointerDown={({ button }) => button === 0 && pick(name)}
            onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && pick(name)}
          />
        ))}
      </svg>
      <p className="board-legend">
        A state shows its true atoms. Press one to choose it.{' '}
        {sketch.partitions.length > 0 && keyToOutlines(sketch.partitions.map(({ relation }) => relation))}
      </p>
    </div>
  );
}

/** The lecturer's model, which cannot be changed. Its states can be chosen. */
export default function GivenModel({ problem, model, states }: { problem: string; model: string; states: string[] }) {
  const { value, isPending } = useOverview(problem, model);
  const sketch = value?.sketch;
  const isAllDrawn = isPending || sketch?.states.every(({ facts }) => facts.length === 0);
  return (
    <div className="given-model">
      {sketch && <Picture sketch={sketch} states={states} />}
      <details open={!isAllDrawn}>
        <summary>The model as text</summary>
        <pre>{model}</pre>
      </details>
    </div>
  );
}
