import { useCallback } from 'react';
import type { Overview } from '../../worker/models';
import { modelsWorker } from '../model-input/model-store';
import { type Answer, useAnswer } from '../solver/side-worker';

/** What is needed to draw a model. Its report also says where the formula holds, which a question must not show. */
export const useOverview = (problem: string, model: string): Answer<Overview> =>
  useAnswer(
    modelsWorker,
    useCallback((api) => api.overview({ problem, model, names: 'fixed' }), [problem, model]),
  );
