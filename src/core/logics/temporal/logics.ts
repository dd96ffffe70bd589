import { KD } from '../kripke/logics';
import type { Logic } from '../logic';

// The temporal logics have the modal rule of KD. Their operators become fixpoints or blocks in `core/translation`.

export const CTL: Logic = {
  ...KD,
  aliases: [],
  hasConverse: false,
  operators: ['boxes or diamonds', 'CTL operators'],
  dialect: { untilIsLoosest: true },
  paths: 'paired',
};

const WITH_PATH_FORMULAS = {
  ...KD,
  hasConverse: false,
  refusesCombinations: 'Of the temporal logics, CTL can be combined.',
  refusesNominals: 'They go with KD, and with CTL’s AX and EX.',
};

export const CTL_STAR: Logic = {
  ...WITH_PATH_FORMULAS,
  aliases: ['ctlstar'],
  base: 'CTL',
  operators: CTL.operators,
  paths: 'quantified',
};

export const LTL: Logic = {
  ...WITH_PATH_FORMULAS,
  aliases: [],
  // Its [] and <> are read as G and F before any operator is looked up.
  operators: [],
  paths: 'linear',
  models: { field: 'edges', words: 'infinite words' },
};

export const LTL_FINITE: Logic = {
  ...LTL,
  aliases: ['ltl_f'],
  dialect: { letters: 'the past' },
  serial: false,
  models: { field: 'edges', words: 'finite words' },
};
