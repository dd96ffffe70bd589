/** Where the states of a partition model stand: the members of a class near each other, and all others apart. */
import type { Point, Size } from '../geometry';

/** One step of each of three agents, in cells. These are the edges of a cube, seen from above and from the right. */
const CUBE_EDGES: Point[] = [
  { x: 2.2, y: 0 },
  { x: 0, y: 1.7 },
  { x: 1, y: 0.85 },
];
const ROUNDS = 120;
const GOLDEN_ANGLE = 2.4;
/** In cells: the distance of two states that share a class, and the least distance of any two. */
const [NEAR, LEAST] = [1.3, 1.2];

type Partitions = readonly (readonly number[][])[];

/** As textbooks draw the muddy children: each of three agents is a direction. Undefined if the model is not like that. */
function cubePlaces(count: number, partitions: Partitions): Point[] | undefined {
  if (partitions.length !== CUBE_EDGES.length || partitions.flat().some(({ length }) => length > 2)) return undefined;
  // A corner has one bit for each agent, which changes between two states that the agent confuses.
  const corners = new Map([[0, 0]]);
  for (const [state, corner] of corners) {
    for (const [agent, classes] of partitions.entries()) {
      const other = classes.find((members) => members.includes(state))?.find((member) => member !== state);
      if (other === undefined) continue;
      if (!corners.has(other)) corners.set(other, corner ^ (1 << agent));
      if (corners.get(other) !== (corner ^ (1 << agent))) return undefined;
    }
  }
  // With fewer than five corners there is at most one face, which needs no perspective.
  if (count < 5 || new Set(corners.values()).size < count) return undefined;
  return Array.from({ length: count }, (_, state) =>
    CUBE_EDGES.filter((_, agent) => (corners.get(state) ?? 0) & (1 << agent)).reduce(
      (sum, { x, y }) => ({ x: sum.x + x, y: sum.y + y }),
      { x: 0, y: 0 },
    ),
  );
}

/** The lengths of the shortest ways through classes. A large class needs more room, so it is further across. */
function distancesIn(count: number, partitions: Partitions): number[][] {
  const far = Array.from({ length: count }, (_, a) =>
    Array.from({ length: count }, (_, b) => (a === b ? 0 : Infinity)),
  );
  for (const members of partitions.flat()) {
    const across = NEAR * Math.max(1, 0.55 * Math.sqrt(members.length));
    for (const a of members) for (const b of members) far[a][b] = Math.min(far[a][b], across);
  }
  for (const [via, onward] of far.entries())
    for (const row of far) for (let to = 0; to < count; to++) row[to] = Math.min(row[to], row[via] + onward[to]);
  const apart = NEAR + Math.max(...far.flat().filter(Number.isFinite)) / 2;
  return far.map((row) => row.map((length) => (Number.isFinite(length) ? length : apart)));
}

/**
 * Moves each pair towards its distance by ever smaller steps, as in Zheng, Pawar and Goodman's “Graph Drawing by
 * Stochastic Gradient Descent”, but in a fixed order, so that a model is always drawn alike.
 */
function relaxedPlaces(far: number[][]): Point[] {
  const places = far.map((_, state) => ({
    x: Math.sqrt(state) * Math.cos(GOLDEN_ANGLE * state),
    y: Math.sqrt(state) * Math.sin(GOLDEN_ANGLE * state),
  }));
  const pull = (a: Point, b: Point, wanted: number, strength: number) => {
    const [dx, dy] = [a.x - b.x || 1e-3, a.y - b.y];
    const share = (strength * (1 - wanted / Math.sqrt(dx * dx + dy * dy))) / 2;
    [a.x, a.y, b.x, b.y] = [a.x - share * dx, a.y - share * dy, b.x + share * dx, b.y + share * dy];
  };
  const pairs = far.flatMap((row, a) => row.slice(0, a).map((wanted, b) => ({ a: places[a], b: places[b], wanted })));
  const firstRate = Math.max(...far.flat()) ** 2;
  for (let round = 0; round < ROUNDS; round++) {
    const rate = firstRate * (0.02 / firstRate) ** (round / ROUNDS);
    for (const { a, b, wanted } of round % 2 ? pairs : pairs.toReversed())
      pull(a, b, wanted, Math.min(1, rate / wanted ** 2));
  }
  for (let round = 0; round < ROUNDS; round++) {
    const crowded = pairs.filter(({ a, b }) => Math.hypot(a.x - b.x, a.y - b.y) < LEAST);
    if (crowded.length === 0) break;
    for (const { a, b } of crowded) pull(a, b, 1.03 * LEAST, 1);
  }
  return places;
}

/** Turned so that the longest extent runs across the page, with the first state on the left. */
function levelled(places: Point[]): Point[] {
  const mean = (value: (place: Point) => number) => places.reduce((sum, one) => sum + value(one), 0) / places.length;
  const [midX, midY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const centred = places.map(({ x, y }) => ({ x: x - midX, y: y - midY }));
  const spread = mean(({ x, y }) => (x - midX) ** 2 - (y - midY) ** 2);
  const skew = 2 * mean(({ x, y }) => (x - midX) * (y - midY));
  // A triangle or a square has no longest extent, and stands on the side from its first state to its second.
  const isRound = places.length > 1 && Math.hypot(spread, skew) < 0.05;
  const angle = isRound
    ? Math.atan2(places[1].y - places[0].y, places[1].x - places[0].x)
    : Math.atan2(skew, spread) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = centred.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
  const [first] = turned;
  return turned.map(({ x, y }) => ({ x: first.x > 0 ? -x : x, y: first.y > 0 ? -y : y }));
}

/**
 * The centres of the states, given each agent's classes, and the room that one state needs with its rings. A model that
 * would be wider than `mostWidth` runs down the page.
 */
export function placeByClasses(count: number, partitions: Partitions, cell: Size, mostWidth = Infinity): Point[] {
  if (count === 1) return [{ x: 0, y: 0 }];
  const places = cubePlaces(count, partitions) ?? levelled(relaxedPlaces(distancesIn(count, partitions)));
  const across = places.map(({ x }) => x);
  const isTurned = (Math.max(...across) - Math.min(...across) + 1) * cell.width > mostWidth;
  return places.map(({ x, y }) => ({
    x: Math.round((isTurned ? y : x) * cell.width),
    y: Math.round((isTurned ? x : y) * cell.height),
  }));
}
