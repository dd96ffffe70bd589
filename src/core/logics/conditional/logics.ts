import type { Logic } from '../logic';
import { cautiousLogic } from './cautious';
import { preferentialLogic } from './preferential';
import { selectionLogic } from './selection';

export const CK: Logic = {
  aliases: [],
  operators: ['conditionals'],
  dialect: { doubleArrowIsConditional: true },
  oneStep: () => selectionLogic({ name: 'CK' }),
  models: {
    field: 'selections',
    words: 'selection functions',
    key: 'f(φ) leads to the states that φ selects, and ≠ to one that only tells antecedents apart.',
  },
};

export const CKID: Logic = {
  ...CK,
  aliases: ['ck+id'],
  oneStep: () => selectionLogic({ name: 'CKID', selectsWithin: true }),
};

export const CKCEM: Logic = {
  ...CK,
  aliases: ['ck+cem'],
  oneStep: () => selectionLogic({ name: 'CKCEM', selectsOne: true }),
};

export const CKCM: Logic = { ...CK, aliases: ['ck+cm'], oneStep: () => cautiousLogic };

export const SYSTEM_S: Logic = {
  ...CK,
  oneStep: () => preferentialLogic,
  models: {
    field: 'chains',
    words: 'preferences',
    key: 'A grey box is a chain of preference, with 1. the most preferred.',
  },
};
