import { type Point, piecesOf } from '../../geometry';

/** A cubic Bézier curve, or a straight line if it has no controls. */
export interface Stroke {
  from: Point;
  controls?: [Point, Point];
  to: Point;
}

/** How far a stroke may stray from the edge as it is drawn, in pixels. */
const TOLERANCE = 1.5;
const SAMPLE_SPACING = 4;
const MOST_SAMPLES_OF_A_PIECE = 24;
/** The lengths that are tried for a control's arm, as shares of the length of the curve. */
const ARMS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8];
const CHECKPOINTS = Array.from({ length: 13 }, (_, index) => index / 12);

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

const towards = (a: Point, b: Point, share: number): Point => ({
  x: a.x + share * (b.x - a.x),
  y: a.y + share * (b.y - a.y),
});

/** De Casteljau's construction. */
export const pointOn = (polygon: Point[], t: number): Point =>
  polygon.length === 1
    ? polygon[0]
    : pointOn(
        polygon.slice(1).map((point, index) => towards(polygon[index], point, t)),
        t,
      );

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

export const distanceToPath = (point: Point, path: Point[]): number =>
  Math.min(...path.slice(1).map((next, index) => distanceToSegment(point, path[index], next)));

/** The curve that leaves and arrives as the samples do, and keeps closest to them, if any is close enough. */
function curveThrough(samples: Point[]): Stroke | undefined {
  const [from, to] = [samples[0], samples[samples.length - 1]];
  const length = samples.slice(1).reduce((sum, point, index) => sum + distance(samples[index], point), 0);
  const arms = (end: Point, next: Point) =>
    ARMS.map((share) => towards(end, next, (share * length) / (distance(end, next) || 1)));
  const marks = CHECKPOINTS.map((t) => samples[Math.round(t * (samples.length - 1))]);
  let best: Stroke | undefined;
  let least = TOLERANCE;
  for (const first of arms(from, samples[1]))
    for (const second of arms(to, samples[samples.length - 2])) {
      if (distanceToPath(pointOn([from, first, second, to], 0.5), samples) >= least) continue;
      const curve = CHECKPOINTS.map((t) => pointOn([from, first, second, to], t));
      const error = Math.max(
        ...curve.map((point) => distanceToPath(point, samples)),
        ...marks.map((point) => distanceToPath(point, curve)),
      );
      if (error < least) [best, least] = [{ from, controls: [first, second], to }, error];
    }
  return best;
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
