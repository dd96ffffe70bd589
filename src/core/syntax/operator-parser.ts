import {
  ArithmeticParser,
  acceptComparison,
  type Comparison,
  compared,
  constant,
  readNumber,
  variable,
} from './arithmetic-parser';
import { expectMark, readCoalition } from './coalition-parser';
import type { Cursor } from './cursor';
import type { Deep } from './deep';
import { mistake } from './diagnostic';
import { type Formula, type FormulaOf, UNNAMED_RELATION } from './formula';
import type { Arithmetic } from './operators';
import { printCoalition, printName } from './print-names';
import type { Token } from './token';

/** The ways back into the formula parser. */
export interface Operands {
  unary(): Deep<Formula>;
  /** A formula in round brackets. */
  bracketed(): Deep<Formula>;
  enclosed(): Deep<Formula>;
  /** A formula that ends at this infix operator, or at a looser one. */
  above(operator: string): Deep<Formula>;
  /** What follows `<<C>>`. */
  strategic(): Deep<Formula>;
}

type Written = Pick<FormulaOf<'operator'>, 'operator' | 'template' | 'dualTemplate' | 'dual'>;

export const countBound = (comparison: Comparison, bound: string, relation = UNNAMED_RELATION): Arithmetic => ({
  family: 'count',
  relations: [relation],
  ...compared(variable(0), comparison, constant(BigInt(bound))),
});

/** Reads `P>=1/2`. */
export function probabilityBoundAt(cursor: Cursor): { operator: Arithmetic; text: string } {
  cursor.next();
  const comparison = acceptComparison(cursor) ?? '=';
  const { value, text } = readNumber(cursor);
  const bound = compared(variable(0), comparison, value);
  return {
    operator: { family: 'probability', relations: [UNNAMED_RELATION], ...bound },
    text: `P${comparison}${text}`,
  };
}

const graded = (grade: string, dual: boolean): Written => ({
  operator: countBound('>', grade),
  template: [`⟨${grade}⟩`, ''],
  dualTemplate: [`[${grade}]`, ''],
  dual,
});

const isComparison = ({ kind }: Token): boolean => ['comparison', '<', '>', '='].includes(kind);

/** Parses the modalities of the logics beyond K: grades, bounds, constraints, coalitions and choice. */
export class OperatorParser {
  constructor(
    private readonly cursor: Cursor,
    private readonly operands: Operands,
    private readonly numbersNameRelations: boolean,
  ) {}

  /** The parse of the operator at the cursor, if one of these stands there. */
  attempt(): Deep<Formula> | undefined {
    const { cursor } = this;
    const first = cursor.peek();
    const second = cursor.peek(1);
    switch (first.kind) {
      case '@':
        return this.satisfaction(first);
      case '<<':
        return this.strategic(first);
      case '{':
        return isComparison(second) ? this.countBound(first) : this.constraint(first);
      case 'box':
      case 'diamond':
        return /^\d+$/.test(first.text) && !this.numbersNameRelations
          ? this.prefixed(cursor.next(), graded(first.text, first.kind === 'box'))
          : undefined;
      case 'name':
        if (first.text === 'choice' && second.kind === '(') return this.choice(first);
        return first.text === 'P' && isComparison(second) && cursor.peek(2).kind === 'number'
          ? this.probabilityBound(first)
          : undefined;
      case '[':
      case '<':
        return this.inBrackets(first, second, cursor.peek(2));
      default:
        return undefined;
    }
  }

  private inBrackets(first: Token, second: Token, third: Token): Deep<Formula> | undefined {
    const { cursor } = this;
    const closed = third.kind === (first.kind === '[' ? ']' : '>');
    if (second.kind === first.kind) return this.strategic(first);
    if (second.kind === '{') return this.coalition(first);
    if (closed && (second.kind === '*' || (second.kind === 'temporal' && /^[AE]$/.test(second.text))))
      return this.universal(first, second);
    if (second.kind !== 'number') return undefined;
    if (third.kind === '/' || third.kind === '.') {
      const span = { from: first.from, to: cursor.peek(4).to };
      throw mistake(
        span,
        `The papers disagree on whether ${cursor.quote(span)} means “more than” or “at least”.`,
        'Write P>1/2 or P>=1/2.',
      );
    }
    if (!closed || this.numbersNameRelations) return undefined;
    cursor.index += 3;
    return this.prefixed(first, graded(second.text, first.kind === '['));
  }

