import type { Scene, SceneNode } from '../views';
import type { Measure } from './font';
import { type Direction, type Drawing, EDGE_LABEL_SIZE, type Point, type RoutedEdge, type Size } from './geometry';
import { type Engine, runGraphviz } from './graphviz-engine';
import { drawingOf } from './layout';

/** Beyond this, the several layouts that are tried would take Graphviz seconds. */
export const MOST_EDGES = 90;
const POINTS_PER_INCH = 72;
const SAMPLES = [0.2, 0.4, 0.6, 0.8, 1];

/** Graphviz's y axis points up. */
function pointAt(pair: string): Point {
  const [x, y] = pair.replace(/^e,/, '').split(',').map(Number);
  return { x, y: -y };
}

/** Points along a spline, which Graphviz gives as its arrow's tip followed by cubic Bézier pieces. */
function pointsAlong(spline: string): Point[] {
  const [tip, ...controls] = spline.split(' ').map(pointAt);
  const points = [controls[0]];
  for (let start = 0; start + 3 < controls.length; start += 3) {
    for (const t of SAMPLES) {
      const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t ** 2 * (1 - t), t ** 3];
      const blend = (axis: keyof Point) =>
        weights.reduce((sum, weight, index) => sum + weight * controls[start + index][axis], 0);
      points.push({ x: blend('x'), y: blend('y') });
    }
  }
  return [...points, tip];
}

let engine = runGraphviz;

/** Lets Graphviz run elsewhere than in the thread that asks for a layout. */
export function setGraphvizEngine(other: Engine): void {
  engine = other;
}

export interface Arrangement {
  direction: Direction;
  /** The least room between neighbours in a rank, and between ranks, in pixels. */
  nodeGap: number;
  rankGap: number;
  /** Puts every other leaf of the last rank one rank further on, which makes that rank half as wide. */
  isStaggered?: boolean;
  size(node: SceneNode): Size;
}

function deepestLeaves({ nodes, edges }: Scene): number[] {
  const depths = new Map<number | undefined, number>();
  for (const { id, parent } of nodes) depths.set(id, (depths.get(parent) ?? 0) + 1);
  const deepest = Math.max(...depths.values());
  return nodes
    .map(({ id }) => id)
    .filter((id) => depths.get(id) === deepest && edges.every(({ source }) => source !== id));
}

/** Lays a scene out in ranks. Graphviz is loaded on demand, and the promise fails if that does. */
export async function layOutByGraphviz(
  scene: Scene,
  { direction, nodeGap, rankGap, isStaggered, size }: Arrangement,
  measure: Measure,
): Promise<Drawing> {
  const sizes = scene.nodes.map(size);
  const setBack = new Set(isStaggered ? deepestLeaves(scene).filter((_, index) => index % 2 === 1) : []);
  // Graphviz only has to leave room for a label, so it gets a blank of that width and never sees the user's text.
  const blank = (label: string) => ({
    html: `<table border="0" fixedsize="true" width="${Math.ceil(measure(label, EDGE_LABEL_SIZE)) + 12}" height="20"><tr><td></td></tr></table>`,
  });
  const placement = await engine({
    graphAttributes: { nodesep: nodeGap / POINTS_PER_INCH, ranksep: rankGap / POINTS_PER_INCH, rankdir: direction },
    nodeAttributes: { shape: 'box', style: 'rounded', fixedsize: true, label: '' },
    nodes: sizes.map(({ width, height }, index) => ({
      name: String(scene.nodes[index].id),
      attributes: { width: width / POINTS_PER_INCH, height: height / POINTS_PER_INCH },
    })),
    edges: scene.edges.map(({ source, target, label, tree }, index) => ({
      tail: String(source),
      head: String(target),
      attributes: {
        id: String(index),
        weight: tree ? 3 : 1,
        minlen: setBack.has(target) ? 2 : 1,
        ...(label && { label: blank(label) }),
      },
    })),
  });
  const centres = new Map(placement.objects.map(({ name, pos }) => [Number(name), pointAt(pos)]));
  const nodes = scene.nodes.map((node, index) => {
    const [{ x, y }, { width, height }] = [centres.get(node.id) ?? { x: 0, y: 0 }, sizes[index]];
    return {
      node,
      row: Math.round(direction === 'LR' ? x : y),
      left: x - width / 2,
      right: x + width / 2,
      top: y - height / 2,
      bottom: y + height / 2,
    };
  });
  const edges = placement.edges.map(
    ({ id, pos, lp = pos.split(' ')[0] }): RoutedEdge => ({
      edge: scene.edges[Number(id)],
      points: pointsAlong(pos),
      label: { ...pointAt(lp), anchor: 'middle' },
    }),
  );
  return { ...drawingOf(nodes, edges, measure), direction };
}
