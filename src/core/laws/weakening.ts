/**
 * Does one formula imply another on its face, because it is the same but for parts that are stronger? A fixpoint against
 * a near copy of itself is a common question, and costs a tableau the product of both.
 */
import {
  type Arithmetic,
  argumentsOf,
  type Binding,
  type Formula,
  type FormulaOf,
  negation,
  operatorKey,
} from '../syntax';
import type { Likeness } from './likeness';
import { constant, type Finding, junction, type Reading, type Top } from './reading';

const MOST = { conjuncts: 12, depth: 60, comparisons: 3000 };

/** A weaker operator with the same arguments. */
const WEAKER: Partial<Record<Top['op'], Top['op']>> = { U: 'W', M: 'R' };

const signed = ({ positive }: Top, part: Formula) => (positive ? part : negation(part));

/** Is the first bound at least as hard to meet as the second? Both must weigh the same operands alike. */
function isTighter(first: Arithmetic, second: Arithmetic): boolean {
  const isPlain = ({ relation, modulus, polynomial }: Arithmetic) =>
    relation !== '=' && modulus === undefined && polynomial.every(({ variables }) => variables.length < 2);
  if (!isPlain(first) || !isPlain(second) || String(first.relations) !== String(second.relations)) return false;
  const [own, other] = [first, second].map(({ polynomial, relations }) => {
    const sums = [0n, ...relations.map(() => 0n)];
    for (const { coefficient, variables } of polynomial) sums[1 + (variables.at(0) ?? -1)] += coefficient;
    return sums;
  });
  const [ownScale, otherScale] = [other, own].map((sums) => (sums[1] < 0n ? -sums[1] : sums[1]));
  const [slack, ...rest] = own.map((value, place) => otherScale * other[place] - ownScale * value);
  if (!ownScale || !otherScale || rest.some(Boolean)) return false;
  return slack > 0n || (slack === 0n && (first.relation === '>' || second.relation === '>='));
}

class Weakening {
  /** The fixpoints that have been entered side by side. The first one's variable is taken to imply the second's. */
  private readonly entered: { binding: Binding; positive: boolean }[][] = [];
  private left = MOST.comparisons;

  constructor(
    private readonly reading: Reading,
    private readonly likeness: Likeness,
  ) {}

  implies(strong: Formula, weak: Formula, depth = 0): boolean {
    if (--this.left < 0 || depth > MOST.depth) return false;
    const [a, b] = [this.reading.topOf(strong), this.reading.topOf(weak)];
    if (a.op === 'false' || b.op === 'true') return true;
    // Likeness goes by the names of variables, which under two binders may stand for different things.
    const isClosed = this.entered.length === 0 || a.op === 'iff' || ['atom', 'abbreviation'].includes(a.bare.kind);
    if (isClosed && this.likeness.of(strong) === this.likeness.of(weak)) return true;
    const implies = (from: Formula, to: Formula) => this.implies(from, to, depth + 1);
    if (a.op === 'other' && b.op === 'other') return this.otherImplies(a, b, implies);
    const isAlike = (a.op === b.op || WEAKER[a.op] === b.op) && a.op !== 'iff' && a.args.length === b.args.length;
    if (isAlike && a.args.every((arg, place) => implies(arg, b.args[place]))) return true;
    if (a.op === 'or') return a.args.every((arg) => implies(arg, weak));
    if (b.op === 'and') return b.args.every((arg) => implies(strong, arg));
    return followingNow(a).some((part) => implies(part, weak)) || sufficingNow(b).some((part) => implies(strong, part));
  }

  private otherImplies(a: Top, b: Top, implies: (strong: Formula, weak: Formula) => boolean): boolean {
    const [own, other] = [a.bare, b.bare];
    if (own.kind === 'variable' && other.kind === 'variable')
      return this.entered.some(
        ([first, second]) =>
          first.binding === own.binding &&
          second.binding === other.binding &&
          first.positive === a.positive &&
          second.positive === b.positive,
      );
    if ((own.kind === 'mu' || own.kind === 'nu') && (other.kind === 'mu' || other.kind === 'nu')) {
      if ((own.kind === 'nu') === a.positive && (other.kind === 'mu') === b.positive) return false;
      this.entered.push([
        { binding: own.binding, positive: a.positive },
        { binding: other.binding, positive: b.positive },
      ]);
      const follows = implies(signed(a, own.body), signed(b, other.body));
      this.entered.pop();
      return follows;
    }
    if (own.kind === 'operator' && other.kind === 'operator')
      return a.positive === b.positive && operatorImplies(own, other, a.positive, implies);
    const isSameStep =
      (own.kind === 'box' || own.kind === 'diamond') &&
      (other.kind === 'box' || other.kind === 'diamond') &&
      (other.kind === own.kind) === (a.positive === b.positive) &&
      own.program.kind === 'relation' &&
      (own.component ?? 0) === (other.component ?? 0) &&
      this.likeness.of(own.program) === this.likeness.of(other.program);
    const isSameName = own.kind === 'at' && other.kind === 'at' && own.nominal === other.nominal;
    return (isSameStep || isSameName) && implies(signed(a, own.operand), signed(b, other.operand));
  }
}

function operatorImplies(
  own: FormulaOf<'operator'>,
  other: FormulaOf<'operator'>,
  positive: boolean,
  implies: (strong: Formula, weak: Formula) => boolean,
): boolean {
  const { dual = false, component = 0 } = own;
  if (dual !== (other.dual ?? false) || component !== (other.component ?? 0)) return false;
  const holds = positive !== dual;
  const [first, second] = holds ? [own.operator, other.operator] : [other.operator, own.operator];
  const areBounds = 'polynomial' in first && 'polynomial' in second && first.family === second.family;
  if (operatorKey(first) !== operatorKey(second) && !(areBounds && isTighter(first, second))) return false;
  return argumentsOf(own.operator, holds).every(({ operand, positive: asTyped }) => {
    const [strong, weak] = [own.operands[operand], other.operands[operand]];
    return asTyped !== dual ? implies(strong, weak) : implies(negation(strong), negation(weak));
  });
}

/** What a formula says of the present. */
function followingNow({ op, args }: Top): Formula[] {
  if (op === 'U' || op === 'W') return [junction('or', args)];
  return op === 'and' ? args : op === 'G' || op === 'R' || op === 'M' ? args.slice(-1) : [];
}

/** What makes a formula true at once. */
function sufficingNow({ op, args }: Top): Formula[] {
  if (op === 'R' || op === 'M') return [junction('and', args)];
  return op === 'or' ? args : op === 'F' || op === 'U' || op === 'W' ? args.slice(-1) : [];
}

/** A conjunct whose negation follows from the others. */
export function clashByWeakening(reading: Reading, likeness: Likeness, conjuncts: Formula[]): Finding | undefined {
  if (conjuncts.length > MOST.conjuncts) return undefined;
  const weakening = new Weakening(reading, likeness);
  for (const [place, conjunct] of conjuncts.entries()) {
    const operands = [place];
    const isRefuted = reading.conjunctsOf(negation(conjunct)).every((part) => {
      operands.push(conjuncts.findIndex((other) => other !== conjunct && weakening.implies(other, part)));
      return operands.at(-1) !== -1;
    });
    if (isRefuted) return { law: 'weaker', operands, result: constant(false) };
  }
  return undefined;
}
