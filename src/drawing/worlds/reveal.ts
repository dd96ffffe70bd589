import type { Scene, SceneEdge, SceneNode } from '../../views';
import type { Measure } from '../font';
import {
  type Bounds,
  centreOf,
  type Drawing,
  isFrame,
  type PlacedNode,
  type Point,
  type RoutedEdge,
  sizeOfBounds,
  typeOf,
} from '../geometry';
import { rounded } from '../routing';
import { wrap } from '../wrapping';
import { GUTTER, textWidthIn } from './blocks';

const CORNER = 5;
const LANE = GUTTER.row / 2;
/** Edges that leave a card and edges that enter it keep this far from its middle, so that they can be told apart. */
const OFFSET = 13;

function inPlannedPlace(node: SceneNode, planned: PlacedNode, measure: Measure): PlacedNode {
  if (!planned.wrapped) return { ...planned, node };
  const { fontSize, lineHeight } = typeOf(node);
  const { rows } = wrap(node.lines, textWidthIn(node, sizeOfBounds(planned).width), fontSize, measure);
  // A sentence on the way may be longer than the last one, for which the room was left.
  const overflow = Math.max(0, rows.length - planned.wrapped.length) * lineHeight;
  return { ...planned, node, wrapped: rows, bottom: planned.bottom + overflow };
}

const nearestOn = ({ left, top, right, bottom }: Bounds, { x, y }: Point): Point => ({
  x: Math.min(right, Math.max(left, x)),
  y: Math.min(bottom, Math.max(top, y)),
});

/** The corners of an edge between two cards of a frame. It keeps to the gutters, so it passes behind no card. */
function innerPath(source: Bounds, target: Bounds, frame: Bounds, neighbours: Bounds[]): Point[] {
  const [from, to] = [centreOf(source).x + OFFSET, centreOf(target).x - OFFSET];
  const below = (box: Bounds) =>
    Math.max(...neighbours.filter(({ top }) => top === box.top).map(({ bottom }) => bottom)) + LANE;
  if (source.top === target.top) {
    const y = source.top - LANE;
    return [
      { x: from, y: source.top },
      { x: from, y },
      { x: to, y },
      { x: to, y: target.top },
    ];
  }
  const goesDown = target.top > source.top;
  const [leaves, enters] = goesDown ? [below(source), target.top - LANE] : [source.top - LANE, below(target)];
  const side = frame.left + GUTTER.side / 2;
  return [
    { x: from, y: goesDown ? source.bottom : source.top },
    { x: from, y: leaves },
    ...(Math.abs(leaves - enters) < 1
      ? []
      : [
          { x: side, y: leaves },
          { x: side, y: enters },
        ]),
    { x: to, y: enters },
    { x: to, y: goesDown ? target.top : target.bottom },
  ];
}

/**
 * Draws the worlds that a run has reached at the places that they have in the drawing of its plan, so that nothing moves
 * as it grows. The bounds are the plan's too, which keeps the camera still.
 */
export function reveal(scene: Scene, plan: Drawing, measure: Measure): Drawing {
  const places = new Map(plan.nodes.map((placed) => [placed.node.id, placed]));
  const routes = new Map(plan.edges.map((routed) => [routed.edge.id, routed]));
  const routeOf = (edge: SceneEdge): RoutedEdge[] => {
    const [source, target, planned] = [
      places.get(edge.source),
      places.get(edge.target),
      routes.get(edge.follows ?? edge.id),
    ];
    if (!source || !target) return [];
    if (planned) {
      // Until a loop has its frame, the edge that is planned to end there goes on to the card.
      const { points } = planned;
      const start = planned.edge.source === edge.source ? [] : [nearestOn(source, points[0])];
      const end = planned.edge.target === edge.target ? [] : [nearestOn(target, points[points.length - 1])];
      return [{ ...planned, edge: { ...edge, label: planned.edge.label }, points: [...start, ...points, ...end] }];
    }
    const frame = places.get(source.node.within ?? Number.NaN);
    if (frame?.node.shape !== 'loop') return [];
    const neighbours = plan.nodes.filter(({ node }) => node.within === frame.node.id);
    const [start, ...rest] = innerPath(source, target, frame, neighbours);
    const corners = rest.slice(0, -1).map((point) => ({ ...point, radius: CORNER }));
    return [{ edge, points: rounded(start, corners, rest[rest.length - 1]), label: { ...start, anchor: 'middle' } }];
  };
  const nodes = scene.nodes.flatMap((node) => {
    const planned = places.get(node.id);
    return planned ? [inPlannedPlace(node, planned, measure)] : [];
  });
  return {
    ...plan,
    nodes: nodes.sort((a, b) => Number(isFrame(b.node)) - Number(isFrame(a.node))),
    edges: scene.edges.flatMap(routeOf),
  };
}
