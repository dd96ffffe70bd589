import type { Logic } from '../logic';
import { coalitionLogic } from './coalition';

export const COALITION: Logic = {
  aliases: ['atl', 'amc', 'amcdes'],
  title: 'coalition logic',
  operators: ['coalition modalities'],
  oneStep: coalitionLogic,
  models: {
    field: 'game',
    words: 'concurrent games',
    key: 'An arrow lists the joint moves that lead along it; one with no label takes all.',
  },
};
