import { useEffect, useMemo, useState } from 'react';
import type { Drawing } from '../../drawing/geometry';
import { layOutModel } from '../../drawing/model-layout';
import { keyToOutlines } from '../../drawing/partitions/looks';
import type { Check, ModelView } from '../../worker/protocol';
import { GraphCanvas } from '../graph/GraphCanvas';
import { measureText } from '../graph/measure';
import { requestModel } from '../solver/controller';
import { setView, useView } from '../state/view-store';
import { counted } from '../ui/counted';
import { keyed } from '../ui/keyed';
import { NodeLink } from '../ui/Prose';
import { CheckBanner } from './CheckBanner';
import { StateTable } from './StateTable';
import { TimingDiagram } from './TimingDiagram';

const MAX_INDENT = 8;
/** Between the panels there is more height than width. */
const DESK_WIDTH = 620;
/** Classes are read by their shapes, so seeing them whole matters more than the size of the text. */
const LEAST_ZOOM_OF_CLASSES = 0.6;

type DrawnModel = ModelView & { drawing: Drawing };

function Model({ model, noun, check }: { model: DrawnModel; noun: string; check: Check }) {
  const selectedNode = useView((view) => view.selected);
  const impliedEdges = useView((view) => view.impliedEdges);
  const [pointedAt, setPointedAt] = useState<number>();
  const [pinned, setPinned] = useState<number>();
  const shown = model.subformulas[pointedAt ?? pinned ?? -1];
  const state = model.origins.indexOf(selectedNode ?? -1);
  const { partitions } = model.drawing;
  const arrowKey = model.leanScene && !impliedEdges ? 'Edges that the frame implies are hidden.' : model.key;
  const emphasis = useMemo(
    () => ({ selected: state < 0 ? undefined : state, lit: shown && new Set(shown.holdsAt) }),
    [state, shown],
  );
  return (
    <>
      <CheckBanner
        what={`A ${noun} with ${counted(model.stateCount, 'state')}`}
        check={check}
        passed="an independent model checker has evaluated the problem in it."
      />
      <div className="model">
        <GraphCanvas
          name="Model"
          drawing={model.drawing}
          emphasis={emphasis}
          leastZoom={partitions && LEAST_ZOOM_OF_CLASSES}
          isCentred={partitions !== undefined}
          onActivate={(id = -1) => setView({ selected: model.origins[id] })}
        />
        <div className="model-side">
          {model.leanScene && (
            <label className="implied-edges">
              <input
                type="checkbox"
                checked={!impliedEdges}
                onChange={() => setView({ impliedEdges: !impliedEdges })}
              />{' '}
              {model.leanScene.partitions ? 'Draw classes, not arrows' : 'Hide edges that the frame implies'}
            </label>
          )}
          {keyed(model.tables).map(([key, table]) => (
            <StateTable key={key} table={table} open={key === 0} />
          ))}
          <h2>Where it holds</h2>
          {model.subformulas.length === 0 && (
            <p className="muted">The model is too large to evaluate each part again.</p>
          )}
          <ul className="subformulas" onPointerLeave={() => setPointedAt(undefined)}>
            {keyed(model.subformulas).map(([key, { text, depth }]) => (
              <li key={key} style={{ marginLeft: 10 * Math.min(depth, MAX_INDENT) }}>
                <button
                  type="button"
                  className="quiet"
                  aria-pressed={key === pinned}
                  onPointerEnter={() => setPointedAt(key)}
                  onFocus={() => setPointedAt(key)}
                  onBlur={() => setPointedAt(undefined)}
                  onClick={() => setPinned(key === pinned ? undefined : key)}
                >
                  {text}
                </button>
              </li>
            ))}
          </ul>
          {model.leanScene?.partitions && <h2>Classes</h2>}
          <ul className="origins">
            {model.leanScene?.partitions?.map(({ agent, classes }) => (
              <li key={agent}>
                {agent && `${agent}: `}
                {classes.map((members) => `{${members.map((member) => `s${member}`).join(', ')}}`).join(' ')}
              </li>
            ))}
          </ul>
          <h2>States</h2>
          <ul className="origins">
            {keyed(model.origins).map(([index, node]) => (
              <li key={index}>
                s{index} is node <NodeLink node={node} />
              </li>
            ))}
          </ul>
        </div>
      </div>
      {model.word && (
        <TimingDiagram
          word={model.word}
          length={model.stateCount}
          drawn={model.origins.length}
          subformulas={model.subformulas}
          pointedAt={shown}
        />
      )}
      <p className="legend" aria-live="polite">
        {shown
          ? `${shown.text} holds ${
              shown.holdsAt.length > 0
                ? `at ${shown.holdsAt
                    .slice(0, 30)
                    .map((index) => `s${index}`)
                    .join(', ')}`
                : 'at no state shown'
            }.`
          : `A state shows its true atoms. ${partitions ? keyToOutlines(partitions.agents) : arrowKey} Point at a subformula to see where it holds.`}
      </p>
    </>
  );
}

/** Mounted only while the root is satisfiable, so it asks for the model once for each verdict. */
export default function FetchedModel({ noun, check }: { noun: string; check: Check }) {
  const impliedEdges = useView((view) => view.impliedEdges);
  const mostWidth = useView((view) => (view.presenting ? undefined : DESK_WIDTH));
  const [model, setModel] = useState<DrawnModel | string>(`Drawing the ${noun}…`);
  useEffect(() => {
    void requestModel().then(
      async (view) =>
        view &&
        setModel(
          typeof view === 'string'
            ? view
            : { ...view, drawing: await layOutModel(view, impliedEdges, measureText, mostWidth) },
        ),
    );
  }, [impliedEdges, mostWidth]);
  return typeof model === 'string' ? (
    <p className="empty-tab">{model}</p>
  ) : (
    <Model model={model} noun={noun} check={check} />
  );
}
