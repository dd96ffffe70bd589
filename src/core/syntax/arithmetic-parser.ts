import type { Cursor } from './cursor';
import { type Deep, descend } from './deep';
import { mistake } from './diagnostic';
import { type Formula, UNNAMED_RELATION } from './formula';
import type { Arithmetic, Monomial } from './operators';
import type { Token } from './token';

/** A polynomial with rational coefficients, over one denominator. */
interface Value {
  monomials: Monomial[];
  denominator: bigint;
}

export type Comparison = '<' | '≤' | '=' | '≥' | '>';

const MOST_MONOMIALS = 5000;
const HIGHEST_POWER = 64;

export const constant = (value: bigint, denominator = 1n): Value => ({
  monomials: [{ coefficient: value, variables: [] }],
  denominator,
});
export const variable = (index: number): Value => ({
  monomials: [{ coefficient: 1n, variables: [index] }],
  denominator: 1n,
});

function collected(monomials: Monomial[], denominator: bigint): Value {
  const sums = new Map<string, Monomial>();
  for (const { coefficient, variables } of monomials) {
    const key = String(variables.sort((a, b) => a - b));
    sums.set(key, { variables, coefficient: coefficient + (sums.get(key)?.coefficient ?? 0n) });
  }
  return { monomials: [...sums.values()].filter(({ coefficient }) => coefficient !== 0n), denominator };
}

function sum(left: Value, sign: bigint, right: Value): Value {
  const [toLeft, toRight] = left.denominator === right.denominator ? [1n, 1n] : [right.denominator, left.denominator];
  const scaled = ({ monomials }: Value, factor: bigint) =>
    monomials.map(({ coefficient, variables }) => ({ coefficient: factor * coefficient, variables }));
  return collected([...scaled(left, toLeft), ...scaled(right, sign * toRight)], toLeft * left.denominator);
}

/** `left ⋈ right` as a polynomial against zero. */
export function compared(
  left: Value,
  comparison: Comparison,
  right: Value,
): Pick<Arithmetic, 'polynomial' | 'relation'> {
  const { monomials } = comparison === '<' || comparison === '≤' ? sum(right, -1n, left) : sum(left, -1n, right);
  return {
    polynomial: monomials,
    relation: comparison === '=' ? '=' : comparison === '<' || comparison === '>' ? '>' : '>=',
  };
}

/** Is this the text of a `comparison` token that means ≤? Any other means ≥. */
export const isAtMost = (spelling: string): boolean => /^(<=|≤|\\le)/.test(spelling);

export function acceptComparison(cursor: Cursor): Comparison | undefined {
  const token = cursor.accept('comparison', '<', '>', '=');
  if (token?.kind === 'comparison') return isAtMost(token.text) ? '≤' : '≥';
  return token?.kind === '<' || token?.kind === '>' || token?.kind === '=' ? token.kind : undefined;
}

/** An integer, a decimal or a fraction, read exactly. */
export function readNumber(cursor: Cursor): { value: Value; text: string } {
  const digits = (): Token => {
    const token = cursor.accept('number');
    if (!token)
      throw mistake(
        cursor.at('end') ? cursor.peek(-1) : cursor.peek(),
        'A number is expected here.',
        'Write it like 3, 0.25 or 1/3.',
      );
    return token;
  };
  const whole = digits().text;
  const fraction = cursor.accept('.') ? digits().text : '';
  const divisor = cursor.accept('/') && digits();
  if (divisor && BigInt(divisor.text) === 0n)
    throw mistake(divisor, 'This divides by zero.', 'Give a denominator of at least 1.');
  return {
    value: constant(BigInt(whole + fraction), 10n ** BigInt(fraction.length) * BigInt(divisor?.text ?? 1)),
    text: `${whole}${fraction && `.${fraction}`}${divisor ? `/${divisor.text}` : ''}`,
  };
}

/** Parses one `{ term ⋈ term }`, from after its opening brace. */
export class ArithmeticParser {
  readonly operands: Formula[] = [];
  /** The text around the operands, for the printer. */
  readonly template = ['{'];
  private readonly relations: string[] = [];
  private family?: Arithmetic['family'];

  constructor(
    private readonly cursor: Cursor,
    private readonly bracketed: () => Deep<Formula>,
  ) {}

  *constraint(opener: Token): Deep<Arithmetic> {
    const { cursor } = this;
    const left = yield* this.sum();
    const comparison = acceptComparison(cursor);
    if (!comparison)
      throw mistake(
        cursor.since(opener),
        'This constraint compares nothing.',
        'Go on with <, <=, =, >= or >, as in {#(p) >= 2}.',
      );
    this.write(` ${comparison} `);
    const right = yield* this.sum();
    const modulus =
      cursor.peek().text === 'mod'
        ? this.modulus(comparison === '=' && left.denominator * right.denominator === 1n)
        : undefined;
    cursor.close(opener, '}');
    this.write('}');
    const { family, relations } = this;
    if (!family)
      throw mistake(cursor.since(opener), 'This constraint speaks of no successors.', 'Use #(φ) or P(φ) in it.');
    return { family, relations, ...compared(left, comparison, right), modulus, general: true };
  }

