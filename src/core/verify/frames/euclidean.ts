import { firstAlike } from './alike';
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
  // The successors of a state see each other exactly if each sees itself, and all see the same.
  holdsIn(sees) {
    const alike = firstAlike(sees);
    return sees.every(([...successors]) =>
      successors.every((to) => sees[to].has(to) && alike[to] === alike[successors[0]]),
    );
  },
  fromBoxAhead: 'within reach',
};
