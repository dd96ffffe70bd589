import type { CheckedCondition } from './condition';
import { WELL_FOUNDED } from './well-founded';

/** Together with T and 4, a finite partial order. */
export const ANTISYMMETRIC: CheckedCondition = {
  name: 'antisymmetric',
  *violations(sees) {
    for (const [from, successors] of sees.entries())
      for (const to of successors)
        if (from < to && sees[to].has(from))
          yield {
            given: [
              [from, to],
              [to, from],
            ],
          };
  },
  // Without its loops such an order is transitive and has no infinite path.
  omitsLoops: true,
  atSomeWitness: WELL_FOUNDED.atSomeWitness,
};
