import type { Span } from './formula';

export type TokenKind =
  | 'name'
  | 'quoted'
  | 'number'
  | 'true'
  | 'false'
  | 'not'
  | 'and'
  | 'or'
  | 'implies'
  | 'iff'
  | 'xor'
  | 'axiom' // ⊑ or ≡ between two concepts
  | 'box'
  | 'diamond'
  | 'mu'
  | 'nu'
  | 'delta'
  | 'entails'
  | 'temporal' // a run of A, E, X, F and G
  | 'glued' // such a run with its atom attached, as in AGp
  | 'letter' // an operator of a logic that writes them as letters, such as K or O
  | 'until'
  | 'comparison'
  | 'conditional'
  | 'directive'
  | 'unknown'
  | 'end'
  | Punctuation;

/** Each of these means different things in a formula and in a program, so the parser decides. */
export const PUNCTUATION = [
  ...(['(', ')', '[', ']', '<', '>', '{', '}', '<->', '<<', '>>'] as const),
  ...([',', '.', ':', ';', '*', '+', '?', '=', '-', '^', '@', '#', '/'] as const),
];
type Punctuation = (typeof PUNCTUATION)[number];

export interface Token extends Span {
  kind: TokenKind;
  /** The normal spelling: a name, the letters of a temporal operator, a directive's word, a box's subscript. */
  text: string;
  /** Is it the first token of its line, and if so, does it stand at the margin? */
  opensLine: false | 'indented' | 'margin';
  /** Set on a directive that was not typed, but follows from a notation. */
  isImplied?: boolean;
  /** The subscript of a letter: the a of K_a. */
  index?: string;
}

const OPERAND_STARTS = new Set<TokenKind>([
  ...(['name', 'quoted', 'true', 'false', 'not', 'box', 'diamond', 'mu', 'nu', 'delta', 'temporal', 'glued'] as const),
  ...(['(', '[', '<', '<<', '{', '-', '@', 'letter'] as const),
]);

/** `<->` is left out: after a name it is the biconditional. */
export const startsOperand = (token: Token): boolean => OPERAND_STARTS.has(token.kind);

const OPERAND_ENDS = new Set<TokenKind | undefined>(['name', 'quoted', ')', ']', 'true', 'false']);

export const endsOperand = (token: Token | undefined): boolean => OPERAND_ENDS.has(token?.kind);

/** Other tools’ formulas may also start with a number, as `1` and `0 < x` do, or a bound, as `≥2 r.C` does. */
export const startsExtendedOperand = (token: Token): boolean =>
  startsOperand(token) || token.kind === 'number' || token.kind === 'comparison';

export const endsExtendedOperand = (token: Token | undefined): boolean =>
  endsOperand(token) || token?.kind === 'number';
