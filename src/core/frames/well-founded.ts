import type { FrameCondition } from './condition';
import { atNoSuccessor } from './cuts';

/**
 * Löb's axiom, □(□φ → φ) → □φ: together with 4, no path is infinite. So if some successor has φ, a last one has, and
 * ◇φ fails there and at every state beyond. Along a path each diamond is thus met at most once, and the model that is
 * read off the tableau has no cycle.
 */
export const WELL_FOUNDED: FrameCondition = {
  adjective: 'conversely well-founded',
  excludesNominals: true,
  witness: {
    facts: (table, diamond) => [table.denial(diamond.literal), atNoSuccessor(table, diamond, true)],
    rule: 'Löb',
    conclusion: '¬◇φ, □¬◇φ',
    description: 'a last state that meets its diamond (Löb’s rule)',
  },
};
