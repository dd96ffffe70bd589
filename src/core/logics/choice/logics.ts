import type { Logic } from '../logic';
import { choiceLogic } from './choice';

/** The top layer of `K + prob`: a state has one edge, to a state of the one logic or of the other. */
export const CHOICE: Logic = {
  operators: ['choice operator'],
  oneStep: () => choiceLogic,
  models: { field: 'edges', words: 'two kinds of state' },
};
