import {
  type Bounds,
  centreOf,
  CAMERA_PADDING as PADDING,
  type Point,
  type Size,
  zoomToFit,
} from '../../drawing/geometry';

export interface Viewport {
  zoom: number;
  pan: Point;
}

/** The zooms between which following keeps text readable. */
export interface ZoomRange {
  min: number;
  max: number;
}

const BELOW_BUTTONS = 64;
/** On a narrower canvas even the root would reach the zoom buttons. */
const NARROW = 480;

/**
 * Shows everything if it can be read at that size, and otherwise as much as fits around `focus`. With `isCentred`, a
 * drawing that fits stands in the middle instead of at the top.
 */
export function framing(all: Bounds, focus: Bounds, size: Size, range: ZoomRange, isCentred = false): Viewport {
  const zoom = Math.max(range.min, Math.min(range.max, zoomToFit(all, size)));
  const slide = (length: number, from: number, to: number, wanted: number, margin = PADDING) =>
    Math.min(margin - zoom * from, Math.max(length - PADDING - zoom * to, length / 2 - zoom * wanted));
  const fitsAcross = zoom * (all.right - all.left) <= size.width - 2 * PADDING + 1;
  const x = fitsAcross
    ? size.width / 2 - zoom * centreOf(all).x
    : slide(size.width, all.left, all.right, centreOf(focus).x);
  if (isCentred && zoom * (all.bottom - all.top) <= size.height - 2 * PADDING + 1)
    return { zoom, pan: { x, y: size.height / 2 - zoom * centreOf(all).y } };
  // A tree grows down from the top, but a flat drawing would sit there under the zoom buttons.
  const isFlat = all.right - all.left > 2.5 * (all.bottom - all.top) && zoom * (all.bottom - all.top) < size.height / 2;
  const y =
    isFlat && zoom * (all.right - all.left) > size.width / 2
      ? Math.min(BELOW_BUTTONS - zoom * all.top, size.height / 2 - zoom * centreOf(all).y)
      : slide(size.height, all.top, all.bottom, centreOf(focus).y, size.width < NARROW ? BELOW_BUTTONS : PADDING);
  return { zoom, pan: { x, y } };
}

export function isInView(
  { left, top, right, bottom }: Bounds,
  { zoom, pan }: Viewport,
  { width, height }: Size,
): boolean {
  return (
    zoom * left + pan.x >= 0 &&
    zoom * right + pan.x <= width &&
    zoom * top + pan.y >= 0 &&
    zoom * bottom + pan.y <= height
  );
}

/** The viewport at `zoom` that has `point` in its middle. */
export const centredOn = (point: Point, zoom: number, { width, height }: Size): Viewport => ({
  zoom,
  pan: { x: width / 2 - zoom * point.x, y: height / 2 - zoom * point.y },
});
