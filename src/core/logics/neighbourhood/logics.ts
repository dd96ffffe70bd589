import type { Logic } from '../logic';
import { monotoneLogic } from './monotone';
import { neighbourhoodLogic } from './neighbourhood';

const key = 'A grey box is a group of neighbourhoods: all sets that fit its description.';

export const E: Logic = {
  aliases: [],
  operators: ['boxes or diamonds', 'named relations'],
  oneStep: () => neighbourhoodLogic,
  models: { field: 'neighbourhoods', hasExactSets: true, words: 'neighbourhoods', key },
};

export const M: Logic = {
  aliases: ['game', 'cpdl'],
  operators: [...E.operators, 'programs', 'game operators', 'CTL operators'],
  oneStep: (signature) => monotoneLogic(signature, false),
  models: { field: 'neighbourhoods', words: 'monotone neighbourhoods', key },
};

export const MD: Logic = { ...M, aliases: [], oneStep: (signature) => monotoneLogic(signature, true) };
