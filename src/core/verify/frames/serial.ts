import type { CheckedCondition } from './condition';

/** A refutation may use it where the problem's component is `serial`. */
export const SERIAL: CheckedCondition = {
  name: 'serial',
  *violations(sees) {
    for (const [from, { size }] of sees.entries()) if (size === 0) yield { given: [], lacks: [from, from] };
  },
};
