import type {
  Abbreviation,
  Cursor,
  Deep,
  Formula,
  LogicName,
  Operands,
  Precedence,
  Span,
  Style,
  Surroundings,
  Token,
} from '../../syntax';

/** A model checker whose line of specification is a problem by itself. */
export interface Tool {
  /** Does a text have such a line? */
  line: RegExp;
  comment: RegExp;
  precedence: Precedence;
  /** Takes the frame of the line away, and says which logic it names. */
  unwrap(tokens: Token[]): { tokens: Token[]; logic?: LogicName };
  /** Its words that are temporal operators only where they stand as such. */
  hasOperatorWords: boolean;
  /** What may join the parts of a name, beside a dot. */
  joiners: readonly string[];
  equals: '=' | '==';
  operand?: OperandReader;
}

/** What the readers of one text share. */
export interface Context {
  cursor: Cursor;
  surroundings: Surroundings;
  style: Style;
  tool?: Tool;
  /** The individuals of an ontology join these as they are met. */
  nominals: Set<string>;
  /** What the `logic:` line names, if that is a single logic. */
  logic(): LogicName | undefined;
  /** How many subformulas writing out repetitions may still make. */
  room: number;
}

/** The parse of the operand at the cursor, if it is in this notation. Otherwise the cursor stays. */
export type OperandReader = (context: Context, operands: Operands) => Deep<Formula> | Formula | undefined;

/** The lines of a problem, before its logic is settled. */
export interface Statements {
  abbreviations: Abbreviation[];
  assumptions: Formula[];
  premises: Formula[];
  conclusion?: Formula;
  /** Has the question neither `sat:` nor `valid:` nor `|=`? */
  isBare: boolean;
}

export const formulasIn = ({ abbreviations, assumptions, premises, conclusion }: Statements): Formula[] => [
  ...abbreviations.map(({ body }) => body),
  ...assumptions,
  ...premises,
  ...(conclusion ? [conclusion] : []),
];

export const touches = (left: Span | undefined, right: Span | undefined): boolean =>
  left !== undefined && left.to === right?.from;

const WORD_KINDS = ['temporal', 'until', 'xor', 'implies', 'iff', 'or', 'box', 'diamond', 'delta'];

/** A token as a name, even if it was taken for an operator because of what follows it. */
export function wordOf(cursor: Cursor, token: Token): string | undefined {
  if (token.kind === 'name' || token.kind === 'glued') return token.text;
  const typed = WORD_KINDS.includes(token.kind) ? cursor.typed(token) : '';
  return /^[A-Za-z]+$/.test(typed) && typed !== 'or' ? typed : undefined;
}

export const impliedDirective = ({ from, to, opensLine }: Token, text: string): Token => ({
  kind: 'directive',
  text,
  from,
  to,
  opensLine,
  isImplied: true,
});
