import { allowsNominals, CUBE_AXIOMS, needsSerialRule } from '../../frames';
import type { Axiom } from '../../syntax';
import type { Logic, OperatorKind } from '../logic';
import { relationalLogic } from './relational';

/** What can be said of any graph of states. */
export const KRIPKE_OPERATORS: OperatorKind[] = [
  'boxes or diamonds',
  'named relations',
  'programs',
  'modality for any relation',
  'CTL operators',
];

export const K: Logic = {
  aliases: ['mu', 'μ', 'pdl', 'alc', 'alci'],
  operators: KRIPKE_OPERATORS,
  oneStep: relationalLogic,
  isRelational: true,
  hasConverse: true,
  models: { field: 'edges', words: 'dead ends allowed' },
};

export const KD: Logic = { ...K, aliases: ['d'], serial: true, models: { field: 'edges', words: 'serial models' } };

/** K on the frames that obey some axioms. `core/frames` has the rule for each. */
export function framed(axioms: readonly Axiom[], ...aliases: string[]): Logic {
  const serial = needsSerialRule(axioms);
  return {
    ...(serial ? KD : K),
    aliases,
    base: serial ? 'KD' : 'K',
    axioms,
    hasConverse: axioms.every((axiom) => CUBE_AXIOMS.includes(axiom)),
    refusesCombinations: 'Of the modal cube, K and KD can be combined.',
    refusesNominals: allowsNominals(axioms) ? undefined : 'They go with the logics made of D, T and 4.',
  };
}
