import type { TableFormula } from '../../certificate';

/** For each state, its successors along one relation. */
export type Relation = readonly ReadonlySet<number>[];

export type Pair = [from: number, to: number];

/** Edges that together break a condition, and the edge that would mend that, if one would. */
export interface Violation {
  given: Pair[];
  lacks?: Pair;
}

/** What the checker knows of one frame condition. It shares no code with the reasoner's `core/frames`. */
export interface CheckedCondition {
  /** As in “a relation is not reflexive”. */
  name: string;
  /** For a model: every way in which a relation breaks the condition. */
  violations(sees: Relation): Iterable<Violation>;
  /** For a refutation: □φ may be read as φ ∧ □φ. */
  boxHoldsHere?: boolean;
  /** For a refutation: □φ may be read as νZ. □(φ ∧ Z). */
  boxPersists?: boolean;
  /** For a refutation, what holds at a state if a successor has □φ: φ, or φ at all states within its reach. */
  fromBoxAhead?: 'here' | 'within reach';
  /**
   * For a refutation: the formulas of its table that hold at some one successor which meets this diamond. The frame must
   * have no infinite path along one relation, since a least fixpoint is not asked which successor it would choose.
   */
  atSomeWitness?(formulas: readonly TableFormula[], diamond: number): number[];
}
