/** What the printer needs in order to write a formula in the notation in which it was typed. None of it has meaning. */

export type Spelled =
  | ('true' | 'false' | 'not' | 'and' | 'or' | 'implies' | 'iff' | 'subsumption' | 'equivalence')
  | ('X' | 'WX' | 'F' | 'G' | 'U' | 'R' | 'W' | 'M')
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
  /** Set where box and diamond are written as letters, with the relation as a subscript: K_a and M_a. */
  letters?: Record<'box' | 'diamond', string>;
  /** The members of each group under a D, by the name of its relation in the tableau. */
  pools?: Map<string, string[]>;
  /** The same for the converse: H and P. */
  converseLetters?: Record<'box' | 'diamond', string>;
  /** Matches the names that would be split into letter operators, and so need their quotes. */
  gluedNames?: RegExp;
  /** Set in description logic, where ⟨r⟩C is `∃r.C` or `r some C`. */
  description?: { syntax: 'symbols' | 'Manchester'; individuals: ReadonlySet<string> };
}
