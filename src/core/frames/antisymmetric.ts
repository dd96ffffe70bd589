import { written } from '../closure';
import { printLabel } from '../syntax';
import type { FrameCondition } from './condition';
import { atNoSuccessor } from './cuts';

/**
 * Grzegorczyk's axiom, □(□(φ → □φ) → φ) → φ: together with T and 4, the frame is a finite partial order. Without its
 * loops that is a frame of GL. So ◇φ is read as φ ∨ ◇′φ, “here or at a later state”, and ◇′φ is met as in GL, at a last
 * state with φ. The tableau then has no cycle, and closing it under T and 4 makes no cluster.
 */
export const ANTISYMMETRIC: FrameCondition = {
  adjective: 'antisymmetric',
  key: '◇′φ: a later state has φ',
  excludesNominals: true,
  wrapDiamond(table, key, relation, argument, surface) {
    const later = table.add(
      `later ${key}`,
      { kind: 'modal', operator: { kind: 'diamond', relation, component: 0 }, args: [argument], notation: 'plain' },
      written([relation ? `⟨${printLabel(relation)}⟩′` : '◇′', ''], [table.shown(argument)]),
    );
    return table.add(
      key,
      { kind: 'or', args: [argument, later], notation: 'plain', figure: ['◇T', '◇φ', 'φ', '◇′φ'] },
      surface,
    );
  },
  witness: {
    facts: (table, diamond) => [table.denial(diamond.literal), atNoSuccessor(table, diamond, true)],
    rule: 'Grz',
    diamond: '◇′φ',
    conclusion: '¬◇′φ, □¬◇′φ',
    description: 'a last state that meets its diamond (Grzegorczyk’s rule)',
  },
};
