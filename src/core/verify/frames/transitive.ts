import type { CheckedCondition } from './condition';

export const TRANSITIVE: CheckedCondition = {
  name: 'transitive',
  *violations(sees) {
    for (const [from, successors] of sees.entries())
      for (const to of successors)
        for (const further of sees[to])
          if (!successors.has(further))
            yield {
              given: [
                [from, to],
                [to, further],
              ],
              lacks: [from, further],
            };
  },
  boxPersists: true,
};
