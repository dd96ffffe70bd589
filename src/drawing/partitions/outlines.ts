/**
 * An outline around each class of states. It is the convex hull where that holds no other state. Otherwise each member
 * gets a ring, and narrow bands join the rings, as in Dinkla, van Kreveld, Speckmann and Westenberg's “Kelp Diagrams”.
 */
import type { Measure } from '../font';
import { type Bounds, boundsAround, centreOf, EDGE_LABEL_SIZE, type Outline, type Point } from '../geometry';
import { contourOf, type Shape } from './contour';
import {
  boundsOfPoint,
  convexHull,
  distance,
  distanceToBox,
  distanceToSegment,
  grown,
  isInside,
  sidesOf,
} from './plane';

/** The innermost ring's distance from its state, and each further ring's from the one before. */
const RING = { first: 8, further: 5 };
const HALF_BAND = 9;
const BENDS = [0, 70, -70, 140, -140, 220, -220, 320, -320];
const SAMPLES = 20;
/** With more agents than this, the hulls of pairs would cover each other, so they are bands. */
const MOST_AGENTS_WITH_WIDE_PAIRS = 2;

/** The room around a state that the rings of so many agents take. */
export const ringRoom = (agents: number): number => RING.first + RING.further * (Math.min(agents, 6) - 1);

/** Where the states are. Each is a box whose corners have this radius. */
export interface Boxes {
  bounds: readonly Bounds[];
  radius: number;
}

interface Class {
  agent: number;
  members: number[];
  /** Counted from the innermost. Classes that share a state have different rings. */
  ring: number;
}

/** Small classes come first, so that one which lies within another is drawn within it. */
function withRings(partitions: readonly { classes: number[][] }[]): Class[] {
  const taken = new Map<number, number[]>();
  return partitions
    .flatMap(({ classes }, agent) => classes.filter(({ length }) => length > 1).map((members) => ({ agent, members })))
    .sort((a, b) => a.members.length - b.members.length)
    .map(({ agent, members }) => {
      const used = new Set(members.flatMap((state) => taken.get(state) ?? []));
      let ring = 0;
      while (used.has(ring)) ring++;
      for (const state of members) taken.set(state, [...(taken.get(state) ?? []), ring]);
      return { agent, members, ring };
    });
}

function rimOf(box: Bounds, radius: number, gap: number): Point[] {
  const core = grown(box, -radius);
  return Array.from({ length: 40 }, (_, index) => {
    const quarter = Math.floor(index / 10);
    const angle = ((quarter + (index % 10) / 9) * Math.PI) / 2;
    return {
      x: (quarter === 0 || quarter === 3 ? core.right : core.left) + (radius + gap) * Math.cos(angle),
      y: (quarter < 2 ? core.bottom : core.top) + (radius + gap) * Math.sin(angle),
    };
  });
}

/** The flattest curve between two states that keeps clear of the others, or failing that the one that touches fewest. */
function courseOf(from: Point, to: Point, others: Bounds[], clearance: number): Point[] {
  const length = distance(from, to) || 1;
  const curve = (bend: number) =>
    Array.from({ length: SAMPLES + 1 }, (_, step) => {
      const t = step / SAMPLES;
      const aside = (2 * t * (1 - t) * bend) / length;
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      return { x: from.x + t * dx + aside * dy, y: from.y + t * dy - aside * dx };
    });
  let best = { points: curve(0), touched: Infinity };
  for (const bend of BENDS) {
    const points = curve(bend);
    const touched = others.filter((box) => points.some((point) => distanceToBox(point, box) < clearance)).length;
    if (touched < best.touched) best = { points, touched };
    if (touched === 0) break;
  }
  return best.points;
}

/** The pairs of a shortest tree through the members, by Prim's algorithm. */
function treeOf(members: number[], centres: Point[]): [number, number][] {
  const gap = ([a, b]: [number, number]) => distance(centres[a], centres[b]);
  const tree: [number, number][] = [];
  for (let offers = members.slice(1).map((state): [number, number] => [members[0], state]); offers.length > 0; ) {
    const shortest = offers.reduce((best, offer) => (gap(offer) < gap(best) ? offer : best));
    tree.push(shortest);
    offers = offers
      .filter((offer) => offer !== shortest)
      .map((offer) => (gap([shortest[1], offer[1]]) < gap(offer) ? [shortest[1], offer[1]] : offer));
  }
  return tree;
}

