/** The converse of a program, and the inverse of a role: `a^-`, `a^{-1}`, `a⁻` and `a⁻¹`. */
import {
  type Cursor,
  type Deep,
  descend,
  type Program,
  type Refusal,
  runDeep,
  type Span,
  type Token,
  unbuilt,
} from '../../syntax';
import { touches } from './notation';

/** The lexer has normalised ⁻ to this minus sign, and every other minus sign to a hyphen. */
export const isRaisedMinus = ({ kind, text }: Token): boolean => kind === 'unknown' && text === '\u2212';

/** In `<a^->` the last two characters are no arrow. */
export const withConverseArrowsSplit = (tokens: Token[]): Token[] =>
  tokens.flatMap((token, index): Token[] =>
    token.kind === 'implies' && token.text === '->' && tokens[index - 1]?.kind === '^'
      ? [
          { ...token, kind: '-', text: '-', to: token.to - 1 },
          { kind: '>', text: '>', from: token.to - 1, to: token.to, opensLine: false },
        ]
      : [token],
  );

/** How many tokens the sign of a converse has, if one starts this far ahead; otherwise 0. */
export function converseSignAt(cursor: Cursor, start: number): number {
  const at = (ahead: number) => cursor.peek(start + ahead);
  const one = (ahead: number) =>
    Number(at(ahead).kind === 'number' && at(ahead).text === '1' && touches(at(ahead - 1), at(ahead)));
  if (isRaisedMinus(at(0))) return 1 + one(1);
  if (at(0).kind !== '^') return 0;
  if (at(1).kind === '-') return 2 + one(2);
  return at(1).kind === '{' && at(2).kind === '-' && at(3 + one(3)).kind === '}' ? 4 + one(3) : 0;
}

function* reversed(program: Program, whole: Span): Deep<Program> {
  switch (program.kind) {
    case 'relation':
      return { kind: 'converse', body: program, span: whole };
    case 'converse':
      return program.body;
    case 'test':
      return program;
    case 'star':
      return { ...program, body: yield* descend(reversed(program.body, whole)) };
    case 'sequence':
    case 'choice': {
      const [left, right] = [
        yield* descend(reversed(program.left, whole)),
        yield* descend(reversed(program.right, whole)),
      ];
      // α;α* is α*;α, so a plus keeps its form.
      return program.kind === 'sequence' && !program.isPlus
        ? { ...program, left: right, right: left }
        : { ...program, left, right };
    }
    case 'anyRelation':
      throw unbuilt(whole, 'the converse of “any relation”', 'Name the relations, as in [(a + b)^-].');
    default:
      throw unbuilt(whole, 'the converse of a game', 'For the game with the players swapped, write a^d.');
  }
}

/** The program run backwards, with the converse on single relations only: (a;b)⁻ is b⁻;a⁻. */
export const converseOf = (program: Program, span: Span): Program => runDeep(reversed(program, span));

export const inverseWithNumbers = (span: Span): Refusal =>
  unbuilt(
    span,
    'inverse roles together with number restrictions',
    'Leave out one of the two: μscope decides ALCI and ALCQ, each with individuals.',
  );
