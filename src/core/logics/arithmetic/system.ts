import type { Constraint, Monomial } from '../../numbers';
import { argumentsOf } from '../../syntax';
import type { ModalLiteral } from '../one-step-problem';
import { type Demand, includes, type OneStepProblem } from '../one-step-problem';

/** A kind of successor: its relation, and what it is asked for. */
export interface Kind {
  relation?: string;
  demand: Demand;
}

/**
 * The weight of the successors along a relation that have, or lack, a slot. A bound from above on φ counts every
 * successor that is not asked for ¬φ, so that asking for more never hurts.
 */
export interface Measure {
  /** Missing for all relations. */
  relation?: string;
  slot: Demand;
  has: boolean;
  /** Both slots of an argument that each successor has to decide. */
  pair?: Demand;
}

/** A constraint whose variable i is measure i. */
export interface Condition {
  literal?: ModalLiteral;
  measures: Measure[];
  constraint: Constraint;
}

export const counts = ({ relation, slot, has }: Measure, kind: Kind): boolean =>
  (relation === undefined || relation === kind.relation) && includes(kind.demand, slot) === has;

/** `sign · x + constant ⋈ 0` for a single measure x. */
export const bound = (
  measure: Measure,
  sign: bigint,
  constant: bigint,
  relation: Constraint['relation'],
): Condition => ({
  measures: [measure],
  constraint: {
    polynomial: [
      { coefficient: sign, variables: [0] },
      { coefficient: constant, variables: [] },
    ],
    relation,
  },
});

export function conditionOf(problem: OneStepProblem, literal: ModalLiteral): Condition {
  const slots = problem.slotsOf(literal.id);
  const { operator: modal } = literal;
  if (modal.kind !== 'other') {
    const measure = { relation: modal.relation, slot: slots[0], has: modal.kind === 'diamond' };
    return { literal, ...(measure.has ? bound(measure, 1n, -1n, '>=') : bound(measure, -1n, 0n, '>=')) };
  }
  const { operator, positive } = modal;
  if (operator.family !== 'count' && operator.family !== 'probability')
    throw new Error(`Arithmetic cannot read a ${operator.family} operator.`);
  const measures: Measure[] = [];
  for (const [index, { operand, positive: has }] of argumentsOf(operator, positive).entries()) {
    if (measures[operand]) measures[operand].pair = measures[operand].slot | slots[index];
    else measures[operand] = { relation: operator.relations[operand], slot: slots[index], has };
  }
  const { polynomial, relation, modulus } = operator;
  if (positive) return { literal, measures, constraint: { polynomial, relation, modulus } };
  const negated = polynomial.map(({ coefficient, variables }) => ({ coefficient: -coefficient, variables }));
  const constraint: Constraint =
    relation === '='
      ? { polynomial, relation: '!=', modulus }
      : { polynomial: negated, relation: relation === '>' ? '>=' : '>' };
  return { literal, measures, constraint };
}

/** The conditions over one unknown for each kind. A measure inside a product gets an unknown of its own. */
export function systemOf(conditions: Condition[], kinds: Kind[]): { count: number; constraints: Constraint[] } {
  const constraints: Constraint[] = [];
  const factors = new Map<string, number>();
  const sumOf = (measure: Measure, coefficient: bigint): Monomial[] =>
    kinds.flatMap((kind, index) => (counts(measure, kind) ? [{ coefficient, variables: [index] }] : []));
  const factorOf = (measure: Measure): number => {
    const sum = sumOf(measure, 1n);
    const key = String(sum.map(({ variables }) => variables));
    const known = factors.get(key);
    if (known !== undefined) return known;
    const unknown = kinds.length + factors.size;
    factors.set(key, unknown);
    constraints.push({ polynomial: [...sum, { coefficient: -1n, variables: [unknown] }], relation: '=' });
    return unknown;
  };
  for (const { measures, constraint } of conditions) {
    const polynomial = constraint.polynomial.flatMap(({ coefficient, variables }) =>
      variables.length === 1
        ? sumOf(measures[variables[0]], coefficient)
        : [{ coefficient, variables: variables.map((variable) => factorOf(measures[variable])) }],
    );
    constraints.push({ ...constraint, polynomial });
  }
  return { count: kinds.length + factors.size, constraints };
}

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
export const unknownName = (index: number): string =>
  `x${[...String(index + 1)].map((digit) => SUBSCRIPTS[Number(digit)]).join('')}`;

/** A condition over the kinds' unknowns, with no minus sign: `x₁ + x₂ > 2`. */
export function printCondition({ measures, constraint }: Condition, kinds: Kind[]): string {
  const sumOf = (variable: number) =>
    kinds.flatMap((kind, index) => (counts(measures[variable], kind) ? [unknownName(index)] : []));
  const side = (sign: bigint) => {
    const terms = constraint.polynomial.flatMap(({ coefficient, variables }) => {
      const [size, sums] = [sign * coefficient, variables.map(sumOf)];
      if (size <= 0n || sums.some((sum) => sum.length === 0)) return [];
      if (size === 1n && sums.length === 1) return sums[0];
      const factors = sums.map((sum) => (sum.length > 1 ? `(${sum.join(' + ')})` : sum[0]));
      return [[...(size > 1n || factors.length === 0 ? [size] : []), ...factors].join('·')];
    });
    return terms.join(' + ') || '0';
  };
  const { relation, modulus } = constraint;
  const symbol = modulus ? (relation === '=' ? '≡' : '≢') : { '>=': '≥', '>': '>', '=': '=', '!=': '≠' }[relation];
  return `${side(1n)} ${symbol} ${side(-1n)}${modulus ? ` (mod ${modulus})` : ''}`;
}
