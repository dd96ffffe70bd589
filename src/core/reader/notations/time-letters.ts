/** The operators of the past, Y Z O H S T, and the two next steps of finite words, WX and X[!]. */
import { LOGICS } from '../../logics';
import {
  type Cursor,
  type Deep,
  type Formula,
  type LogicName,
  type Operands,
  type Token,
  underOperators,
} from '../../syntax';
import type { Alphabet } from './letters';
import { speaksOfTime } from './modal-letters';
import type { Context, OperandReader } from './notation';

const WEAK_NEXT = /^[wW]X$/;

/** `[!]`, which follows the X of a strong next. */
const isStrongMark = (tokens: Token[], at: number) =>
  tokens[at]?.kind === '[' && tokens[at + 1].kind === 'not' && tokens[at + 2].kind === ']';

/** Only finite words have two kinds of next step, so either brings that logic where no line names one. */
export const logicOfNextSteps = (tokens: Token[]): LogicName | undefined =>
  tokens.some(
    ({ kind, text }, at) =>
      (kind === 'letter' && WEAK_NEXT.test(text)) || (text.endsWith('X') && isStrongMark(tokens, at + 1)),
  )
    ? 'LTLf'
    : undefined;

function* underStrongNext(cursor: Cursor, operands: Operands): Deep<Formula> {
  const start = cursor.next();
  cursor.index += 3;
  return underOperators(start.text, yield* operands.unary(), cursor.since(start));
}

export const strongNext: OperandReader = ({ cursor, style, logic }, operands) => {
  const name = logic();
  if (!cursor.at('temporal', 'letter') || !/^[XFG]*X$/.test(cursor.peek().text)) return undefined;
  if (!isStrongMark(cursor.tokens, cursor.index + 1) || !name || LOGICS[name].paths !== 'linear') return undefined;
  style.spelled.X = 'X[!]';
  return underStrongNext(cursor, operands);
};

function* underLetter({ cursor, style }: Context, operands: Operands): Deep<Formula> {
  const letter = cursor.next();
  const { text } = letter;
  const operand = yield* operands.unary();
  const span = cursor.since(letter);
  if (text === 'Y' || text === 'Z' || text === 'O' || text === 'H')
    return { kind: 'past', operator: text, operands: [operand], span };
  if (!WEAK_NEXT.test(text)) return underOperators(text, operand, span);
  style.spelled.WX ??= text;
  return { kind: 'temporal', operator: 'X', isWeak: true, operand, span };
}

/** A variable may be called Y or H. Then it goes on as a term does, as in `Y - 1`, `H[2]` and `Y in {a, b}`. */
function isVariable(letter: Token, tokens: Token[]): boolean {
  const at = tokens.indexOf(letter);
  const [next, after = next] = [tokens[at + 1], tokens[at + 2]];
  if (next.kind === '[' || next.kind === '<') return after.kind !== (next.kind === '[' ? ']' : '>');
  if (next.kind === 'name') return /^(M|in|mod|union|iff|equivalent|release|(weak|strong)until)$/.test(next.text);
  return next.kind === '-' || next.kind === '@';
}

/** O may also mean “ought”, and H belongs to tense logic too. */
const SHARED = /^[OHFG]$/;

export const PAST: Alphabet = {
  name: 'the past',
  // X, F and G are letters only in a word with one of the others, such as GHp. Alone they may take a bound.
  operators: '[wW]X|[YZOH]|(?<=.)[XFG]|[XFG](?=[XFG]*(?:[YZOH]|[wW]X))',
  infixes: new Map([
    ['S', ['until', 'S']],
    ['since', ['until', 'S']],
    ['T', ['until', 'T']],
  ]),
  isBroughtBy(letter, logic, tokens) {
    if (isVariable(letter, tokens)) return false;
    if (logic?.paths || !SHARED.test(letter.text)) return true;
    if (logic) return false;
    if (letter.text === 'O')
      return speaksOfTime(tokens) || tokens.some(({ kind, text }) => kind === 'letter' && text !== 'O');
    return letter.text === 'H';
  },
  operand: (context, operands) => (context.cursor.at('letter') ? underLetter(context, operands) : undefined),
};
