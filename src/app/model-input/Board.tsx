import {
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Point } from '../../drawing/geometry';
import { keyToOutlines } from '../../drawing/partitions/looks';
import { useView } from '../state/view-store';
import { Arrowhead } from './Arrowhead';
import { Classes } from './Classes';
import type { DrawingActions } from './drawing-actions';
import { select, useBoard } from './model-store';
import { StateShape } from './StateShape';
import { arrowsOf, boxesOf, covers, type Extent, extentFor, HALF_HEIGHT } from './shapes';
import { useExport } from './use-export';

const MOST_ZOOM = { desk: 1.18, hall: 2.2 };
const STEP = 15;
/** A finger that moves less than this has tapped. */
const SLACK = 6;
const DIRECTIONS = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

/** A pointer that is down on a state, or on its handle for edges. */
interface Drag {
  kind: 'state' | 'edge';
  state: string;
  start: Point;
  now: Point;
  hasMoved: boolean;
}

export function Board({
  actions,
  selected,
  onRename,
}: {
  actions: DrawingActions;
  selected: string;
  onRename(): void;
}) {
  const { sketch, places, palette } = actions;
  const marks = useBoard((board) => board.marks);
  useExport(actions, marks);
  const presenting = useView((view) => view.presenting);
  const svg = useRef<SVGSVGElement>(null);
  const [size, setSize] = useState({ width: 600, height: 400 });
  const [drag, setDrag] = useState<Drag>();
  const [waiting, setWaiting] = useState<string>();
  const source = waiting !== undefined && places.has(waiting) ? waiting : undefined;

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => contentRect.width > 0 && setSize(contentRect));
    if (svg.current) observer.observe(svg.current);
    return () => observer.disconnect();
  }, []);

  const resting = useMemo(() => boxesOf(sketch, places), [sketch, places]);
  const [lastExtent, setLastExtent] = useState<Extent>();
  const extent = extentFor([...resting.values()], size, MOST_ZOOM[presenting ? 'hall' : 'desk'], lastExtent);
  if (extent.x !== lastExtent?.x || extent.y !== lastExtent.y || extent.width !== lastExtent.width)
    setLastExtent(extent);

  const boxes = useMemo(() => {
    const box = drag?.kind === 'state' && drag.hasMoved && resting.get(drag.state);
    if (!box) return resting;
    const moved = { ...box, x: box.x + drag.now.x - drag.start.x, y: box.y + drag.now.y - drag.start.y };
    return new Map(resting).set(drag.state, moved);
  }, [resting, drag]);
  const arrows = useMemo(() => arrowsOf(sketch, boxes), [sketch, boxes]);

  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.current?.getScreenCTM()?.inverse());
    return { x, y };
  };
  const stateAt = (point: Point) => [...boxes].find(([, box]) => covers(box, point, 8))?.[0];

  function grab(event: PointerEvent, kind: Drag['kind'], state: string) {
    if (event.button !== 0) return;
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ kind, state, start: pointOf(event), now: pointOf(event), hasMoved: false });
  }

  function follow(event: PointerEvent) {
    if (!drag) return;
    const now = pointOf(event);
    setDrag({
      ...drag,
      now,
      hasMoved: drag.hasMoved || Math.hypot(now.x - drag.start.x, now.y - drag.start.y) > SLACK,
    });
  }

  function activate(state: string) {
    const pick = marks.picks?.get(sketch.states.findIndex(({ name }) => name === state));
    setWaiting(undefined);
    if (source !== undefined) actions.connect(source, state);
    else if (pick) pick();
    else select(state);
  }

  function drop(event: PointerEvent) {
    if (!drag) return;
    setDrag(undefined);
    const { kind, state, hasMoved } = drag;
    const [target, box] = [stateAt(pointOf(event)), boxes.get(state)];
    if (kind === 'state' && !hasMoved) activate(state);
    else if (kind === 'state' && box) actions.move(state, box);
    else if (!hasMoved) setWaiting(source === undefined ? state : undefined);
    else if (target !== undefined) actions.connect(state, target);
  }

  function press(event: KeyboardEvent, state: string) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [direction, place] = [DIRECTIONS.get(event.key), places.get(state)];
    const key = event.key.toLowerCase();
    if (direction && place)
      actions.move(state, { x: place.x + STEP * direction.x, y: place.y + STEP * direction.y }, `move ${state}`);
    else if (key === 'enter' || key === ' ') activate(state);
    else if (key === 'e' && palette.hasEdges) setWaiting(state);
    else if (key === 'escape') setWaiting(undefined);
    else if (key === 'n') void actions.addState();
    else if (key === 'i') void actions.apply({ kind: 'setInitial', state });
    else if (key === 'f2') {
      select(state);
      onRename();
    } else if (key === 'delete' || key === 'backspace') {
      const others = [...(svg.current?.querySelectorAll<SVGElement>('.drawn-state') ?? [])];
      others.find((other) => other !== event.currentTarget)?.focus();
      void actions.apply({ kind: 'deleteState', state });
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const handled = palette.hasEdges ? boxes.get(source ?? selected) : undefined;
  const removed = new Set(marks.removed?.map((state) => sketch.states[state]?.name));
  const pulled = drag?.kind === 'edge' && drag.hasMoved ? drag : undefined;
  return (
    <>
      {/* biome-ignore lint/a11y/useSemanticElements: a fieldset cannot hold a drawing. */}
      <svg
        ref={svg}
        className="model-drawing"
        role="group"
        aria-label="Drawing of the model"
        viewBox={`${extent.x} ${extent.y} ${extent.width} ${extent.height}`}
        onPointerDown={() => setWaiting(undefined)}
        onPointerMove={follow}
        onPointerUp={drop}
        onPointerCancel={() => setDrag(undefined)}
        onDoubleClick={(event) => event.target === svg.current && actions.addState(pointOf(event))}
      >
        <Arrowhead />
        <Classes sketch={sketch} boxes={boxes} removed={marks.removed} />
        {arrows.map(({ key, from, to, path, label, labelAt, isLink }) => (
          <g
            key={key}
            className="drawn-arrow"
            data-removed={removed.has(from) || removed.has(to) || undefined}
            onPointerDown={() => select(from)}
          >
            <path className="reach" d={path} />
            <path className={isLink ? 'stroke dashed' : 'stroke'} d={path} markerEnd="url(#model-arrowhead)" />
            <text {...labelAt}>{label}</text>
          </g>
        ))}
        {sketch.states.map(({ name, sort }, index) => {
          const box = boxes.get(name);
          return (
            box && (
              <StateShape
                key={name}
                {...{ box, index, name, sort, marks }}
                isInitial={index === sketch.initial}
                isSelected={name === selected}
                onPointerDown={(event) => grab(event, 'state', name)}
                onKeyDown={(event) => press(event, name)}
              />
            )
          );
        })}
        {pulled && (
          <path
            className="stroke pulled"
            d={`M${pulled.start.x},${pulled.start.y} L${pulled.now.x},${pulled.now.y}`}
            markerEnd="url(#model-arrowhead)"
          />
        )}
        {handled && (
          <g
            className="edge-handle"
            data-waiting={source !== undefined || undefined}
            transform={`translate(${handled.x + handled.halfWidth + 7} ${handled.y + HALF_HEIGHT + 3}) scale(${Math.max(1, extent.width / size.width)})`}
            onPointerDown={(event) => grab(event, 'edge', source ?? selected)}
          >
            <title>{`Drag to a state to ${actions.joinsClasses ? 'join their classes' : 'add an edge'}`}</title>
            <circle className="reach" r={17} />
            <circle r={11} />
            <text>→</text>
          </g>
        )}
      </svg>
      {sketch.partitions.length > 0 && (
        <p className="board-legend board-key">{keyToOutlines(sketch.partitions.map(({ relation }) => relation))}</p>
      )}
      <p className="board-legend" aria-live="polite">
        {source === undefined
          ? marks.legend
          : `Choose the state that the edge from ${source} leads to. Escape cancels.`}
      </p>
    </>
  );
}
