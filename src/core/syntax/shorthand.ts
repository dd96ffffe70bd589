import type { Formula, Term } from './formula';

/** A form such as `F[0..2] p` or `p xor q`, which the parser has written out in other operators. */
export interface Shorthand {
  /** The text before, between and after the operands. */
  template: string[];
  /** The same for the negation, which takes the negated operands. */
  dualTemplate?: string[];
  operands: Formula[];
}

/** Kept beside the formulas, so that a copy of one with other operands is not printed as the original. */
const shorthands = new WeakMap<Term, Shorthand>();

export const shorthandOf = (term: Term): Shorthand | undefined => shorthands.get(term);

export function writtenAs(formula: Formula, shorthand: Shorthand): Formula {
  shorthands.set(formula, shorthand);
  return formula;
}
