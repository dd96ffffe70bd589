import { expose } from 'comlink';
import { loadAndDecide, type Result } from '../core/run';

/** It works beside a run that has a budget of its own. A harder problem can be given to the fast engine as the run. */
const LIMITS = { timeoutSeconds: 10, budget: { megabytes: 300 } };

const api = {
  decide: async (problem: string): Promise<Result> =>
    (await loadAndDecide(problem, { engine: 'fast', ...LIMITS })).result,
};

export type QuickAnswerApi = typeof api;

expose(api);
