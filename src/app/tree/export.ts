import { toForest } from '../../drawing/export/forest';
import { treeToSvg } from '../../drawing/export/tree-svg';
import { treeSlide } from '../../drawing/slides';
import { useAspect } from '../export/aspect-store';
import { saveSlide } from '../export/save-slide';
import { measureText } from '../graph/measure';
import { download } from '../share/files';
import { notify } from '../state/notice-store';
import { useProblem } from '../state/problem-store';
import { currentWork } from './actions';
import { treeWorker } from './tree-worker';

/** Saves the tree as it is shown. */
export async function exportTree(format: 'svg' | 'forest'): Promise<void> {
  const { value, failure } = await treeWorker.ask(async (api) => api.view(useProblem.getState().text, currentWork()));
  if (typeof value !== 'object') return notify(`Nothing was exported. ${value ?? failure}`);
  if (format === 'svg') download('tree.svg', treeToSvg(value.figure, measureText), 'image/svg+xml');
  else download('tree.tex', toForest(value.figure), 'application/x-tex');
}

export async function exportTreeSlide(): Promise<void> {
  const { value, failure } = await treeWorker.ask(async (api) =>
    api.storyboard(useProblem.getState().text, currentWork()),
  );
  if (typeof value !== 'object') return notify(`Nothing was exported. ${value ?? failure}`);
  saveSlide('tree', treeSlide(value, useAspect.getState().aspect));
}
