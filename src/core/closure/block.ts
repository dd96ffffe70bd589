import type { BinaryTemporal, Formula, Quantifier, UnaryTemporal } from '../syntax';

export type PathId = number;
export type Temporal = UnaryTemporal | BinaryTemporal;

/** A path formula in negation normal form. The one argument of a `state` is a formula of the closure. */
export interface PathFormula {
  op: 'state' | 'and' | 'or' | Temporal;
  args: number[];
  size: number;
  surface: Formula;
}

/**
 * E(Π) says that some path satisfies all members, and A(Σ) that each path satisfies some (Friedmann, Latte and Lange).
 * A block also watches one thread at a time, in turn: an until in an E-block, a release in an A-block. So a loop of
 * blocks is good or bad by its priorities alone, and every tracker and engine takes it as it takes a fixpoint.
 */
export interface Block {
  quantifier: Quantifier;
  members: PathId[];
  /** The member that the block's rule takes apart. Missing once only X-formulas are left. */
  principal?: PathId;
  /** The thread under watch, until it ends. */
  watched?: PathId;
}

/** Has the formula to be fulfilled after finitely many steps? */
export const isUntil = (op: PathFormula['op']): boolean => op === 'F' || op === 'U' || op === 'M';
