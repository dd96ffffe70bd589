import { add, type Fraction, printFraction, whole } from '../../numbers';
import type { Show } from '../one-step-problem';
import { type Condition, counts, type Kind, type Measure, printCondition } from './system';

/** A condition that says “at least” or “at most” of one measure. */
interface Bound {
  condition: Condition;
  measure: Measure;
  side: 'lower' | 'upper';
  amount: Fraction;
  isStrict: boolean;
}

/** One successor may count towards this many lower bounds at once, if the upper bounds are then taken as often. */
const MOST_OVERLAP = 3;

/** An equation gives both bounds. Anything but a linear condition on one measure gives none. */
function boundsOf(condition: Condition, isCount: boolean): Bound[] {
  const { polynomial, relation, modulus } = condition.constraint;
  const terms = polynomial.filter(({ variables }) => variables.length > 0);
  if (terms.length !== 1 || terms[0].variables.length !== 1 || modulus || relation === '!=') return [];
  const [{ coefficient, variables }] = terms;
  const constant = polynomial.reduce((sum, term) => (term.variables.length === 0 ? sum + term.coefficient : sum), 0n);
  const sign = coefficient > 0n ? 1n : -1n;
  const amount = { numerator: -sign * constant, denominator: sign * coefficient };
  const bound = { condition, measure: condition.measures[variables[0]], amount, isStrict: relation === '>' };
  if (relation === '=')
    return [
      { ...bound, side: 'lower' },
      { ...bound, side: 'upper' },
    ];
  const side = sign > 0n ? 'lower' : 'upper';
  // More than 1 successor means at least 2.
  return isCount && bound.isStrict && amount.denominator === 1n
    ? [{ ...bound, side, amount: whole(amount.numerator + sign), isStrict: false }]
    : [{ ...bound, side }];
}

const totalOf = (bounds: Bound[]) => bounds.map(({ amount }) => amount).reduce(add, whole(0n));

/**
 * Do the lower bounds add up to more than the upper ones, although every kind of successor counts in those as often?
 */
function contradicts(lower: Bound[], upper: Bound[], kinds: Kind[]): boolean {
  const times = (bounds: Bound[], kind: Kind) => bounds.filter(({ measure }) => counts(measure, kind)).length;
  const [needed, allowed] = [totalOf(lower), totalOf(upper)];
  const excess = needed.numerator * allowed.denominator - allowed.numerator * needed.denominator;
  const isStrict = [...lower, ...upper].some((bound) => bound.isStrict);
  return (
    (excess > 0n || (excess === 0n && isStrict)) && kinds.every((kind) => times(lower, kind) <= times(upper, kind))
  );
}

function sumOf(bounds: Bound[]): string {
  const terms = bounds.map(({ amount }) => printFraction(amount));
  return terms.length > 1 ? `${terms.join(' + ')} = ${printFraction(totalOf(bounds))}` : terms[0];
}

/** Every way to read each condition as one of its bounds. */
const readingsOf = (options: Bound[][]): Bound[][] =>
  options.reduce<Bound[][]>((all, own) => all.flatMap((chosen) => own.map((bound) => [...chosen, bound])), [[]]);

/**
 * Why some conditions have no solution, as a sum where one shows it: “A and B need at least 2 + 2 = 4 successors, but C
 * allows at most 3”. Otherwise it gives their inequalities. Before: none of the conditions can be left out.
 */
export function failingSum(core: Condition[], kinds: Kind[], isCount: boolean, show: Show): string {
  const nameOf = ({ literal }: Condition) => (literal ? show(literal.id) : isCount ? 'seriality' : 'the total of 1');
  const subject = (bounds: Bound[], one: string, many: string) => {
    const names = [...new Set(bounds.map(({ condition }) => nameOf(condition)))];
    return `${names.join(' and ')} ${names.length === 1 ? one : many}`;
  };
  for (const bounds of readingsOf(core.map((condition) => boundsOf(condition, isCount)))) {
    const [lower, once] = ['lower', 'upper'].map((wanted) => bounds.filter(({ side }) => side === wanted));
    for (let overlap = 1; overlap <= MOST_OVERLAP && lower.length > 0; overlap++) {
      const upper = Array.from({ length: overlap }, () => once).flat();
      if (!contradicts(lower, upper, kinds)) continue;
      const [least, most] = [lower, upper].map((own) => own.some(({ isStrict }) => isStrict));
      const amount = `${least ? 'more than' : 'at least'} ${sumOf(lower)}`;
      const unit = sumOf(lower) === '1' ? 'successor' : 'successors';
      const demand = `${subject(lower, 'needs', 'need')} ${isCount ? `${amount} ${unit}` : `a probability of ${amount}`}`;
      if (upper.length === 0) return `${demand}, but no successor can count towards that`;
      const isApart =
        lower.length > 1 && kinds.every((kind) => lower.filter(({ measure }) => counts(measure, kind)).length < 2);
      const apart = isApart ? ', as no successor serves two of them' : '';
      if (!isCount && upper.length === 1 && !upper[0].condition.literal)
        return `${demand}${apart}, but there is only 1 in all`;
      return `${demand}${apart}, but ${subject(upper, 'allows', 'allow')} ${most ? 'less than' : 'at most'} ${sumOf(upper)}`;
    }
  }
  const system = core.map((condition) => `${nameOf(condition)} asks for ${printCondition(condition, kinds)}`);
  return `${system.join(' and ')}, and that has no solution in the ${isCount ? 'natural numbers' : 'non-negative reals'}`;
}
