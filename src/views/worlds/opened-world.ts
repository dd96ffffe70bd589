import { NO_EDGE } from '../../core/game';
import { type Scene, type SceneNode, withUnfoldingsNamed } from '../scene';
import type { SpanningTree } from '../spanning-tree';
import { tableauScene } from '../tableau-scene';
import type { World } from './atlas';
import { isModalStep } from './parts';
import { cardId, openedId, ruleId } from './scene-ids';
import type { WorldGraph } from './world-graph';

const MOST_NODES = 150;

/** The rules inside a world, as a tree below its card, in a frame. Each state says which worlds it leads to. */
export function openedWorld({ atlas, part }: WorldGraph, world: World, within?: number): Scene {
  const { moment, now } = atlas;
  const { graph } = moment.tableau;
  const targetOf = (edge: number) => {
    const target = graph.target[edge];
    return part.edgesOf(target).length === 0 ? (part.standIn(target) ?? target) : target;
  };
  const localEdges = (node: number) => part.edgesOf(node).filter((edge) => !isModalStep(moment, edge));
  const roots = world.entries.map((entry) =>
    part.edgesOf(entry).length === 0 ? (part.standIn(entry) ?? entry) : entry,
  );
  const edgeInto = new Map(roots.map((root) => [root, NO_EDGE]));
  let isCutShort = false;
  for (const node of edgeInto.keys())
    for (const edge of localEdges(node)) {
      if (edgeInto.has(targetOf(edge))) continue;
      if (edgeInto.size < MOST_NODES) edgeInto.set(targetOf(edge), edge);
      else isCutShort = true;
    }
  const tree: SpanningTree = {
    root: roots[0],
    size: edgeInto.size,
    nodes: () => edgeInto.keys(),
    edgeInto: (node) => edgeInto.get(node),
    edgesOf: (node) => localEdges(node).filter((edge) => edgeInto.has(targetOf(edge))),
    targetOf,
  };
  const rules = withUnfoldingsNamed(
    tableauScene(now, tree, { foldDecided: false, unfolded: true, pinned: [], opened: [] }),
  );
  const onward = (node: number): SceneNode['lines'] => {
    const modal = part.edgesOf(node).filter((edge) => isModalStep(moment, edge));
    const names = new Set(modal.map((edge) => `w${atlas.startingAt(graph.target[edge])?.number}`));
    return names.size > 0 ? [{ text: `→ ${[...names].join(' and ')}`, mark: 'aside' }] : [];
  };
  const frame: SceneNode = {
    id: openedId(world),
    caption: '',
    shape: 'opened',
    lines: isCutShort ? [{ text: `Its first ${MOST_NODES} nodes.`, mark: 'aside' }] : [],
    within,
  };
  return {
    nodes: [
      frame,
      ...rules.nodes.map((node) => ({
        ...node,
        id: ruleId(node.id),
        parent: node.parent === undefined ? cardId(world) : ruleId(node.parent),
        lines: [...node.lines, ...onward(node.id)],
        members: [node.id],
        within: frame.id,
      })),
    ],
    edges: [
      ...[...new Set(roots)].map((root) => ({
        id: `into ${root}`,
        source: cardId(world),
        target: ruleId(root),
        label: '',
        tree: true,
      })),
      ...rules.edges.map((edge) => ({ ...edge, source: ruleId(edge.source), target: ruleId(edge.target) })),
    ],
  };
}
