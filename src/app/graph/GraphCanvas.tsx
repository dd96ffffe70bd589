import { type KeyboardEvent, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { Drawing, Size } from '../../drawing/geometry';
import type { Scene } from '../../worker/protocol';
import { putOnShow } from '../state/drawings-store';
import { useTheme } from '../state/theme-store';
import { useView } from '../state/view-store';
import type { Emphasis } from './emphasis';
import { Key } from './Key';
import { neighbourOf } from './navigation';
import { Renderer } from './renderer';
import { inNextTask } from './scheduling';
import { type CameraMode, useCamera } from './use-camera';
import { ZOOMS } from './zooms';
import './graph.css';

const NO_FOCUS: number[] = [];

interface Props {
  name: string;
  /** When this changes, the drawing is another one, and the camera follows it again. Missing until one is drawn. */
  subject?: string;
  drawing: Drawing;
  keyEntries?: Scene['key'];
  emphasis: Emphasis;
  focus?: readonly number[];
  /** The focus is a loop, which should be seen whole. */
  isLoop?: boolean;
  /** Changes are shown at once, not animated. */
  still?: boolean;
  /** How small following may make the drawing, where the whole matters more than its text. */
  leastZoom?: number;
  /** The drawing will not grow downwards, so it may stand in the middle. */
  isCentred?: boolean;
  /** A click or an arrow key. `formula` is that of the line under the pointer. */
  onActivate(id?: number, formula?: number): void;
  /** A double click. */
  onOpen?(id: number): void;
  onResize?(size: Size): void;
}

export function GraphCanvas({
  name,
  subject,
  drawing,
  keyEntries,
  emphasis,
  focus = NO_FOCUS,
  isLoop = false,
  still = false,
  leastZoom,
  isCentred = false,
  onActivate,
  onOpen,
  onResize,
}: Props) {
  const canvas = useRef<HTMLDivElement>(null);
  const layer = useRef<HTMLDivElement>(null);
  const [renderer, setRenderer] = useState<Renderer>();
  const [mode, setMode] = useState<CameraMode>('follow');
  const [followed, setFollowed] = useState(subject);
  if (followed !== subject) {
    setFollowed(subject);
    if (followed !== undefined) setMode('follow');
  }
  const presenting = useView((view) => view.presenting);
  const tap = useEffectEvent(onActivate);
  const doubleTap = useEffectEvent((id: number) => onOpen?.(id));
  const resized = useEffectEvent((size: Size) => onResize?.(size));

  useEffect(() => putOnShow({ name, drawing, key: keyEntries }), [name, drawing, keyEntries]);
  useEffect(() => renderer?.setStill(still), [renderer, still]);
  useEffect(() => renderer?.draw(drawing), [renderer, drawing]);
  useEffect(() => {
    if (drawing.nodes.length > 0) renderer?.emphasise(emphasis);
  }, [renderer, drawing, emphasis]);
  const isEmpty = drawing.nodes.length === 0;
  useEffect(() => {
    if (isEmpty) setMode('follow');
  }, [isEmpty]);
  const zooms = presenting ? ZOOMS.hall : ZOOMS.desk;
  const range = useMemo(() => ({ ...zooms, min: leastZoom ?? zooms.min }), [zooms, leastZoom]);
  const camera = useCamera(renderer, mode, {
    drawing,
    focus,
    isLoop,
    selected: emphasis.selected,
    range,
    isCentred,
  });

  // Cytoscape is slow to start, so it does that apart from the task that has built the page around it.
  const [mayStart, setMayStart] = useState(false);
  useEffect(() => inNextTask(() => setMayStart(true)), []);
  useEffect(() => {
    if (!mayStart || !canvas.current || !layer.current) return;
    const created = new Renderer(canvas.current, layer.current, {
      tap: (id, formula) => tap(id, formula),
      doubleTap: (id) => doubleTap(id),
      userMoved: () => setMode('free'),
    });
    const unsubscribe = useTheme.subscribe(() => created.restyle());
    const observer = new ResizeObserver(() => {
      created.resize();
      resized(created.size);
      camera.resized((count) => count + 1);
    });
    observer.observe(canvas.current);
    setRenderer(created);
    return () => {
      unsubscribe();
      observer.disconnect();
      created.destroy();
    };
  }, [mayStart, camera.resized]);

  const onKeyDown = (event: KeyboardEvent) => {
    const next = presenting ? undefined : neighbourOf(drawing, emphasis.selected, event.key);
    if (next === undefined) return;
    event.preventDefault();
    onActivate(next);
  };
  const zoomBy = (factor: number) => () => {
    setMode('free');
    camera.zoomBy(factor);
  };

  return (
    <>
      <div className="graph">
        <div
          className="graph-view"
          role="application"
          aria-label={`${name}. Arrow keys move between nodes.`}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the focus and handles the arrow keys
          tabIndex={0}
          onKeyDown={onKeyDown}
        >
          <div ref={canvas} className="graph-canvas" />
          <div ref={layer} className="graph-layer" aria-hidden />
        </div>
        <div className="graph-tools">
          {mode !== 'follow' && (
            <button type="button" onClick={() => setMode('follow')}>
              Follow
            </button>
          )}
          <button type="button" onClick={() => setMode('fit')}>
            Fit
          </button>
          <button type="button" aria-label="Zoom out" onClick={zoomBy(1 / 1.3)}>
            −
          </button>
          <button type="button" aria-label="Zoom in" onClick={zoomBy(1.3)}>
            +
          </button>
        </div>
      </div>
      <Key entries={keyEntries} />
    </>
  );
}
