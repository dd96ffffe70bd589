import type { Measure } from '../../drawing/font';
import { type Point, pointOn } from '../../drawing/geometry';
import type { Sketch } from '../../worker/models';
import { measureText } from '../graph/measure';

export const HALF_HEIGHT = 25;
const SAMPLES = 48;
const LONGEST_LABEL = 26;
const BENDS = [0, 44, -44, 90, -90, 140, -140, 200, -200, 280, -280];

export interface Box extends Point {
  halfWidth: number;
  title: string;
  atoms: string;
}

export interface Arrow {
  key: string;
  from: string;
  to: string;
  points: Point[];
  path: string;
  label: string;
  labelAt: Point;
  /** It stands for a game, a neighbourhood or the like, not for an edge. */
  isLink: boolean;
}

export interface Extent extends Point {
  width: number;
  height: number;
}

const shortened = (text: string) =>
  [...text].length > LONGEST_LABEL ? `${[...text].slice(0, LONGEST_LABEL - 1).join('')}…` : text;

export function boxesOf({ states }: Sketch, places: ReadonlyMap<string, Point>): Map<string, Box> {
  return new Map(
    states.map(({ name, atoms: all }) => {
      const [title, atoms] = [shortened(name), shortened(all.join(', '))];
      const halfWidth = Math.max(
        HALF_HEIGHT + 3,
        measureText(`${title} ✓`, 14, true) / 2 + 13,
        measureText(atoms, 13) / 2 + 15,
      );
      return [name, { x: 0, y: 0, ...places.get(name), halfWidth, title, atoms }];
    }),
  );
}

/** A box has round ends, so it is all that lies near a horizontal stroke. */
export const covers = (box: Box, { x, y }: Point, margin = 0): boolean =>
  Math.hypot(Math.max(0, Math.abs(x - box.x) - box.halfWidth + HALF_HEIGHT), y - box.y) < HALF_HEIGHT + margin;

function curve(from: Box, to: Box, bend: number): { points: Point[]; normal: Point } {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const normal = { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
  const points = Array.from({ length: SAMPLES + 1 }, (_, step) => {
    const t = step / SAMPLES;
    const along = (axis: keyof Point) =>
      from[axis] + t * (to[axis] - from[axis]) + 2 * t * (1 - t) * bend * normal[axis];
    return { x: along('x'), y: along('y') };
  });
  return { points, normal };
}

/** The points outside the box, the first of them on its rim. */
function leaving(box: Box, points: Point[]): Point[] {
  const first = points.findIndex((point) => !covers(box, point, 2));
  if (first <= 0) return points;
  let [inside, outside] = [points[first - 1], points[first]];
  for (let round = 0; round < 6; round++) {
    const middle = { x: (inside.x + outside.x) / 2, y: (inside.y + outside.y) / 2 };
    if (covers(box, middle, 2)) inside = middle;
    else outside = middle;
  }
  return [outside, ...points.slice(first + 1)];
}

function loopAt({ x, y }: Box, isBelow: boolean): Pick<Arrow, 'points' | 'labelAt'> {
  const out = (distance: number) => y + (isBelow ? 1 : -1) * (HALF_HEIGHT + distance);
  const polygon = [
    { x: x - 11, y: out(-1) },
    { x: x - 34, y: out(42) },
    { x: x + 34, y: out(42) },
    { x: x + 10, y: out(1) },
  ];
  return {
    points: Array.from({ length: SAMPLES + 1 }, (_, step) => pointOn(polygon, step / SAMPLES)),
    labelAt: { x, y: out(42) },
  };
}

/** An arrow bends to pass its opposite, and to keep clear of other states. */
function between(
  from: Box,
  to: Box,
  boxes: Box[],
  hasOpposite: boolean,
  labelWidth: number,
): Pick<Arrow, 'points' | 'labelAt'> {
  const others = boxes.filter((box) => box !== from && box !== to);
  const bends = BENDS.filter((bend) => !hasOpposite || bend > 0);
  const isClear = (bend: number) =>
    !curve(from, to, bend).points.some((point) => others.some((box) => covers(box, point, 12)));
  const bend = bends.find(isClear) ?? bends[0];
  const { points, normal } = curve(from, to, bend);
  const visible = leaving(to, leaving(from, points).toReversed()).toReversed();
  const middle = points[SAMPLES / 2];
  // A short label sits on its arrow, where it cannot be taken for a neighbour's.
  const away = labelWidth < 36 ? 0 : (bend < 0 ? -1 : 1) * (11 + (Math.abs(normal.x) * labelWidth) / 2);
  return {
    points: visible,
    labelAt: { x: middle.x + away * normal.x, y: middle.y + away * normal.y },
  };
}

const briefLabel = (labels: string[]) =>
  shortened(labels.map((one) => one || (labels.length > 1 ? '→' : '')).join(', '));

/** One arrow for each pair of states, labelled with all that leads along it. */
export function arrowsOf(
  { edges, links }: Sketch,
  boxes: Map<string, Box>,
  measure: Measure = measureText,
  labelOf = briefLabel,
): Arrow[] {
  const keyOf = (from: string, to: string) => JSON.stringify([from, to]);
  const pairs = new Map<string, { from: string; to: string; labels: Set<string>; isLink: boolean }>();
  const labelled = edges.map(({ from, to, relation, weight }) => ({
    from,
    to,
    label: [relation, weight].filter(Boolean).join(': '),
  }));
  for (const [index, { from, to, label }] of [...labelled, ...links].entries()) {
    const pair = pairs.get(keyOf(from, to)) ?? { from, to, labels: new Set<string>(), isLink: index >= edges.length };
    pairs.set(keyOf(from, to), { ...pair, labels: pair.labels.add(label) });
  }
  const all = [...boxes.values()];
  const middle = all.reduce((sum, { y }) => sum + y, 0) / all.length;
  return [...pairs].flatMap(([key, { from, to, labels, isLink }]) => {
    const [source, target] = [boxes.get(from), boxes.get(to)];
    if (!source || !target) return [];
    const label = labelOf([...labels]);
    const course =
      from === to
        ? loopAt(source, source.y > middle + 20)
        : between(source, target, all, pairs.has(keyOf(to, from)), measure(label, 13));
    const path = `M${course.points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ')}`;
    return [{ key, from, to, path, label, isLink, ...course }];
  });
}

/** The part of the plane to show. It stays as it was while all states are in it, so that nothing jumps. */
export function extentFor(
  boxes: Box[],
  size: { width: number; height: number },
  mostZoom: number,
  last?: Extent,
): Extent {
  const [left, right] = [
    Math.min(...boxes.map((box) => box.x - box.halfWidth)),
    Math.max(...boxes.map((box) => box.x + box.halfWidth)),
  ];
  const [top, bottom] = [Math.min(...boxes.map(({ y }) => y)), Math.max(...boxes.map(({ y }) => y))];
  const scale = Math.max(1 / mostZoom, (right - left + 90) / size.width, (bottom - top + 160) / size.height);
  const [width, height] = [size.width * scale, size.height * scale];
  const fitsLast =
    last &&
    Math.abs(last.width / last.height - width / height) < 0.01 &&
    last.width < 1.5 * width &&
    left - 25 > last.x &&
    right + 25 < last.x + last.width &&
    top - 55 > last.y &&
    bottom + 55 < last.y + last.height;
  return fitsLast ? last : { x: (left + right - width) / 2, y: (top + bottom - height) / 2, width, height };
}
