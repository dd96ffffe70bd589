import type { FrameCondition } from './condition';

/** T: □φ → φ. So a box is read as φ ∧ □φ, and taken apart like any conjunction. */
export const REFLEXIVE: FrameCondition = {
  adjective: 'reflexive',
  successor: 'itself',
  wrapBox: (table, { argument, whole }, surface) =>
    table.add(`reflexive ${whole}`, { kind: 'and', args: [argument, whole], notation: 'reflexive' }, surface),
  close(relation) {
    for (const [state, successors] of relation.entries()) successors.add(state);
  },
};