  private *prefixed(start: Token, written: Written): Deep<Formula> {
    return { kind: 'operator', ...written, operands: [yield* this.operands.unary()], span: this.cursor.since(start) };
  }

  /** `[*]` and `<*>`. With ∀ or ∃ inside, the quantifier decides, whichever the brackets. */
  private *universal(start: Token, inside: Token): Deep<Formula> {
    this.cursor.index += 3;
    const kind = (inside.kind === '*' ? start.kind === '[' : inside.text === 'A') ? 'everywhere' : 'somewhere';
    return { kind, operand: yield* this.operands.unary(), span: this.cursor.since(start) };
  }

  private *satisfaction(start: Token): Deep<Formula> {
    const { cursor } = this;
    cursor.next();
    const brace = cursor.accept('{');
    const nominal = cursor.accept('name', 'quoted');
    if (!nominal) throw mistake(start, '“@” needs the name of a state.', 'Write it like “@i p”.');
    if (brace) cursor.close(brace, '}');
    return { kind: 'at', nominal: nominal.text, operand: yield* this.operands.unary(), span: cursor.since(start) };
  }

  private countBound(start: Token): Deep<Formula> {
    const { cursor } = this;
    cursor.next();
    const comparison = acceptComparison(cursor) ?? '=';
    const bound = cursor.accept('number');
    if (!bound) throw mistake(cursor.since(start), 'A whole number is missing.', 'Write it like {>=3}p or {<=2 a}p.');
    const relation = cursor.accept('name', 'quoted', 'glued')?.text;
    cursor.close(start, '}');
    const template = [`{${comparison}${bound.text}${relation ? ` ${printName(relation)}` : ''}}`, ''];
    return this.prefixed(start, { operator: countBound(comparison, bound.text, relation), template });
  }

  private probabilityBound(start: Token): Deep<Formula> {
    const { operator, text } = probabilityBoundAt(this.cursor);
    return this.prefixed(start, { operator, template: [`${text} `, ''] });
  }

  private *constraint(start: Token): Deep<Formula> {
    const parser = new ArithmeticParser(this.cursor, this.operands.bracketed);
    const operator = yield* parser.constraint(this.cursor.next());
    return {
      kind: 'operator',
      operator,
      operands: parser.operands,
      template: parser.template,
      span: this.cursor.since(start),
    };
  }

  private coalition(start: Token): Deep<Formula> {
    this.cursor.next();
    const operator = readCoalition(this.cursor);
    expectMark(this.cursor, start.kind === '[' ? ']' : '>');
    const text = printCoalition(operator, true);
    return this.prefixed(start, {
      operator,
      template: [`[${text}]`, ''],
      dualTemplate: [`⟨${text}⟩`, ''],
      dual: start.kind === '<',
    });
  }

  private *strategic(start: Token): Deep<Formula> {
    const { cursor } = this;
    cursor.index += start.kind === '<<' ? 1 : 2;
    const coalition = readCoalition(cursor);
    if (start.kind === '[' || !cursor.accept('>>'))
      for (const closer of start.kind === '[' ? ([']', ']'] as const) : (['>', '>'] as const))
        expectMark(cursor, closer);
    const operand = yield* this.operands.strategic();
    return {
      kind: 'quantified',
      quantifier: start.kind === '[' ? 'E' : 'A',
      coalition,
      operand,
      span: cursor.since(start),
    };
  }

  private *choice(start: Token): Deep<Formula> {
    const { cursor } = this;
    const [, opener] = [cursor.next(), cursor.next()];
    const left = yield* this.operands.enclosed();
    if (!cursor.accept(','))
      throw mistake(cursor.since(start), '“choice” takes two formulas.', 'Write it like choice(<>p, P>0 p).');
    const operands = [left, yield* this.operands.enclosed()];
    cursor.close(opener, ')');
    const template = ['choice(', ', ', ')'];
    return {
      kind: 'operator',
      operator: { family: 'choice' },
      operands,
      template,
      dualTemplate: template,
      span: cursor.since(start),
    };
  }
}
