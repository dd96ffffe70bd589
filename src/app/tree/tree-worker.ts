import type { TreeApi } from '../../worker/tree-service';
import { SideWorker } from '../solver/side-worker';

export const treeWorker = new SideWorker<TreeApi>(
  () => new Worker(new URL('../../worker/tree.ts', import.meta.url), { type: 'module' }),
);
