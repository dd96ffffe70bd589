import { NO_EDGE } from '../core/game';
import type { Moment } from './moment';
import type { SpanningTree } from './spanning-tree';

/** Up to this many nodes everything is drawn; Cytoscape moves about that many within a few frames. */
const DRAW_ALL_UP_TO = 200;
const SHOWN_FROM_ROOT = 24;
const SHOWN_WHILE_SOLVING = 7;
const SHOWN_ON_OPENING = 40;
const ANCESTORS_SHOWN = 8;
const CHILDREN_SHOWN = 12;
const MOST_SHOWN = 600;

export interface Folding {
  foldDecided: boolean;
  /** While the solver runs, a small drawing keeps the page's own thread free. */
  isSolving?: boolean;
  /** Draw even a large graph in full. */
  unfolded?: boolean;
  /** Nodes that must be seen, with their surroundings. */
  pinned: number[];
  /** Nodes whose box has been opened, once for each time. */
  opened: number[];
}

/** Chooses the nodes to draw. All others go into a box below their nearest drawn ancestor. */
export function nodesToShow(
  moment: Moment,
  tree: SpanningTree,
  { foldDecided, isSolving, unfolded, pinned, opened }: Folding,
): Set<number> {
  const large = isSolving || (!unfolded && tree.size > DRAW_ALL_UP_TO);
  if (!large && !foldDecided) return new Set(tree.nodes());
  const shown = new Set([tree.root]);
  const childrenOf = (node: number) =>
    tree.edgesOf(node).flatMap((edge) => (tree.edgeInto(tree.targetOf(edge)) === edge ? [tree.targetOf(edge)] : []));
  const showBelow = (start: number, count: number, descends: (node: number) => boolean) => {
    const limit = Math.min(shown.size + count, MOST_SHOWN);
    const queue = [start];
    for (const node of queue) {
      if (shown.size >= limit) break;
      shown.add(node);
      if (node === start || descends(node)) for (const child of childrenOf(node)) queue.push(child);
    }
  };
  // In a large graph that is decided there is nothing but decided parts to show.
  const folds = foldDecided || !moment.isDecided(tree.root);
  showBelow(
    tree.root,
    isSolving ? SHOWN_WHILE_SOLVING : large ? SHOWN_FROM_ROOT : Infinity,
    (node) => !(folds && moment.isDecided(node)),
  );
  for (const start of pinned) {
    let node = start;
    for (let above = 0; above <= ANCESTORS_SHOWN; above++) {
      const edge = tree.edgeInto(node);
      if (edge === undefined) break;
      shown.add(node);
      for (const child of childrenOf(node).slice(0, CHILDREN_SHOWN)) shown.add(child);
      if (edge === NO_EDGE) break;
      node = moment.tableau.graph.source[edge];
    }
  }
  for (const node of opened) if (tree.edgeInto(node) !== undefined) showBelow(node, SHOWN_ON_OPENING, () => true);
  return shown;
}