/** A class's polygons, and the spots where its agent's name may stand, the best first. */
interface Figure {
  polygons: Point[][];
  spots: Point[];
}

const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + share * (to.x - from.x),
  y: from.y + share * (to.y - from.y),
});

function figureOf({ members, ring }: Class, inner: Class[], { bounds, radius }: Boxes, mayBeHull: boolean): Figure {
  const gap = RING.first + RING.further * ring;
  const others = bounds.filter((_, state) => !members.includes(state));
  if (mayBeHull) {
    const hull = convexHull(members.flatMap((state) => rimOf(bounds[state], radius, gap)));
    const extent = boundsAround(hull.map(boundsOfPoint));
    const isTouched = (box: Bounds) =>
      rimOf(box, radius, RING.first).some((point) => distanceToBox(point, extent) === 0 && isInside(point, hull));
    if (!others.some(isTouched)) {
      const longest = sidesOf(hull).sort((a, b) => distance(...b) - distance(...a));
      const spots = [0.5, 0.35, 0.65].flatMap((share) => longest.slice(0, 6).map((side) => between(...side, share)));
      return { polygons: [hull], spots };
    }
  }
  const shapes = members.map((state): Shape => {
    const core = grown(bounds[state], -radius);
    return { bounds: core, distanceTo: (point) => distanceToBox(point, core), radius: radius + gap };
  });
  const centres = bounds.map(centreOf);
  const courses = treeOf(members, centres).map((ends) => {
    const beside = inner.filter((other) => ends.every((end) => other.members.includes(end))).length;
    const points = courseOf(centres[ends[0]], centres[ends[1]], others, HALF_BAND + 2 * RING.first);
    for (const [from, to] of sidesOf(points).slice(0, -1))
      shapes.push({
        bounds: boundsAround([from, to].map(boundsOfPoint)),
        distanceTo: (point) => distanceToSegment(point, from, to),
        radius: HALF_BAND + RING.further * beside,
      });
    return points;
  });
  const spots = [10, 9, 11, 8, 12, 7, 13, 6, 14].flatMap((step) => courses.slice(0, 4).map((points) => points[step]));
  return { polygons: contourOf(shapes), spots };
}

/** An outline for each class of two states or more, with a place for its agent's name. */
export function outlinesOf(
  partitions: readonly { agent: string; classes: number[][] }[],
  boxes: Boxes,
  measure: Measure,
): Outline[] {
  const classes = withRings(partitions);
  const figures = classes.map((own, index) => {
    const mayBeHull = own.members.length > 2 || partitions.length <= MOST_AGENTS_WITH_WIDE_PAIRS;
    const figure = figureOf(own, classes.slice(0, index), boxes, mayBeHull);
    const corners = figure.polygons.flat();
    return { ...figure, sides: figure.polygons.flatMap(sidesOf), extent: boundsAround(corners.map(boundsOfPoint)) };
  });
  const obstacles = [...boxes.bounds];
  return classes.map(({ agent, members }, index) => {
    const { polygons, spots } = figures[index];
    const name = partitions[agent].agent;
    const halfWidth = measure(name, EDGE_LABEL_SIZE, true) / 2;
    // A name keeps off the states and the other names first of all, and then off the other outlines.
    const roomAt = (spot: Point) => {
      const toText = obstacles.reduce((least, box) => Math.min(least, distanceToBox(spot, box) - halfWidth), 20);
      const toLines = figures
        .filter(({ extent }, other) => other !== index && distanceToBox(spot, extent) < 16)
        .flatMap(({ sides }) => sides)
        .reduce((least, side) => Math.min(least, distanceToSegment(spot, ...side)), 16);
      return Math.round(2 * toText + toLines);
    };
    const rooms = spots.map(roomAt);
    const label = spots[rooms.indexOf(Math.max(...rooms))];
    const box = { left: label.x - halfWidth, right: label.x + halfWidth, top: label.y - 8, bottom: label.y + 8 };
    obstacles.push(box);
    return { agent, name, members, polygons, label, bounds: boundsAround([figures[index].extent, box]) };
  });
}
