import type { FrameCondition } from './condition';
import { requireFewEdges } from './edge-limit';

/** 4: □φ → □□φ. So a successor gets the box as well as its argument. */
export const TRANSITIVE: FrameCondition = {
  adjective: 'transitive',
  keepsBoxes: true,
  close(relation) {
    let edges = 0;
    for (const successors of relation) {
      // A set's iterator also visits what is added on the way, so this reaches every descendant.
      for (const next of successors) for (const further of relation[next]) successors.add(further);
      edges += successors.size;
      requireFewEdges(edges);
    }
  },
};
