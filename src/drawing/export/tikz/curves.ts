import { type Point, piecesOf, pointOn, towards } from '../../geometry';

/** A cubic Bézier curve, or a straight line if it has no controls. */
export interface Stroke {
  from: Point;
  controls?: [Point, Point];
  to: Point;
}

/** How far a stroke may stray from the edge as it is drawn, in pixels. */
const TOLERANCE = 1.5;
const SAMPLE_SPACING = 6;
const MOST_SAMPLES_OF_A_PIECE = 8;
const ROUNDS = 6;
/** A curve that misses by this many pixels is not worth further rounds. */
const HOPELESS = 10;

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const dot = (a: Point, b: Point) => a.x * b.x + a.y * b.y;
const distance = (a: Point, b: Point) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

function samplesOf(points: Point[]): Point[] {
  const all = piecesOf(points).flatMap(({ from, control, to }) => {
    const length = distance(from, control) + distance(control, to);
    const count = Math.min(MOST_SAMPLES_OF_A_PIECE, Math.ceil(length / SAMPLE_SPACING));
    return Array.from({ length: count }, (_, index) => pointOn([from, control, to], index / count));
  });
  return [...(all.length > 0 ? all : [points[0]]), points[points.length - 1]];
}

function distanceToSegment(point: Point, a: Point, b: Point): number {
  const share = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (distance(a, b) ** 2 || 1);
  return distance(point, towards(a, b, Math.max(0, Math.min(1, share))));
}

/** The controls, along the tangents at the two ends, with the least squares of error if each sample is met at its time. */
function controlsFor(samples: Point[], times: number[]): [Point, Point] | undefined {
  const [from, to] = [samples[0], samples[samples.length - 1]];
  const [afterStart, beforeEnd] = [samples[1], samples[samples.length - 2]];
  const [out, back] = [minus(afterStart, from), minus(beforeEnd, to)];
  let [outs, mixed, backs, outRest, backRest] = [0, 0, 0, 0, 0];
  for (const [index, t] of times.entries()) {
    const [first, second] = [3 * t * (1 - t) ** 2, 3 * t ** 2 * (1 - t)];
    const rest = minus(samples[index], towards(from, to, second + t ** 3));
    outs += first ** 2 * dot(out, out);
    mixed += first * second * dot(out, back);
    backs += second ** 2 * dot(back, back);
    outRest += first * dot(out, rest);
    backRest += second * dot(back, rest);
  }
  const determinant = outs * backs - mixed ** 2;
  const arms = [(outRest * backs - backRest * mixed) / determinant, (backRest * outs - outRest * mixed) / determinant];
  if (determinant < 1e-6 || !arms.every((arm) => arm > 0)) return undefined;
  return [towards(from, afterStart, arms[0]), towards(to, beforeEnd, arms[1])];
}

/** One curve that keeps close to the samples, if there is one: Schneider's method, which moves the times in rounds. */
function curveThrough(samples: Point[]): Stroke | undefined {
  const [from, to] = [samples[0], samples[samples.length - 1]];
  const lengths = [0];
  for (const [index, point] of samples.slice(1).entries())
    lengths.push(lengths[index] + distance(samples[index], point));
  let times = lengths.map((length) => length / lengths[lengths.length - 1]);
  for (let round = 0; round < ROUNDS; round++) {
    const controls = controlsFor(samples, times);
    if (!controls) return undefined;
    const polygon = [from, ...controls, to];
    const misses = times.map((t, index) => minus(samples[index], pointOn(polygon, t)));
    const worst = Math.sqrt(Math.max(...misses.map((miss) => dot(miss, miss))));
    if (worst < TOLERANCE) return { from, controls, to };
    if (worst > HOPELESS) return undefined;
    const sides = polygon.slice(1).map((point, index) => minus(point, polygon[index]));
    times = times.map((t, index) => {
      const heading = pointOn(sides, t);
      return Math.max(0, Math.min(1, t + dot(misses[index], heading) / (3 * dot(heading, heading) || 1)));
    });
  }
  return undefined;
}

function fitted(samples: Point[]): Stroke[] {
  const [from, to] = [samples[0], samples[samples.length - 1]];
  const offsets = samples.map((point) => distanceToSegment(point, from, to));
  const farthest = offsets.indexOf(Math.max(...offsets));
  if (offsets[farthest] < TOLERANCE / 2) return [{ from, to }];
  const curve = curveThrough(samples);
  return curve ? [curve] : [...fitted(samples.slice(0, farthest + 1)), ...fitted(samples.slice(farthest))];
}

/** An edge in few strokes. As it is routed it has dozens of pieces, which nobody could edit. */
export const strokesOf = (points: Point[]): Stroke[] => fitted(samplesOf(points));
