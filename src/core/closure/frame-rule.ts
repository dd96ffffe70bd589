import type { Axiom } from '../syntax';

/** As in `closure.ts`, which imports this file. */
type FormulaId = number;

/** What a state says of one relation. */
export interface StateAlong {
  relation: string;
  boxes: FormulaId[];
  diamonds: FormulaId[];
  has(formula: FormulaId): boolean;
  /** At an alternative: the diamonds whose successors it has to do without. */
  ruledOut: FormulaId[];
}

/** A successor, which gets the argument of its diamond and what the boxes hand on, as in K4. */
export interface FrameSuccessor {
  /**
   * `plain` if any successor will do. Otherwise it is a `final` state, is `shared` by several diamonds, or is the
   * `first` at which one of several diamonds is met.
   */
  kind: 'plain' | 'final' | 'shared' | 'first';
  diamond: FormulaId;
  /** The other diamonds that it meets or is handed. */
  others: FormulaId[];
  /** What it gets besides. No trace leads to these formulas. */
  facts: FormulaId[];
  /** Set if the state can try another successor in its place. */
  hasAlternative?: boolean;
  /** Set if no box that turns up there concerns any other successor. */
  needsNoCut?: boolean;
}

/** A diamond that a state has to meet itself, and the mark that shows that it has. */
export interface OwnDiamond {
  axiom: Axiom;
  diamond: FormulaId;
  mark: FormulaId;
}

/** The modal rule of a frame in which the successors of a state are not independent of each other. */
export interface FrameRule {
  successors(state: StateAlong): FrameSuccessor[];
  ownDiamond?(state: StateAlong): OwnDiamond | undefined;
  /** The modal formulas whose traces the rule does not follow, so that no least fixpoint may recur through them. */
  untraced: readonly ('box' | 'diamond')[];
  /**
   * Changes the edges along one relation that were read off the tableau, so that their reflexive and transitive closure
   * is such a frame. `states` has what each state says of that relation.
   */
  complete(sees: Set<number>[], states: StateAlong[]): void;
}
