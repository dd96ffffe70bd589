import { mergeStraightSteps } from './cases';
import type { Folding } from './folding';
import { mergeChains, mergeEqualLabels } from './merging';
import type { Moment } from './moment';
import { type Scene, withPriorities, withUnfoldingsNamed } from './scene';
import type { SpanningTree } from './spanning-tree';
import { tableauScene } from './tableau-scene';

/** Merged, this many nodes make about as many cards as are drawn of the rules. */
const MERGED_IN_FULL_UP_TO = 450;

export interface TreeView extends Folding {
  mergeChains?: boolean;
  mergeEqual?: boolean;
  priorities?: boolean;
  /** The nodes that merging chains must leave in view. */
  keep?: number[];
}

/** A part of the tableau at one of the two levels that are drawn as a tree. */
export function treeScene(moment: Moment, tree: SpanningTree, level: 'rules' | 'cases', view: TreeView): Scene {
  const unfolded = view.unfolded || (level === 'cases' && tree.size <= MERGED_IN_FULL_UP_TO);
  let scene = tableauScene(moment, tree, { ...view, unfolded });
  if (level === 'cases') scene = mergeStraightSteps(moment, scene);
  if (level === 'rules' && view.mergeEqual) scene = mergeEqualLabels(scene);
  if (level === 'rules' && view.mergeChains) scene = mergeChains(scene, view.keep ?? []);
  scene = withUnfoldingsNamed(scene);
  return view.priorities ? withPriorities(scene) : scene;
}
