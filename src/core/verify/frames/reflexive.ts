import type { CheckedCondition } from './condition';

export const REFLEXIVE: CheckedCondition = {
  name: 'reflexive',
  *violations(sees) {
    for (const [from, successors] of sees.entries())
      if (!successors.has(from)) yield { given: [], lacks: [from, from] };
  },
  boxHoldsHere: true,
};
