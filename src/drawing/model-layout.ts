import type { ModelView } from '../views';
import type { Measure } from './font';
import type { Drawing } from './geometry';
import { type Arrangement, layOutByGraphviz, MOST_EDGES } from './graphviz';
import { layOut, sizeOf } from './layout';

/** A model is no tree, so Graphviz, loaded on demand, draws it better. The tableau's layout stands in where it cannot. */
export async function layOutModel(
  view: Pick<ModelView, 'scene' | 'leanScene' | 'word'>,
  impliedEdges: boolean,
  measure: Measure,
): Promise<Drawing> {
  const scene = impliedEdges ? view.scene : (view.leanScene ?? view.scene);
  if (scene.edges.length > MOST_EDGES) return layOut(scene, measure);
  const arrangement: Arrangement = {
    direction: view.word ? 'LR' : 'TB',
    nodeGap: 40,
    // Labels get ranks of their own, so without any the gap has to be wider.
    rankGap: (view.word ? 22 : 36) + (scene.edges.some(({ label }) => label) ? 0 : 20),
    size: (node) => sizeOf(node, measure),
  };
  return layOutByGraphviz(scene, arrangement, measure).catch(() => layOut(scene, measure));
}
