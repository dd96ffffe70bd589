/** Temporal operators with a bound on the steps: `X[2]`, `F[1..3]`, `AG[0,2]`, `F<=3`, and SMV's `EBF 0..3`. */
import { isFiniteTime, LOGICS } from '../../logics';
import {
  type Cursor,
  type Deep,
  type Formula,
  isAtMost,
  isTemporal,
  MAX_NESTING,
  mistake,
  type Operands,
  partsOf,
  type Span,
  startsExtendedOperand,
  type Term,
  underOperators,
  writtenAs,
} from '../../syntax';
import type { Context, OperandReader } from './notation';
import { makeRoom } from './repetition';

interface Bound {
  first: number;
  last: number;
  /** How it was typed: `[2]`, `<=2`, or with both ends. */
  form: 'steps' | 'within' | 'range';
  /** In tokens. */
  length: number;
}

const DUAL: Record<string, string> = { A: 'E', E: 'A', X: 'X', F: 'G', G: 'F' };

function boundAt(cursor: Cursor, at: number): Bound | undefined {
  const tokens = Array.from({ length: 6 }, (_, ahead) => cursor.peek(at + ahead));
  const [first = 0, last = 0] = tokens.filter(({ kind }) => kind === 'number').map(({ text }) => Number(text));
  const shape = tokens
    .map(({ kind, text }) =>
      kind === 'number'
        ? 'n'
        : kind !== 'comparison'
          ? kind[kind.length - 1].replace(/[a-z]/, '?')
          : isAtMost(text)
            ? '≤'
            : '?',
    )
    .join('');
  const length = /^(\[n(\.\.|[,:])n\]|n\.\.n)/.exec(shape)?.[0].length;
  if (length) return { first, last, form: 'range', length };
  if (shape.startsWith('[n]')) return { first, last: first, form: 'steps', length: 3 };
  if (shape.startsWith('≤n')) return { first: 0, last: first, form: 'within', length: 2 };
  const isBelow = shape.startsWith('<n') && startsExtendedOperand(tokens[2]);
  return isBelow ? { first: 0, last: first - 1, form: 'within', length: 2 } : undefined;
}

/** The letters of the operator at the cursor, and how many tokens they take. */
function headAt(cursor: Cursor): [letters: string, length: number] | undefined {
  const [{ kind, text }, second] = [cursor.peek(), cursor.peek(1)];
  if (kind === 'name') return /^[AE]B[FG]$/.test(text) ? [text[0] + text[2], 1] : undefined;
  // ◇[2]p is two modalities, but a range or a sign makes it F.
  if ((kind === 'box' || kind === 'diamond') && text === '' && boundAt(cursor, 1)?.form !== 'steps')
    return [kind === 'box' ? 'G' : 'F', 1];
  if (kind !== 'temporal') return undefined;
  if (/[XFG]$/.test(text)) return [text, 1];
  return second.kind === 'temporal' && /^[XFG]$/.test(second.text) ? [text + second.text, 2] : undefined;
}

function speaksOfPaths(formula: Formula): boolean {
  const terms = new Set<Term>([formula]);
  for (const term of terms) {
    if (isTemporal(term)) return true;
    if (term.kind === 'quantified') continue;
    for (const part of term.kind === 'abbreviation' ? [term.body] : partsOf(term)) terms.add(part);
  }
  return false;
}

/** `operator` is X, F or G, with its quantifier if it has one. In a word that `ends`, G asks nothing of missing positions. */
function writtenOut(
  operator: string,
  { first, last, form }: Bound,
  operand: Formula,
  span: Span,
  ends: boolean,
): Formula {
  const next = `${operator.slice(0, -1)}X`;
  let formula = operand;
  for (let step = last - 1; step >= 0; step--) {
    const later: Formula =
      ends && operator === 'G'
        ? { kind: 'temporal', operator: 'X', isWeak: true, operand: formula, span }
        : underOperators(next, formula, span);
    formula = step < first ? later : { kind: operator.endsWith('F') ? 'or' : 'and', operands: [operand, later], span };
    const [from, to] = [Math.max(0, first - step), last - step];
    // AX[2] would be read back as a graded box, and one step needs no bound.
    if (operator.endsWith('X') && (to === 1 || operator.length > 1)) continue;
    const bound = operator.endsWith('X') ? `[${to}] ` : form === 'within' ? `<=${to} ` : `[${from}..${to}] `;
    const dual = [...operator].map((letter) => DUAL[letter]).join('');
    writtenAs(formula, {
      template: [operator + bound, ''],
      dualTemplate: ends && operator === 'X' ? undefined : [dual + bound, ''],
      operands: [operand],
    });
  }
  return formula;
}

function* bounded(context: Context, operands: Operands, letters: string, bound: Bound, start: Span): Deep<Formula> {
  const { cursor } = context;
  const head = cursor.since(start);
  if (bound.last < bound.first)
    throw mistake(head, `${cursor.quote(head)} covers no position.`, 'Put the smaller bound first, as in F[1..3].');
  if (letters.endsWith('X') && bound.form !== 'steps')
    throw mistake(head, 'X takes a number of steps, not a range.', 'Write X[2], or F[1..3] for “some of these steps”.');
  const levels = Math.min(bound.last, MAX_NESTING + 1);
  for (let level = 0; level < levels; level++) cursor.enter();
  const operand = yield* operands.unary();
  cursor.leave(levels);
  const span = cursor.since(start);
  // A quantifier can move to each step only if the operand speaks of states.
  const operator = letters.slice(/[AE].$/.test(letters) && !speaksOfPaths(operand) ? -2 : -1);
  makeRoom(context, operand, bound.last - bound.first, span);
  makeRoom(context, { kind: 'constant', value: true, span }, 2 * bound.last, span);
  const ends = isFiniteTime({ logic: context.logic() ?? '' });
  return underOperators(letters.slice(0, -operator.length), writtenOut(operator, bound, operand, span, ends), span);
}

export const boundedOperator: OperandReader = (context, operands) => {
  const { cursor } = context;
  const [letters, length] = headAt(cursor) ?? [];
  const bound = length ? boundAt(cursor, length) : undefined;
  if (!letters || !length || !bound) return undefined;
  const operandFollows = startsExtendedOperand(cursor.peek(length + bound.length));
  // A model checker's variable may be called F, and be compared or indexed.
  if (!operandFollows && (context.tool || bound.form === 'steps')) return undefined;
  const logic = context.logic();
  // Outside the temporal logics, the [2] of AX[2] is a box.
  if (bound.form === 'steps' && /[AE].$/.test(letters) && !(logic && LOGICS[logic].paths)) return undefined;
  const start = cursor.peek();
  cursor.index += length + bound.length;
  return bounded(context, operands, letters, bound, start);
};
