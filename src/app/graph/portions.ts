import type { Drawing, PlacedNode, RoutedEdge } from '../../drawing/geometry';

export type Part = PlacedNode | RoutedEdge;

/** The work that one frame takes on, counted in lines of text. It comes to some 20 ms of layout and painting. */
const WORK_OF_A_FRAME = 180;
const WORK_OF_A_SHAPE = 3;

const workOf = (part: Part) => WORK_OF_A_SHAPE + ('node' in part ? part.node.lines.length : 0);

/** The nodes in their order, each followed by the edges whose other end is there already. */
export function partsOf({ nodes, edges }: Drawing): Part[] {
  const places = new Map(nodes.map(({ node }, index) => [node.id, index]));
  const groups = nodes.map((placed): Part[] => [placed]);
  for (const routed of edges) {
    const [source, target] = [places.get(routed.edge.source), places.get(routed.edge.target)];
    if (source !== undefined && target !== undefined) groups[Math.max(source, target)].push(routed);
  }
  return groups.flat();
}

/** Draws parts until a frame has enough to do, and returns the rest. `draw` tells whether a part had changed. */
export function drawPortion(parts: Part[], draw: (part: Part) => boolean): Part[] {
  let [done, work] = [0, 0];
  for (; done < parts.length && work < WORK_OF_A_FRAME; done++) if (draw(parts[done])) work += workOf(parts[done]);
  return parts.slice(done);
}
