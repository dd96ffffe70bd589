import { KRIPKE_OPERATORS } from '../kripke/logics';
import type { Logic } from '../logic';
import { countingOnce } from './alcq';
import { arithmeticLogic } from './arithmetic';

export const GRADED: Logic = {
  aliases: [],
  title: 'graded logic',
  operators: [...KRIPKE_OPERATORS, 'graded modalities'],
  dialect: { numbersAreGrades: true },
  oneStep: (signature) => arithmeticLogic('counts', signature),
  models: { field: 'edges', weights: 'count', words: 'multigraphs', key: '×n stands for n such successors.' },
};

export const ALCQ: Logic = { ...GRADED, title: undefined, base: 'graded', assumptions: countingOnce };

export const PRESBURGER: Logic = {
  ...GRADED,
  title: 'Presburger logic',
  operators: [...GRADED.operators, 'constraints on counts'],
};

export const PROBABILISTIC: Logic = {
  aliases: [],
  title: 'probabilistic logic',
  operators: ['probabilistic modalities'],
  oneStep: (signature) => arithmeticLogic('distribution', signature),
  models: { field: 'edges', weights: 'probability', words: 'Markov chains' },
};

export const SUBPROBABILISTIC: Logic = {
  ...PROBABILISTIC,
  title: 'subprobabilistic logic',
  oneStep: (signature) => arithmeticLogic('subdistribution', signature),
  models: { field: 'edges', weights: 'probability', mayLoseWeight: true, words: 'subdistributions' },
};
