import { useEffect, useRef, useState } from 'react';
import { boundsAround, centreOf, type Drawing, zoomToFit } from '../../drawing/geometry';
import { centredOn, framing, isInView, type ZoomRange } from './camera';
import { type Renderer, ZOOM_LIMITS } from './renderer';

interface Subject {
  drawing: Drawing;
  /** The nodes to keep in view while following. */
  focus: readonly number[];
  /** Set if the focus is a loop. */
  isLoop: boolean;
  selected?: number;
  range: ZoomRange;
  isCentred: boolean;
}

/** To show all that a sentence is about, the text may get this much smaller than is good to read. A loop needs more. */
const FOR_THE_SUBJECT = { step: 0.7, loop: 0.3 };

/** What the camera keeps in view as the drawing changes: its focus, the whole of it, or whatever the user moved to. */
export type CameraMode = 'follow' | 'fit' | 'free';

export function useCamera(
  renderer: Renderer | undefined,
  mode: CameraMode,
  { drawing, focus, isLoop, selected, range, isCentred }: Subject,
) {
  const [resizes, setResizes] = useState(0);
  const lastFramed = useRef<{ resizes: number; selected?: number }>(undefined);

  useEffect(() => {
    if (!renderer || drawing.nodes.length === 0) return;
    const { size, viewport } = renderer;
    const last = lastFramed.current;
    const chosen = drawing.nodes.find(({ node }) => node.id === selected);
    const newlyChosen = last?.selected === selected ? undefined : chosen;
    lastFramed.current = { resizes, selected: chosen && selected };
    const glides = last?.resizes === resizes;
    if (mode === 'fit') {
      renderer.lookAt(
        framing(drawing.bounds, drawing.bounds, size, { ...range, min: ZOOM_LIMITS.min }, isCentred),
        glides,
      );
    } else if (mode === 'follow') {
      const subjects = newlyChosen ? [newlyChosen] : drawing.nodes.filter(({ node }) => focus.includes(node.id));
      const around = boundsAround(subjects);
      const needed = subjects.length > 1 ? zoomToFit(around, size) : range.min;
      const showsAll = subjects.length > 0 && needed >= FOR_THE_SUBJECT[isLoop ? 'loop' : 'step'] * range.min;
      const foremost = drawing.nodes.find(({ node }) => node.id === focus.at(-1));
      const wanted = showsAll ? around : (foremost ?? drawing.nodes[0]);
      const min = showsAll ? Math.min(range.min, needed) : range.min;
      const next = framing(drawing.bounds, wanted, size, { ...range, min }, isCentred);
      const staysPut =
        glides &&
        next.zoom === range.min &&
        viewport.zoom === range.min &&
        newlyChosen &&
        isInView(newlyChosen, viewport, size);
      if (!staysPut) renderer.lookAt(next, glides);
    } else if (newlyChosen && !(glides && isInView(newlyChosen, viewport, size))) {
      // A node that was in view stays under the pointer that clicked it.
      renderer.lookAt(centredOn(centreOf(newlyChosen), viewport.zoom, size), true);
    }
  }, [renderer, drawing, focus, isLoop, selected, mode, range, isCentred, resizes]);

  return {
    resized: setResizes,
    zoomBy(factor: number) {
      if (!renderer) return;
      const { size, viewport } = renderer;
      const middle = {
        x: (size.width / 2 - viewport.pan.x) / viewport.zoom,
        y: (size.height / 2 - viewport.pan.y) / viewport.zoom,
      };
      renderer.lookAt(
        centredOn(middle, Math.min(ZOOM_LIMITS.max, Math.max(ZOOM_LIMITS.min, factor * viewport.zoom)), size),
        true,
      );
    },
  };
}
