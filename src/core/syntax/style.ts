/** What the printer needs in order to write a formula in the notation in which it was typed. None of it has meaning. */
import type { Formula, Term } from './formula';

export type Spelled =
  | ('true' | 'false' | 'not' | 'and' | 'or' | 'implies' | 'iff' | 'subsumption' | 'equivalence')
  | ('X' | 'F' | 'G' | 'U' | 'R' | 'W' | 'M')
  | ('sequence' | 'anyRelation');

/** An atom that says something of a program's state. It is written without quotes. */
export interface StateAtom {
  text: string;
  isComparison: boolean;
  /** Its negation, if that has a sign of its own: `x != 1`. */
  denial?: string;
}

/** One problem has one style, which all its terms share. */
export interface Style {
  /** The operators that are not written as the papers write them. */
  spelled: Partial<Record<Spelled, string>>;
  atoms: Map<string, StateAtom>;
  /** Set in description logic, where ⟨r⟩C is `∃r.C` or `r some C`. */
  description?: { syntax: 'symbols' | 'Manchester'; individuals: ReadonlySet<string> };
}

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
