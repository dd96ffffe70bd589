import { centreOf, type Drawing, isProper, type PlacedNode, type Point } from '../../drawing/geometry';

const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
};

/** The nearest node in a direction, where straying to the side counts double. */
function nearest(nodes: PlacedNode[], here: PlacedNode, { x, y }: Point): PlacedNode | undefined {
  const from = centreOf(here);
  const ahead = nodes.flatMap((other) => {
    const [dx, dy] = [centreOf(other).x - from.x, centreOf(other).y - from.y];
    const along = dx * x + dy * y;
    return along > 8 ? [{ other, cost: along + 2 * Math.abs(dx * y - dy * x) }] : [];
  });
  return ahead.sort((a, b) => a.cost - b.cost).at(0)?.other;
}

/** The node that an arrow key leads to. In a tree that is the parent, the first child, or a neighbour in the row. */
export function neighbourOf(
  { nodes, direction }: Drawing,
  current: number | undefined,
  key: string,
): number | undefined {
  const pressed = DIRECTIONS[key];
  if (!pressed) return undefined;
  const selectable = nodes.filter(({ node }) => isProper(node) && node.shape !== 'box');
  const here = selectable.find(({ node }) => node.id === current);
  if (!here) return selectable.at(0)?.node.id;
  if (selectable.some(({ node }) => node.shape === 'card')) return (nearest(selectable, here, pressed) ?? here).node.id;
  const [deeper, along] = direction === 'LR' ? [pressed.x, pressed.y] : [pressed.y, pressed.x];
  const row = selectable.filter((other) => other.row === here.row).sort((a, b) => a.left - b.left || a.top - b.top);
  const inTree = selectable.find(({ node }) => (deeper > 0 ? node.parent === current : node.id === here.node.parent));
  return ((deeper === 0 ? row[row.indexOf(here) + along] : inTree) ?? here).node.id;
}
