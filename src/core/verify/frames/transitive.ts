import { firstAlike } from './alike';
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
  // A state must see all that its successors see. One that sees less than it has passed this test too, by induction on
  // how much states see, and so vouches for its own successors.
  holdsIn(sees, spend) {
    const alike = firstAlike(sees);
    const passedFor = new Int32Array(sees.length).fill(-1);
    return sees.every((successors, from) => {
      if (alike[from] !== from) return true;
      passedFor[from] = from;
      for (const to of [...successors].sort((a, b) => sees[b].size - sees[a].size)) {
        if (passedFor[alike[to]] === from) continue;
        passedFor[alike[to]] = from;
        spend(5 * sees[to].size);
        for (const further of sees[to]) {
          if (!successors.has(further)) return false;
          passedFor[alike[further]] = from;
        }
      }
      return true;
    });
  },
  boxPersists: true,
};
