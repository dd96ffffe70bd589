import type { Scene } from '../../views';
import type { Measure } from '../font';
import { boundsAround, CORNER_RADIUS, type Drawing, type PlacedNode } from '../geometry';
import { sizeOf } from '../layout';
import { outlinesOf, ringRoom } from './outlines';
import { placeByClasses } from './placement';

const GAP = 14;

/** A model whose relations are partitions. A node's id is its place in the scene. */
export function layOutPartitions({ nodes, partitions = [] }: Scene, measure: Measure, mostWidth?: number): Drawing {
  const sizes = nodes.map((node) => sizeOf(node, measure));
  const room = 2 * ringRoom(partitions.length) + GAP;
  const centres = placeByClasses(
    nodes.length,
    partitions.map(({ classes }) => classes),
    {
      width: room + Math.max(...sizes.map(({ width }) => width)),
      height: room + Math.max(...sizes.map(({ height }) => height)),
    },
    mostWidth,
  );
  const placed = nodes.map((node, index): PlacedNode => {
    const [{ x, y }, { width, height }] = [centres[index], sizes[index]];
    return { node, row: y, left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 };
  });
  const outlines = outlinesOf(partitions, { bounds: placed, radius: CORNER_RADIUS.world }, measure);
  return {
    nodes: placed,
    edges: [],
    partitions: { agents: partitions.map(({ agent }) => agent), outlines },
    bounds: boundsAround([...placed, ...outlines.map(({ bounds }) => bounds)]),
  };
}
