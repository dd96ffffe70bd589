import type { Diagnostic, LogicName, Problem, Reading, Token } from '../../syntax';

/** A text, as far as it could be read. */
export interface Evidence extends Reading {
  text: string;
  problem?: Problem;
  /** The first word of the `logic:` line, and the logic that it names. */
  logicWord?: Token;
  logic?: LogicName;
  /** The tokens that were read as atoms, alone or after glued operators. Empty if no name looks like more than that. */
  atoms: Token[];
}

/** Looks for one kind of text that is probably not read as it was meant. */
export type Doubt = (evidence: Evidence) => Diagnostic[];

export const typedIn = ({ text }: Evidence, { from, to }: Token): string => text.slice(from, to);
