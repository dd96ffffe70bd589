/** A tableau often starts with a long chain of steps that do not branch. Broken like a line of text, it fills a slide. */
import type { Scene, SceneEdge } from '../../views';
import type { Measure } from '../font';
import { centreOf, type Direction, type Drawing, type PlacedNode, type Point, type RoutedEdge } from '../geometry';
import { drawingOf, firstChain } from '../layout';
import { rounded } from '../routing';
import { moved } from '../worlds/blocks';

const GUTTER = 26;
/** The room above the second part, where the edge between the parts comes in. */
const INLET = 24;
const RADIUS = 7;

export interface Break {
  before: Scene;
  edge: SceneEdge;
  after: Scene;
}

/** The places in the first chain that just one edge crosses. */
export function breaksIn({ nodes, edges }: Scene): Break[] {
  const chain = new Set<number>();
  const breaks: Break[] = [];
  for (const { id } of firstChain(nodes).slice(0, -1)) {
    chain.add(id);
    const crossing = edges.filter(({ source, target }) => chain.has(source) !== chain.has(target));
    const part = (isBefore: boolean): Scene => ({
      nodes: nodes
        .filter((own) => chain.has(own.id) === isBefore)
        .map((own) => (own.parent === id ? { ...own, parent: undefined } : own)),
      edges: edges.filter((edge) => edge !== crossing[0] && chain.has(edge.source) === isBefore),
    });
    if (crossing.length === 1) breaks.push({ before: part(true), edge: crossing[0], after: part(false) });
  }
  return breaks;
}

function link(
  edge: SceneEdge,
  source: PlacedNode,
  target: PlacedNode,
  gutter: number,
  direction: Direction,
): RoutedEdge {
  const [from, to] = [centreOf(source), { x: centreOf(target).x, y: target.top }];
  const inlet = target.top - INLET;
  const [start, ...corners]: Point[] =
    direction === 'TB'
      ? [
          { x: source.right, y: from.y },
          { x: gutter, y: from.y },
          { x: gutter, y: inlet },
          { x: to.x, y: inlet },
        ]
      : [
          { x: from.x, y: source.bottom },
          { x: from.x, y: gutter },
          { x: to.x, y: gutter },
        ];
  const points = rounded(
    start,
    corners.map((corner) => ({ ...corner, radius: RADIUS })),
    to,
  );
  const side = direction === 'TB' ? 1 : -1;
  return { edge, points, label: { x: to.x + 9 * side, y: to.y - 14, anchor: side > 0 ? 'start' : 'end' } };
}

/** The two parts as columns if they run down, and as rows if they run across. */
export function joined(
  before: Drawing,
  edge: SceneEdge,
  after: Drawing,
  direction: Direction,
  measure: Measure,
): Drawing {
  const [first, second] = [before.bounds, after.bounds];
  const gutter = (direction === 'TB' ? first.right : first.bottom) + GUTTER / 2;
  const shift =
    direction === 'TB'
      ? { x: gutter + GUTTER / 2 - second.left, y: first.top + INLET - second.top }
      : { x: first.left - second.left, y: gutter + GUTTER / 2 - second.top };
  const rest = moved(after, shift);
  const between = link(edge, before.nodes[before.nodes.length - 1], rest.nodes[0], gutter, direction);
  return drawingOf([...before.nodes, ...rest.nodes], [...before.edges, between, ...rest.edges], measure);
}
