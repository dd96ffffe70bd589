import type { TableFormula } from '../../certificate';

/** For each state, its successors along one relation. */
export type Relation = readonly ReadonlySet<number>[];

export type Pair = [from: number, to: number];

/** Edges that together break a condition, and the edge that would mend that, if one would. */
export interface Violation {
  given: Pair[];
  lacks?: Pair;
  /** What is wrong, where the edges alone do not say it. */
  words?(state: (index: number) => string): string;
}

/** What the checker knows of one frame condition. It shares no code with the reasoner's `core/frames`. */
export interface CheckedCondition {
  /** As in “a relation is not reflexive”. */
  name: string;
  /** For a model: every way in which a relation breaks the condition. */
  violations(sees: Relation): Iterable<Violation>;
  /**
   * For a large model: is there no violation? A condition has this, or `comparesSuccessors`, if listing them takes more
   * than a pass over the edges. `spend` is told the work beyond such a pass.
   */
  holdsIn?(sees: Relation, spend: (work: number) => void): boolean;
  /** Listing the violations looks at each pair of a state's successors. */
  comparesSuccessors?: boolean;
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
  /**
   * For a refutation: its boxes and diamonds speak of the relation without its loops, so ◇φ is read as φ ∨ ◇φ. The
   * condition must come with `boxHoldsHere`.
   */
  omitsLoops?: boolean;
  /** For a refutation: is this diamond true at every state? */
  holdsEverywhere?(formulas: readonly TableFormula[], diamond: number): boolean;
  /** For a refutation: does this formula hold at every state that has the label? */
  allowsCut?(formulas: readonly TableFormula[], label: readonly number[], cut: number): boolean;
  /**
   * For a refutation: what else a successor for this diamond of the label satisfies. With `movesWitness` it is not the
   * one that a least fixpoint would choose, so no trace follows the diamond.
   */
  handedOn?(
    formulas: readonly TableFormula[],
    label: readonly number[],
    diamond: number,
  ): { facts: number[]; movesWitness: boolean };
  /** For a refutation: among any successors of a state, one sees all the others. */
  ordersWitnesses?: boolean;
}
