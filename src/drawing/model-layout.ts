import type { Line, ModelView } from '../views';
import type { Measure } from './font';
import type { Direction, Drawing } from './geometry';
import { type Arrangement, layOutByGraphviz, MOST_EDGES } from './graphviz';
import { withKeyDrawn } from './key';
import { layOut, sizeOf } from './layout';
import { layOutPartitions } from './partitions/layout';
import { keyToOutlines } from './partitions/looks';

/** A model is no tree, so Graphviz, loaded on demand, draws it better. The tableau's layout stands in where it cannot. */
export async function layOutModel(
  view: Pick<ModelView, 'scene' | 'leanScene' | 'word'>,
  impliedEdges: boolean,
  measure: Measure,
  /** Where the room is narrow, a partition model that is wider than this runs down the page. */
  mostWidth?: number,
  direction: Direction = view.word ? 'LR' : 'TB',
): Promise<Drawing> {
  const scene = impliedEdges ? view.scene : (view.leanScene ?? view.scene);
  if (scene.partitions) return layOutPartitions(scene, measure, mostWidth);
  if (scene.edges.length > MOST_EDGES) return layOut(scene, measure);
  const arrangement: Arrangement = {
    direction,
    nodeGap: 40,
    // Labels get ranks of their own, so without any the gap has to be wider.
    rankGap: (view.word ? 22 : 36) + (scene.edges.some(({ label }) => label) ? 0 : 20),
    size: (node) => sizeOf(node, measure),
  };
  return layOutByGraphviz(scene, arrangement, measure).catch(() => layOut(scene, measure));
}

/** An export has no page around it, so it says itself how to read its outlines. */
export function outlinesExplained({ partitions }: Drawing): Line[][] {
  const words = partitions && keyToOutlines(partitions.agents).split(' ');
  return words ? [words.map((text) => ({ text, mark: 'aside' }))] : [];
}

export const withOutlinesExplained = (drawing: Drawing, measure: Measure): Drawing =>
  withKeyDrawn(drawing, outlinesExplained(drawing), measure);
