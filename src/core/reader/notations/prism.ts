/** PRISM's `P>=r [ X φ ]`, which is our `P>=r φ`. Its other path formulas are refused by name. */
import {
  type Cursor,
  type Deep,
  type Formula,
  mistake,
  type Operands,
  probabilityBoundAt,
  type Refusal,
  type Span,
  startsOperand,
} from '../../syntax';
import type { OperandReader } from './notation';

const MOST_NUMBER_TOKENS = 5;

const pathRefusal = (span: Span): Refusal =>
  mistake(
    span,
    'μscope does not decide PCTL’s probability of a path formula with until, F or G.',
    'Only the next step is decided, as in “P>=0.5 [ X p ]”. Fixpoints can repeat it, as in “nu X. p & P>=1/2 X”.',
  );

/** Does a bound's `[` open a path formula, rather than a box as in `P>0 [a]p`? */
function opensPath(cursor: Cursor, at: number): boolean {
  const after = cursor.afterCloser(cursor.peek(at));
  return cursor.peek(at + 1).kind !== ']' && !(after && startsOperand(after) && !after.opensLine);
}

function* nextStep(cursor: Cursor, operands: Operands): Deep<Formula> {
  const start = cursor.peek();
  const { operator, text } = probabilityBoundAt(cursor);
  const opener = cursor.next();
  const end = cursor.afterCloser(opener);
  const isNext = cursor.at('temporal') && cursor.peek().text === 'X';
  if (!isNext)
    throw pathRefusal({ from: start.from, to: cursor.tokens[end ? cursor.tokens.indexOf(end) - 1 : cursor.index].to });
  cursor.next();
  const operand = yield* operands.enclosed();
  cursor.close(opener, ']');
  return { kind: 'operator', operator, operands: [operand], template: [`${text} [X `, ']'], span: cursor.since(start) };
}

export const prismBound: OperandReader = ({ cursor }, operands) => {
  const [first, second, third] = [cursor.peek(), cursor.peek(1), cursor.peek(2)];
  if (!['comparison', '<', '>', '='].includes(second.kind) || !/^(P|[PR]m(in|ax)|[RS])$/.test(cursor.typed(first)))
    return undefined;
  const span = { from: first.from, to: third.to };
  if (second.kind === '=' && third.kind === '?')
    throw mistake(
      span,
      `${cursor.quote(span)} asks PRISM for a number in a given model. μscope decides whether some model exists.`,
      'Give a bound, as in “P>=0.5 [ X p ]”.',
    );
  let at = 2;
  while (at < 2 + MOST_NUMBER_TOKENS && ['number', '.', '/'].includes(cursor.peek(at).kind)) at++;
  if (third.kind !== 'number' || cursor.peek(at).kind !== '[' || cursor.peek(at).opensLine || !opensPath(cursor, at))
    return undefined;
  if (first.text === 'P') return nextStep(cursor, operands);
  throw mistake(
    span,
    'μscope does not decide PRISM’s rewards, long-run probabilities, or bounds over schedulers.',
    'It decides the next step of a Markov chain, as in “P>=0.5 [ X p ]”.',
  );
};
