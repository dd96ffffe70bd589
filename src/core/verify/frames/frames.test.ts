import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Relation } from './condition';
import { EUCLIDEAN } from './euclidean';
import { TRANSITIVE } from './transitive';

const SIZE = 7;
const state = fc.nat(SIZE - 1);

it.each([TRANSITIVE, EUCLIDEAN])('the quick test for $name frames agrees with the definition', (condition) => {
  const agrees = (sees: Relation) =>
    expect(condition.holdsIn?.(sees, () => {})).toBe([...condition.violations(sees)].length === 0);
  fc.assert(
    fc.property(fc.array(fc.tuple(state, state), { maxLength: 10 }), (edges) => {
      const sees = Array.from({ length: SIZE }, () => new Set<number>());
      for (const [from, to] of edges) sees[from].add(to);
      // Each relation on the way to the closure, and then each that lacks one edge of it.
      for (;;) {
        agrees(sees);
        const [violation] = condition.violations(sees);
        if (!violation?.lacks) break;
        sees[violation.lacks[0]].add(violation.lacks[1]);
      }
      for (const successors of sees)
        for (const to of [...successors]) {
          successors.delete(to);
          agrees(sees);
          successors.add(to);
        }
    }),
    { numRuns: 200 },
  );
});
