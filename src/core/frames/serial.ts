import type { FrameCondition } from './condition';

/** D: □φ → ◇φ. The modal rule gives the boxes of a relation a successor even if no diamond asks for one. */
export const SERIAL: FrameCondition = { adjective: 'serial', successor: 'built' };
