import type { FrameCondition } from './condition';
import { requireFewEdges } from './edge-limit';

/** 4: □φ → □□φ. So a successor gets the box as well as its argument. */
export const TRANSITIVE: FrameCondition = {
  adjective: 'transitive',
  keepsBoxes: true,
  close(relation) {
    let edges = 0;
    /** For each state, the last one that has got all its descendants from a set that was closed already. */
    const servedFor = new Int32Array(relation.length).fill(-1);
    for (const [state, successors] of relation.entries()) {
      // A set's iterator also visits what is added on the way, so this reaches every descendant.
      for (const next of successors) {
        if (next === state || servedFor[next] === state) continue;
        for (const further of relation[next]) {
          successors.add(further);
          if (next < state) servedFor[further] = state;
        }
      }
      edges += successors.size;
      requireFewEdges(edges);
    }
  },
};
