import { useEffect, useState } from 'react';
import type { Drawing } from '../../drawing/geometry';
import { layOutModel } from '../../drawing/model-layout';
import { keyToOutlines } from '../../drawing/partitions/looks';
import type { TreeModel } from '../../worker/protocol';
import { GraphCanvas } from '../graph/GraphCanvas';
import { measureText } from '../graph/measure';
import { keyed } from '../ui/keyed';

const NO_EMPHASIS = {};
const TALLEST = 340;

/** The model that is read off the open branch, drawn and in words. */
export default function BranchModel({
  model: { scene, isLean, parts, notes },
  noun,
}: {
  model: TreeModel;
  noun: string;
}) {
  const [drawing, setDrawing] = useState<Drawing>();
  useEffect(() => {
    let isCurrent = true;
    void layOutModel({ scene }, true, measureText).then((laidOut) => isCurrent && setDrawing(laidOut));
    return () => {
      isCurrent = false;
    };
  }, [scene]);
  const height = drawing && Math.min(TALLEST, drawing.bounds.bottom - drawing.bounds.top + 40);
  return (
    <section className="tree-model" aria-label={`The ${noun}`}>
      <h2>The {noun}, at w0</h2>
      <div className="tree-model-drawing" style={{ height }}>
        {drawing && (
          <GraphCanvas
            name="Model"
            drawing={drawing}
            emphasis={NO_EMPHASIS}
            leastZoom={0.3}
            isCentred
            still
            onActivate={() => {}}
          />
        )}
      </div>
      {isLean && <small className="muted">Arrows that the frame implies are not drawn.</small>}
      {drawing?.partitions && <small className="muted">{keyToOutlines(drawing.partitions.agents)}</small>}
      <dl>
        {keyed(parts).map(([key, [name, value]]) => (
          <div key={key}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </section>
  );
}
