/** Plane geometry for outlines. A polygon is its corners in order. */
import type { Bounds, Point } from '../geometry';

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function distanceToSegment({ x, y }: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((x - from.x - along * dx) ** 2 + (y - from.y - along * dy) ** 2);
}

export const distanceToBox = ({ x, y }: Point, { left, top, right, bottom }: Bounds): number =>
  Math.sqrt(Math.max(left - x, 0, x - right) ** 2 + Math.max(top - y, 0, y - bottom) ** 2);

export const grown = ({ left, top, right, bottom }: Bounds, by: number): Bounds => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

export const boundsOfPoint = ({ x, y }: Point): Bounds => ({ left: x, right: x, top: y, bottom: y });

export const sidesOf = (polygon: readonly Point[]): [Point, Point][] =>
  polygon.map((corner, index) => [corner, polygon[(index + 1) % polygon.length]]);

export function isInside({ x, y }: Point, polygon: readonly Point[]): boolean {
  const crossed = sidesOf(polygon).filter(
    ([a, b]) => a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y),
  );
  return crossed.length % 2 === 1;
}

/** Andrew's monotone chain. */
export function convexHull(points: readonly Point[]): Point[] {
  const turnsLeft = (a: Point, b: Point, c: Point) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x) > 1e-6;
  const half = (ordered: Point[]) => {
    const chain: Point[] = [];
    for (const point of ordered) {
      while (chain.length > 1 && !turnsLeft(chain[chain.length - 2], chain[chain.length - 1], point)) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** The polygons as the data of an SVG path. */
export const pathOf = (polygons: readonly Point[][]): string =>
  polygons.map((corners) => `M${corners.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}Z`).join('');
