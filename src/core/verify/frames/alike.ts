import type { Relation } from './condition';

/** For each state, the first one that has the same successors. */
export function firstAlike(sees: Relation): number[] {
  const firsts = new Map<string, number>();
  return sees.map((successors, state) => {
    const key = [...successors].sort((a, b) => a - b).join();
    const first = firsts.get(key) ?? state;
    firsts.set(key, first);
    return first;
  });
}
