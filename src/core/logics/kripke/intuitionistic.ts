import { CUBE } from '../../frames';
import type { Logic } from '../logic';
import type { OneStepLogic, Signature } from '../one-step';
import { framed } from './logics';
import { relationalLogic } from './relational';

/** The rule of S4, with ≤ on its edges. `core/translation/forcing.ts` makes the boxes and diamonds that it meets. */
function laterWorlds(signature: Signature): OneStepLogic {
  const relational = relationalLogic(signature);
  return {
    ...relational,
    solve(problem) {
      const solution = relational.solve(problem);
      return (
        solution && { ...solution, successors: solution.successors.map((successor) => ({ ...successor, label: '≤' })) }
      );
    },
  };
}

export const IPC: Logic = {
  ...framed(CUBE.S4, 'intuitionistic', 'int', 'ipl'),
  base: undefined,
  title: 'intuitionistic logic',
  operators: [],
  isIntuitionistic: true,
  refusesNominals: 'They go with the classical logics.',
  oneStep: laterWorlds,
  models: {
    field: 'edges',
    words: 'orders in which atoms persist',
    key: 'An arrow leads to a later world. What is forced at a world is forced at all later ones.',
  },
};
