import { stratify, tree } from 'd3-hierarchy';
import type { Scene, SceneEdge, SceneNode } from '../views';
import type { Measure } from './font';
import {
  type Bounds,
  boundsAround,
  type Direction,
  type Drawing,
  EDGE_LABEL_SIZE,
  METRICS,
  type PlacedNode,
  type Point,
  type RoutedEdge,
  type Size,
} from './geometry';
import { Router } from './routing';

const MIN_WIDTH = 56;

/** The gaps of a tree, in pixels. */
export const AIRY = {
  rowGap: 46,
  /** From top to bottom, within the chain before the first split, where no edge has to bend. */
  chainGap: 46,
  /** Room for one node's badge, a passing edge and the next node's number. */
  siblingGap: 76,
  /** Clear space beside a node: its number is on the left and its badge on the right. */
  margin: { left: 34, right: 22 },
  /** From left to right, siblings stand above each other, where no number and only half a badge is in the way. */
  sideways: { siblingGap: 34, margin: { left: 16, right: 12 }, beyondLabel: 42 },
};

export type Spacing = typeof AIRY;

export function sizeOf({ lines }: SceneNode, measure: Measure): Size {
  const { fontSize, smallFontSize, paddingX, paddingY, lineHeight } = METRICS;
  const widths = lines.map(
    ({ text, mark, note, suffix = '' }) =>
      measure(text + suffix, fontSize, mark === 'clash') + (note ? measure(` ${note}`, smallFontSize) : 0),
  );
  return {
    width: Math.max(MIN_WIDTH, Math.ceil(Math.max(...widths)) + 2 * paddingX),
    height: lines.length * lineHeight + 2 * paddingY,
  };
}

interface Sized extends Size {
  node: SceneNode;
  /** The room that the edge into it needs. */
  gap: number;
}

/** A tidy tree in rows, so old nodes barely move, and the strip between two rows is always free for edges. */
function placeNodes(sized: Sized[], siblingGap: number): PlacedNode[] {
  if (sized.length === 0) return [];
  const hierarchy = stratify<Sized>()
    .id(({ node }) => String(node.id))
    .parentId(({ node }) => (node.parent === undefined ? undefined : String(node.parent)))(sized);
  const placed = tree<Sized>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.data.width + b.data.width) / 2 + siblingGap)(hierarchy)
    .descendants();
  const [heights, gaps]: number[][] = [[], []];
  for (const { depth, data } of placed) {
    heights[depth] = Math.max(heights[depth] ?? 0, data.height);
    gaps[depth] = Math.max(gaps[depth] ?? 0, data.gap);
  }
  const tops = [0];
  for (const [depth, height] of heights.entries()) tops.push(tops[depth] + height + (gaps[depth + 1] ?? 0));
  return placed.map(({ x, depth, data: { node, width, height } }) => ({
    node,
    row: depth,
    left: x - width / 2,
    right: x + width / 2,
    top: tops[depth],
    bottom: tops[depth] + height,
  }));
}

function extentOf({ edge, points, label }: RoutedEdge, measure: Measure): Bounds[] {
  const width = measure(edge.label, EDGE_LABEL_SIZE);
  const left = label.x - width * { start: 0, middle: 0.5, end: 1 }[label.anchor];
  return [
    { left, right: left + width, top: label.y - 8, bottom: label.y + 8 },
    ...points.map(({ x, y }) => ({ left: x, right: x, top: y, bottom: y })),
  ];
}

export function drawingOf(placed: PlacedNode[], routed: RoutedEdge[], measure: Measure): Drawing {
  const withTrimmings = placed.map((box) => ({
    left:
      box.node.shape === 'card' || !box.node.caption
        ? box.left
        : box.left - measure(box.node.caption, METRICS.smallFontSize) - 10,
    top: box.top - METRICS.badgeRadius,
    right: box.right + METRICS.badgeRadius,
    bottom: box.bottom,
  }));
  return {
    nodes: placed,
    edges: routed,
    bounds: boundsAround([...withTrimmings, ...routed.flatMap((edge) => extentOf(edge, measure))]),
  };
}

const turned = ({ x, y }: Point): Point => ({ x: y, y: x });

function turnedEdge({ edge, points, label }: RoutedEdge): RoutedEdge {
  const path = points.map(turned);
  const [start, end] = [path[0], path[path.length - 1]];
  // A label keeps to the outside of its edge's bend. Above the edge, it leaves room for the node's number.
  const besideTarget = end.y < start.y - 1 ? { x: end.x - 26, y: end.y - 13 } : { x: end.x - 12, y: end.y + 13 };
  const besideLane = { x: label.y, y: label.x + { start: 6, middle: 13, end: -6 }[label.anchor] };
  return {
    edge,
    points: path,
    label: edge.tree ? { ...besideTarget, anchor: 'end' } : { ...besideLane, anchor: 'middle' },
  };
}

/** The same tree as from top to bottom, mirrored in the diagonal. */
function layOutSideways(
  nodes: SceneNode[],
  edges: SceneEdge[],
  measure: Measure,
  size: (node: SceneNode) => Size,
  { rowGap, sideways }: Spacing,
): Drawing {
  const labels = new Map(edges.filter(({ tree }) => tree).map(({ target, label }) => [target, label]));
  const sized = nodes.map((node) => {
    const { width, height } = size(node);
    const gap = Math.max(rowGap, measure(labels.get(node.id) ?? '', EDGE_LABEL_SIZE) + sideways.beyondLabel);
    return { node, width: height, height: width, gap };
  });
  const placed = placeNodes(sized, sideways.siblingGap);
  const routed = new Router(placed, sideways.margin).routeAll(edges).map(turnedEdge);
  const boxes = placed.map((box) => ({ ...box, left: box.top, top: box.left, right: box.bottom, bottom: box.right }));
  return { ...drawingOf(boxes, routed, measure), direction: 'LR' };
}

/** The root and all below it, down to the first node that has no child or several. */
export function firstChain(nodes: SceneNode[]): SceneNode[] {
  const children = new Map<number | undefined, SceneNode[]>();
  for (const node of nodes) children.set(node.parent, [...(children.get(node.parent) ?? []).slice(0, 1), node]);
  const chain: SceneNode[] = [];
  for (let next = children.get(undefined); next?.length === 1; next = children.get(next[0].id)) chain.push(next[0]);
  return chain;
}

export function layOut(
  { nodes, edges }: Scene,
  measure: Measure,
  direction: Direction = 'TB',
  size = (node: SceneNode) => sizeOf(node, measure),
  spacing = AIRY,
): Drawing {
  if (direction === 'LR') return layOutSideways(nodes, edges, measure, size, spacing);
  const chain = new Set(firstChain(nodes));
  const placed = placeNodes(
    nodes.map((node) => ({ node, ...size(node), gap: chain.has(node) ? spacing.chainGap : spacing.rowGap })),
    spacing.siblingGap,
  );
  return drawingOf(placed, new Router(placed, spacing.margin).routeAll(edges), measure);
}