  private write(text: string): void {
    this.template[this.template.length - 1] += text;
  }

  private modulus(isIntegerEquation: boolean): bigint {
    const keyword = this.cursor.next();
    const modulus = BigInt(this.cursor.accept('number')?.text ?? 0);
    if (!isIntegerEquation || this.family !== 'count' || modulus === 0n) {
      throw mistake(
        this.cursor.since(keyword),
        '“mod” needs an equation between counts, and a modulus of at least 1.',
        'Write it like {#(p) = 1 mod 2}.',
      );
    }
    this.write(` mod ${modulus}`);
    return modulus;
  }

  private *sum(): Deep<Value> {
    const negative = this.cursor.accept('-');
    if (negative) this.write('-');
    let value = sum(constant(0n), negative ? -1n : 1n, yield* this.product());
    for (let sign = this.cursor.accept('+', '-'); sign; sign = this.cursor.accept('+', '-')) {
      this.write(` ${sign.kind} `);
      value = sum(value, sign.kind === '+' ? 1n : -1n, yield* this.product());
    }
    return value;
  }

  private *product(): Deep<Value> {
    const { cursor } = this;
    const start = cursor.peek();
    let value = yield* this.power();
    // The sign may be left out after a number, as in 2#(p).
    while (cursor.accept('*') || cursor.at('#') || cursor.peek().text === 'P') {
      this.write('*');
      value = this.times(value, yield* this.power(), start);
    }
    return value;
  }

  private times(left: Value, right: Value, start: Token): Value {
    const span = this.cursor.since(start);
    if (left.monomials.length * right.monomials.length > MOST_MONOMIALS) {
      throw mistake(
        span,
        `Multiplied out, this has more than ${MOST_MONOMIALS} terms, which is the limit.`,
        'Use lower powers.',
      );
    }
    const monomials = left.monomials.flatMap((a) =>
      right.monomials.map((b) => ({
        coefficient: a.coefficient * b.coefficient,
        variables: [...a.variables, ...b.variables],
      })),
    );
    if (this.family === 'count' && monomials.some(({ variables }) => variables.length > 1)) {
      throw mistake(span, 'A product of counts makes satisfiability undecidable.', 'Multiply a count by numbers only.');
    }
    if (
      monomials.some(
        ({ variables, coefficient }) =>
          variables.length > HIGHEST_POWER || (coefficient < 0n ? -coefficient : coefficient) >> 1_000_000n > 0n,
      )
    ) {
      throw mistake(span, 'This power is too high.', `Keep the degree at most ${HIGHEST_POWER}.`);
    }
    return collected(monomials, left.denominator * right.denominator);
  }

  private *power(): Deep<Value> {
    const { cursor } = this;
    const start = cursor.peek();
    const base = yield* this.factor();
    if (!cursor.accept('^')) return base;
    const exponent = Number(cursor.accept('number')?.text ?? Number.NaN);
    if (!(exponent <= HIGHEST_POWER))
      throw mistake(
        cursor.since(start),
        `“^” needs a whole exponent of at most ${HIGHEST_POWER}.`,
        'Write it like P(p)^2.',
      );
    this.write(`^${exponent}`);
    let value = constant(1n);
    for (let count = 0; count < exponent; count++) value = this.times(value, base, start);
    return value;
  }

  private *factor(): Deep<Value> {
    const { cursor } = this;
    const token = cursor.peek();
    if (cursor.at('number')) {
      const { value, text } = readNumber(cursor);
      this.write(text);
      return value;
    }
    if (cursor.accept('(')) {
      this.write('(');
      cursor.enter();
      const value = yield* descend(this.sum());
      cursor.leave();
      cursor.close(token, ')');
      this.write(')');
      return value;
    }
    const family = token.kind === '#' ? 'count' : token.text === 'P' ? 'probability' : undefined;
    if (!family) {
      throw mistake(
        cursor.at('end') ? cursor.peek(-1) : token,
        'Braces hold a constraint on successors, made of numbers, #(φ) and P(φ).',
        'Write it like {#(p) >= 2}. Formulas are grouped with round brackets.',
      );
    }
    if (this.family && this.family !== family)
      throw mistake(token, 'This constraint mixes counts and probabilities.', 'Use only # or only P in it.');
    this.family = family;
    cursor.next();
    const relation = family === 'count' && !cursor.at('(') ? cursor.next() : undefined;
    if (!cursor.at('('))
      throw mistake(
        cursor.since(token),
        'A formula in round brackets must follow.',
        'Write it like #(p), #a(p) or P(p).',
      );
    this.write(`${token.text}${relation ? cursor.typed(relation) : ''}(`);
    this.relations.push(relation?.text ?? UNNAMED_RELATION);
    const index = this.operands.push(yield* this.bracketed()) - 1;
    this.template.push(')');
    return variable(index);
  }
}
