import type { Viz } from '@viz-js/viz';
import * as v from 'valibot';
import type { Scene, SceneNode } from '../views';
import type { Measure } from './font';
import { type Direction, type Drawing, EDGE_LABEL_SIZE, type Point, type RoutedEdge, type Size } from './geometry';
import { drawingOf } from './layout';

/** Graphviz runs on the page's thread, and beyond this it would hold the page up. */
export const MOST_EDGES = 90;
const POINTS_PER_INCH = 72;
const SAMPLES = [0.2, 0.4, 0.6, 0.8, 1];

const Placement = v.object({
  objects: v.array(v.object({ name: v.string(), pos: v.string() })),
  edges: v.optional(v.array(v.object({ id: v.string(), pos: v.string(), lp: v.optional(v.string()) })), () => []),
});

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

let loaded: Viz | undefined;

export interface Arrangement {
  direction: Direction;
  /** The least room between neighbours in a rank, and between ranks, in pixels. */
  nodeGap: number;
  rankGap: number;
  size(node: SceneNode): Size;
}

/** Lays a scene out in ranks. Graphviz is loaded on demand, and the promise fails if that does. */
export async function layOutByGraphviz(
  scene: Scene,
  { direction, nodeGap, rankGap, size }: Arrangement,
  measure: Measure,
): Promise<Drawing> {
  loaded ??= await (await import('@viz-js/viz')).instance();
  const sizes = scene.nodes.map(size);
  // Graphviz only has to leave room for a label, so it gets a blank of that width and never sees the user's text.
  const blank = (label: string) => ({
    html: `<table border="0" fixedsize="true" width="${Math.ceil(measure(label, EDGE_LABEL_SIZE)) + 12}" height="20"><tr><td></td></tr></table>`,
  });
  const placement = v.parse(
    Placement,
    loaded.renderJSON({
      graphAttributes: { nodesep: nodeGap / POINTS_PER_INCH, ranksep: rankGap / POINTS_PER_INCH, rankdir: direction },
      nodeAttributes: { shape: 'box', style: 'rounded', fixedsize: true, label: '' },
      nodes: sizes.map(({ width, height }, index) => ({
        name: String(scene.nodes[index].id),
        attributes: { width: width / POINTS_PER_INCH, height: height / POINTS_PER_INCH },
      })),
      edges: scene.edges.map(({ source, target, label, tree }, index) => ({
        tail: String(source),
        head: String(target),
        attributes: { id: String(index), weight: tree ? 3 : 1, ...(label && { label: blank(label) }) },
      })),
    }),
  );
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
