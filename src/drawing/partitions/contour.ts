/** The rim of a union of shapes, by marching squares over a grid of distances. */
import { type Bounds, boundsAround, type Point } from '../geometry';
import { distanceToSegment, grown } from './plane';

const STEP = 3;
/** A corner that lies this near to a straight line is dropped. */
const TOLERANCE = 0.15;

/** All points within `radius` of a core. */
export interface Shape {
  /** The core's bounds. */
  bounds: Bounds;
  distanceTo(point: Point): number;
  radius: number;
}

function simplified(polygon: Point[]): Point[] {
  const kept = [polygon[0]];
  let skipped: Point[] = [];
  for (let index = 1; index < polygon.length; index++) {
    const [last, next] = [kept[kept.length - 1], polygon[(index + 1) % polygon.length]];
    skipped.push(polygon[index]);
    if (skipped.every((point) => distanceToSegment(point, last, next) < TOLERANCE)) continue;
    kept.push(polygon[index]);
    skipped = [];
  }
  return kept;
}

/** One polygon for each piece of the union, and one for each hole in it. */
export function contourOf(shapes: readonly Shape[]): Point[][] {
  const reachOf = ({ bounds, radius }: Shape) => grown(bounds, radius + 2 * STEP);
  const { left, top, right, bottom } = boundsAround(shapes.map(reachOf));
  const columns = Math.ceil((right - left) / STEP) + 2;
  const pointAt = (cell: number) => ({ x: left + STEP * (cell % columns), y: top + STEP * Math.floor(cell / columns) });
  // Negative inside. The grid is kept only near the shapes, which may lie far apart.
  const depths = new Map<number, number>();
  for (const shape of shapes) {
    const reach = reachOf(shape);
    for (let row = Math.floor((reach.top - top) / STEP); top + row * STEP <= Math.min(reach.bottom, bottom); row++) {
      for (let column = Math.floor((reach.left - left) / STEP); left + column * STEP <= reach.right; column++) {
        const depth = shape.distanceTo({ x: left + column * STEP, y: top + row * STEP }) - shape.radius;
        const cell = row * columns + column;
        if (depth < (depths.get(cell) ?? 2 * STEP)) depths.set(cell, depth);
      }
    }
  }
  const depthAt = (cell: number) => depths.get(cell) ?? 2 * STEP;

  // The rim crosses each side of a square that has just one end inside. Sides are named by their ends.
  const sideOf = (a: number, b: number) => 2 * Math.min(a, b) + Number(Math.abs(a - b) > 1);
  const following = new Map<number, number>();
  for (const [cell, depth] of depths) {
    if (depth < -2 * STEP) continue;
    const corners = [cell, cell + 1, cell + 1 + columns, cell + columns];
    const isIn = (place: number) => depthAt(corners[place % 4]) < 0;
    const side = (place: number) => sideOf(corners[place % 4], corners[(place + 1) % 4]);
    for (let entry = 0; entry < 4; entry++) {
      if (isIn(entry) || !isIn(entry + 1)) continue;
      let exit = entry + 1;
      while (isIn(exit + 1)) exit++;
      following.set(side(entry), side(exit));
    }
  }
  const crossingOf = (side: number): Point => {
    const start = Math.floor(side / 2);
    const end = start + (side % 2 ? columns : 1);
    const [from, to, share] = [pointAt(start), pointAt(end), depthAt(start) / (depthAt(start) - depthAt(end))];
    return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
  };

  const polygons: Point[][] = [];
  for (const first of following.keys()) {
    const polygon: Point[] = [];
    for (let side = first, next = following.get(side); next !== undefined; side = next, next = following.get(side)) {
      polygon.push(crossingOf(side));
      following.delete(side);
    }
    polygons.push(simplified(polygon));
  }
  return polygons;
}
