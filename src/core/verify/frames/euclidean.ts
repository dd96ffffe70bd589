import type { CheckedCondition, Pair } from './condition';

export const EUCLIDEAN: CheckedCondition = {
  name: 'Euclidean',
  *violations(sees) {
    for (const [from, successors] of sees.entries())
      for (const to of successors)
        for (const other of successors)
          if (!sees[to].has(other))
            yield { given: [...new Set([to, other])].map((end): Pair => [from, end]), lacks: [to, other] };
  },
  fromBoxAhead: 'within reach',
};
