import type { StateSet } from './kripke';

const MOST_BYTES = 8 * 2 ** 20;
/** What a set and its entry take besides the members. */
const OVERHEAD = 300;

/**
 * An operation on sets that remembers its recent results. Each atom has one set, so subformulas that are written alike
 * meet the very same operands, and only the first of them costs a pass over the model.
 */
export function remembering<Other>(
  operation: (set: StateSet, other: Other) => StateSet,
): (set: StateSet, other: Other) => StateSet {
  const known = new Map<Other, Map<StateSet, StateSet>>();
  let bytes = 0;
  return (set, other) => {
    const found = known.get(other)?.get(set);
    if (found) return found;
    bytes += set.length + OVERHEAD;
    if (bytes > MOST_BYTES) {
      known.clear();
      bytes = 0;
    }
    const result = operation(set, other);
    known.set(other, (known.get(other) ?? new Map<StateSet, StateSet>()).set(set, result));
    return result;
  };
}
