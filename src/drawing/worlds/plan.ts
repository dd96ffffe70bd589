import type { Scene, SceneEdge, SceneNode } from '../../core/run';
import type { Room } from '../fitting';
import type { Measure } from '../font';
import { type Direction, type Drawing, zoomToFit } from '../geometry';
import { layOutByGraphviz, MOST_EDGES } from '../graphviz';
import { drawingOf, layOut } from '../layout';
import { Blocks, moved, type Proportions } from './blocks';

/** Wide cards read best, so they come first, and a later choice must be clearly better to replace an earlier one. */
const PROPORTIONS: Proportions[] = [
  { cardWidth: 340, frameWidth: 760 },
  { cardWidth: 340, frameWidth: 440 },
  { cardWidth: 220, frameWidth: 560 },
  { cardWidth: 220, frameWidth: 240 },
  { cardWidth: 150, frameWidth: 900 },
  { cardWidth: 150, frameWidth: 420 },
  { cardWidth: 110, frameWidth: 320 },
  { cardWidth: 150, frameWidth: 120 },
];
const CLEARLY_BETTER = 1.04;
const GAPS = { TB: { nodeGap: 22, rankGap: 16 }, LR: { nodeGap: 20, rankGap: 20 } };

/** The cards and frames that lie in no frame, with the edges between them, hung on a tree by breadth-first search. */
function outermost({ nodes, edges }: Scene): Scene {
  const outer = new Map(nodes.filter(({ within }) => within === undefined).map((node) => [node.id, node]));
  const between = edges.filter(({ source, target }) => outer.has(source) && outer.has(target));
  let root = nodes.find(({ world }) => world === 0);
  while (root?.within !== undefined) root = nodes.find(({ id }) => id === root?.within);
  const edgeInto = new Map<number, SceneEdge | undefined>(root ? [[root.id, undefined]] : []);
  for (const id of edgeInto.keys())
    for (const edge of between) if (edge.source === id && !edgeInto.has(edge.target)) edgeInto.set(edge.target, edge);
  return {
    nodes: [...edgeInto].flatMap(([id, edge]) => {
      const node = outer.get(id);
      return node ? [{ ...node, parent: edge?.source }] : [];
    }),
    edges: between.map((edge) => ({ ...edge, tree: edgeInto.get(edge.target) === edge })),
  };
}

async function arranged(
  scene: Scene,
  proportions: Proportions,
  direction: Direction,
  measure: Measure,
): Promise<Drawing> {
  const outer = outermost(scene);
  const maker = new Blocks(scene, proportions, measure);
  const blocks = new Map(outer.nodes.map((node) => [node.id, maker.of(node)]));
  const size = (node: SceneNode) => blocks.get(node.id) ?? maker.of(node);
  const asTree = () => layOut(outer, measure, direction, size);
  const { nodes, edges } =
    outer.edges.length > MOST_EDGES
      ? asTree()
      : await layOutByGraphviz(outer, { direction, ...GAPS[direction], size }, measure).catch(asTree);
  const parts = nodes.map(({ node, left, top }) => moved(size(node), { x: left, y: top }));
  const drawing = drawingOf(
    parts.flatMap((part) => part.nodes),
    [...edges, ...parts.flatMap((part) => part.edges)],
    measure,
  );
  return { ...drawing, direction };
}

/**
 * Lays out the worlds of a finished run, in the direction and the proportions that fill the room best. It pauses between
 * its tries, so that the page stays responsive, and gives up once it `isWanted` no more.
 */
export async function planWorlds(scene: Scene, room: Room, measure: Measure, isWanted = () => true): Promise<Drawing> {
  const tries = PROPORTIONS.flatMap((proportions) =>
    (['TB', 'LR'] as const).map((direction) => ({ proportions, direction })),
  );
  const zoomOf = ({ bounds }: Drawing) => Math.min(room.bestZoom, zoomToFit(bounds, room));
  let best = await arranged(scene, tries[0].proportions, tries[0].direction, measure);
  // An opened world is far larger than the room, whatever is tried, and a graph that is cut short keeps growing.
  const isHopeless = scene.nodes.some(({ shape }) => shape === 'box') || zoomOf(best) < room.leastZoom / 4;
  for (const { proportions, direction } of isHopeless ? [] : tries.slice(1)) {
    if (CLEARLY_BETTER * zoomOf(best) > room.bestZoom || !isWanted()) break;
    await new Promise((resume) => setTimeout(resume));
    const drawing = await arranged(scene, proportions, direction, measure);
    if (zoomOf(drawing) > CLEARLY_BETTER * zoomOf(best)) best = drawing;
  }
  return best;
}
