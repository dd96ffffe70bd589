import { setGraphvizEngine } from '../../drawing/graphviz';
import type { GraphvizApi } from '../../worker/graphviz';
import { SideWorker } from './side-worker';

/** One layout can take Graphviz a tenth of a second, so the page leaves it to a worker. */
export function connectGraphviz(): void {
  const worker = new SideWorker<GraphvizApi>(
    () => new Worker(new URL('../../worker/graphviz.ts', import.meta.url), { type: 'module' }),
  );
  setGraphvizEngine(async (graph) => {
    const { value, failure } = await worker.ask((api) => api.runGraphviz(graph));
    if (!value) throw new Error(failure);
    return value;
  });
}
