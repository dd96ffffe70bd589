import type { Axiom } from '../syntax';
import { ANTISYMMETRIC } from './antisymmetric';
import type { FrameCondition } from './condition';
import { CONNECTED } from './connected';
import { DIRECTED } from './directed';
import { EUCLIDEAN } from './euclidean';
import { MCKINSEY } from './mckinsey';
import { REFLEXIVE } from './reflexive';
import { SERIAL } from './serial';
import { SYMMETRIC } from './symmetric';
import { TRANSITIVE } from './transitive';
import { WELL_FOUNDED } from './well-founded';

/**
 * A model is closed under the conditions by rising `turn`, an order in which none undoes the work of an earlier one.
 */
export const FRAME_CONDITIONS: Record<Axiom, FrameCondition & { turn: number }> = {
  D: { ...SERIAL, turn: 0 },
  T: { ...REFLEXIVE, turn: 1 },
  B: { ...SYMMETRIC, turn: 2 },
  5: { ...EUCLIDEAN, turn: 3 },
  4: { ...TRANSITIVE, turn: 4 },
  L: { ...WELL_FOUNDED, turn: 5 },
  Grz: { ...ANTISYMMETRIC, turn: 6 },
  '.1': { ...MCKINSEY, turn: 7 },
  '.2': { ...DIRECTED, turn: 8 },
  '.3': { ...CONNECTED, turn: 9 },
};

export const conditionsFor = (axioms: readonly Axiom[]): (FrameCondition & { axiom: Axiom })[] =>
  axioms.map((axiom) => ({ ...FRAME_CONDITIONS[axiom], axiom })).sort((a, b) => a.turn - b.turn);

/** Must the modal rule build a successor for a state without diamonds? Not if the state is its own. */
export function needsSerialRule(axioms: readonly Axiom[]): boolean {
  const successors = axioms.map((axiom) => FRAME_CONDITIONS[axiom].successor);
  return successors.includes('built') && !successors.includes('itself');
}

export const isReflexive = (axioms: readonly Axiom[]): boolean =>
  axioms.some((axiom) => FRAME_CONDITIONS[axiom].successor === 'itself');

export const allowsNominals = (axioms: readonly Axiom[]): boolean =>
  !axioms.some((axiom) => FRAME_CONDITIONS[axiom].excludesNominals);

/** The special successor that the frame offers to each diamond, if it has one. */
export const witnessFor = (axioms: readonly Axiom[]): FrameCondition['witness'] =>
  axioms.map((axiom) => FRAME_CONDITIONS[axiom].witness).find(Boolean);
