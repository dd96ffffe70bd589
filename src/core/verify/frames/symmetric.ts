import type { CheckedCondition } from './condition';

export const SYMMETRIC: CheckedCondition = {
  name: 'symmetric',
  *violations(sees) {
    for (const [from, successors] of sees.entries())
      for (const to of successors) if (!sees[to].has(from)) yield { given: [[from, to]], lacks: [to, from] };
  },
  fromBoxAhead: 'here',
};
