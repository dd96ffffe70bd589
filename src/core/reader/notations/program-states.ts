/** Atoms that speak of a program's state: names with parts, such as `pump.on`, and comparisons, such as `mode = idle`. */

import {
  type Formula,
  gluedOperators,
  isAtMost,
  mistake,
  type Span,
  startsOperand,
  underOperators,
} from '../../syntax';
import { isRaisedMinus } from './converse';
import type { Context } from './notation';
import { isPortable, portably, type StateTerm, TermScanner } from './state-terms';

type Sign = '=' | '!=' | '<' | '<=' | '>' | '>=';

export interface Comparison {
  atom: string;
  left: StateTerm;
  sign: Exclude<Sign, '!='>;
  right: StateTerm;
  span: Span;
  isDenied: boolean;
}

const MIRRORED: Record<Sign, Sign> = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
const isConstant = ({ kind }: StateTerm) => kind === 'number' || kind === 'truth';

export class ProgramStates {
  readonly comparisons: Comparison[] = [];
  private readonly terms: TermScanner;
  /** `x = 1` and `x == 1` are one atom, which is written as the first equation was. */
  private equals?: string;

  constructor(private readonly context: Context) {
    this.terms = new TermScanner(context);
    this.equals = context.tool?.equals;
  }

  operand(): Formula | undefined {
    const { cursor, surroundings, tool } = this.context;
    const start = cursor.peek();
    const scanned = this.mayStartTerm() ? this.terms.term(0) : undefined;
    if (!scanned) return undefined;
    // In AGpump.on the first token holds operators too.
    const operators = start.kind === 'glued' ? gluedOperators(start.text, surroundings.declared) : '';
    const rest = (term: StateTerm): StateTerm => ({ ...term, text: term.text.slice(operators.length) });
    const compared = this.comparison(rest(scanned));
    if (compared) return underOperators(operators, compared, compared.span);
    const name = start.kind === 'name' || start.kind === 'glued' ? this.terms.operand(0) : undefined;
    if (!name || name.end === 1 || (name.kind === 'call' && !tool)) return undefined;
    cursor.index += name.end;
    const [{ text }, span] = [rest(name), cursor.since(start)];
    // By itself, mutex.lock would be read back as a fixpoint.
    if (isPortable(text) && !/^([mn]u|[μν])\w+\./.test(text))
      this.context.style.atoms.set(text, { text, isComparison: false });
    return underOperators(operators, { kind: 'atom', name: text, span }, span);
  }

  /** An operator's letter is a variable only right before a sign, as in `F = 1`. And `P>=1/2` is a probability. */
  private mayStartTerm(): boolean {
    const { cursor, tool } = this.context;
    const { kind, text } = cursor.peek();
    if (kind === 'name')
      return text !== 'P' || tool !== undefined || !this.signAt(1) || cursor.peek(2).kind !== 'number';
    return ['quoted', 'glued', 'number', 'true', 'false', '(', '-'].includes(kind) || this.signAt(1) !== undefined;
  }

  private signAt(at: number): [sign: Sign, length: number] | undefined {
    const [{ kind, text, to }, second] = [this.context.cursor.peek(at), this.context.cursor.peek(at + 1)];
    const isDoubled = second.kind === '=' && (second.from === to || kind === 'not');
    if (kind === '=') return ['=', isDoubled ? 2 : 1];
    if (kind === '<' || kind === '>') return text === kind ? [kind, 1] : undefined;
    if (kind === 'comparison') return [isAtMost(text) ? '<=' : '>=', 1];
    if (kind === 'unknown' && ['≠', '\\ne', '\\neq'].includes(text)) return ['!=', 1];
    return kind === 'not' && text === '!' && isDoubled ? ['!=', 2] : undefined;
  }

  private comparison(first: StateTerm): Formula | undefined {
    const { cursor, surroundings, tool } = this.context;
    const start = cursor.peek();
    const [sign, length = 0] = this.signAt(first.end) ?? [];
    if (!sign || (cursor.peek(first.end).opensLine && !tool)) return undefined;
    const second = this.terms.term(first.end + length);
    if (!second || [first, second].some(({ text }) => surroundings.declared.has(text))) return undefined;
    const after = cursor.peek(second.end);
    if (!after.opensLine && this.signAt(second.end) && (isConstant(first) || after.kind !== '>'))
      throw mistake(
        { from: start.from, to: after.to },
        'A comparison has two sides only.',
        'Join two of them, as in “0 <= x & x < 5”.',
      );
    // What looked like a comparison may be a letter before a diamond, as in F<a>p and F<a;b>p.
    if (
      !after.opensLine &&
      (startsOperand(after) || isRaisedMinus(after) || ['>', '?', '*', '+', '^', ';'].includes(after.kind)) &&
      sign === '<'
    )
      return undefined;
    if (sign === '=') this.equals ??= length === 2 ? '==' : '=';
    cursor.index += second.end;
    const isMirrored = isConstant(first) && !isConstant(second);
    return isMirrored
      ? this.atomOf(second, MIRRORED[sign], first, cursor.since(start))
      : this.atomOf(first, sign, second, cursor.since(start));
  }

  private atomOf(left: StateTerm, typed: Sign, right: StateTerm, span: Span): Formula {
    const [leftText, rightText] = [left, right].map(portably);
    const sign = typed === '!=' ? '=' : typed;
    const name = `${leftText} ${sign} ${rightText}`;
    this.context.style.atoms.set(name, {
      text: sign === '=' ? `${leftText} ${this.equals ?? sign} ${rightText}` : name,
      isComparison: true,
      denial: sign === '=' ? `${leftText} != ${rightText}` : undefined,
    });
    this.comparisons.push({ atom: name, left, sign, right, span, isDenied: typed === '!=' });
    const atom: Formula = { kind: 'atom', name, span };
    return typed === '!=' ? { kind: 'not', operand: atom, span } : atom;
  }

  /** SMV's `x in {a, b}`. */
  membership(): Formula | undefined {
    const { cursor } = this.context;
    const start = cursor.peek();
    const variable = start.kind === 'name' ? this.terms.operand(0) : undefined;
    if (
      !variable ||
      !['in', '∈', '\\in'].includes(cursor.peek(variable.end).text) ||
      cursor.peek(variable.end + 1).kind !== '{'
    )
      return undefined;
    cursor.index += variable.end + 1;
    const opener = cursor.next();
    const operands: Formula[] = [];
    do {
      const value = this.terms.operand(0);
      if (!value)
        throw mistake(cursor.since(start), 'A value is missing in this set.', 'Write it like “mode in {idle, busy}”.');
      cursor.index += value.end;
      operands.push(this.atomOf(variable, '=', value, cursor.since(start)));
    } while (cursor.accept(','));
    cursor.close(opener, '}');
    return operands.length === 1 ? operands[0] : { kind: 'or', operands, span: cursor.since(start) };
  }
}
