import type { CheckedCondition } from './condition';

/** Of any two successors of a state, one sees the other. The rule for refutations also relies on T and 4. */
export const CONNECTED: CheckedCondition = {
  name: 'weakly connected',
  *violations(sees) {
    // Each mending edge leads to a state that saw no more to begin with, so that mending makes few new clusters.
    const sizes = sees.map(({ size }) => size);
    for (const [from, successors] of sees.entries()) {
      const ordered = [...successors].sort((a, b) => sizes[b] - sizes[a] || a - b);
      for (const [place, one] of ordered.entries())
        for (const other of ordered.slice(place + 1))
          if (!sees[one].has(other) && !sees[other].has(one))
            yield {
              given: [
                [from, one],
                [from, other],
              ],
              lacks: [one, other],
              words: (state) => `${state(from)} sees ${state(one)} and ${state(other)}, and neither sees the other`,
            };
    }
  },
  comparesSuccessors: true,
  ordersWitnesses: true,
};
