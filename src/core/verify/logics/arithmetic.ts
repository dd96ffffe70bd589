import type { Structure } from '../../certificate';
import { type Constraint, holdsAt, isReal, type Monomial, solveOverNaturals, solveOverReals } from '../../numbers';
import { argumentsOf, UNNAMED_RELATION } from '../../syntax';
import type { CheckedLogic } from './logic';
import type { Facts, Literal, State } from './state';

type Total = NonNullable<CheckedLogic['totalWeight']>;

interface Unknown {
  relation?: string;
  world: Facts;
}

function speaksOf(literal: Literal): { relation?: string; fact: number; positive: boolean; operand: number }[] {
  if (literal.kind !== 'other')
    return [{ relation: literal.relation, fact: literal.facts[0], positive: literal.kind === 'diamond', operand: 0 }];
  const { operator, positive, facts } = literal;
  return argumentsOf(operator, positive).map((argument, index) => ({
    ...argument,
    fact: facts[index],
    relation: 'relations' in operator ? operator.relations[argument.operand] : undefined,
  }));
}

/** A literal as a constraint on the weights of its operands. A box bounds the weight of its negated argument by 0. */
function constraintOf(literal: Literal): Constraint {
  if (literal.kind !== 'other')
    return { polynomial: [{ coefficient: 1n, variables: [0] }], relation: literal.kind === 'box' ? '=' : '>' };
  const { operator, positive } = literal;
  if (!('polynomial' in operator)) throw new Error(`A ${operator.family} operator is no constraint.`);
  const { polynomial, relation, modulus } = operator;
  if (positive || relation === '=') return { polynomial, relation: positive ? relation : '!=', modulus };
  return {
    polynomial: polynomial.map((term) => ({ ...term, coefficient: -term.coefficient })),
    relation: relation === '>' ? '>=' : '>',
  };
}

/** No weights on the successors that remain possible meet the literals. This trusts the solvers of core/numbers. */
function arithmeticFails(state: State, total: Total, serial: boolean, relations: readonly string[]): boolean {
  const counts = total === 'any';
  const mentions = state.literals.flatMap(speaksOf);
  const applies = (relation: string | undefined, along: string | undefined) =>
    relation === undefined || relation === along;
  const unknowns = (counts ? [...relations, undefined] : [UNNAMED_RELATION]).flatMap((along) =>
    state
      .worlds(mentions.filter(({ relation }) => applies(relation, along)).map(({ fact }) => fact))
      .map((world): Unknown => ({ relation: along, world })),
  );
  const weightOf = (test: (unknown: Unknown) => boolean, coefficient = 1n): Monomial[] =>
    unknowns.flatMap((unknown, index) => (test(unknown) ? [{ coefficient, variables: [index] }] : []));

  let count = unknowns.length;
  const constraints: Constraint[] = [];
  for (const literal of state.literals) {
    const spoken = speaksOf(literal);
    const operandWeight = (operand: number, coefficient: bigint) => {
      const [{ relation, fact, positive }] = spoken.filter((mention) => mention.operand === operand);
      return weightOf(
        (unknown) => applies(relation, unknown.relation) && unknown.world.has(fact) === positive,
        coefficient,
      );
    };
    const names = new Map<number, number>();
    const nameOf = (operand: number) => {
      if (!names.has(operand)) {
        constraints.push({
          polynomial: [...operandWeight(operand, -1n), { coefficient: 1n, variables: [count] }],
          relation: '=',
        });
        names.set(operand, count++);
      }
      return names.get(operand) ?? 0;
    };
    const constraint = constraintOf(literal);
    const polynomial = constraint.polynomial.flatMap(({ coefficient, variables }) =>
      variables.length === 1
        ? operandWeight(variables[0], coefficient)
        : [{ coefficient, variables: variables.map(nameOf) }],
    );
    constraints.push({ ...constraint, polynomial });
  }
  if (!counts)
    constraints.push({
      polynomial: [...weightOf(() => true, -1n), { coefficient: 1n, variables: [] }],
      relation: total,
    });
  for (const name of serial ? relations : [])
    constraints.push({ polynomial: weightOf(({ relation }) => relation === name), relation: '>' });
  return (counts ? solveOverNaturals : solveOverReals)(count, constraints) === undefined;
}

/** `factor · total + constant ⋈ 0`, for the total of some weights. */
const totalIs = (weights: string[], factor: bigint, constant: bigint, relation: '>' | '>=' | '=') =>
  holdsAt(
    {
      polynomial: [
        { coefficient: factor, variables: [0] },
        { coefficient: constant, variables: [] },
      ],
      relation,
    },
    [weights],
  );

const weightsOf = ({ edges }: Structure) => edges.map(({ weight = '' }) => weight);

const weighted = (total: Total, flawOf: CheckedLogic['flawOf']): CheckedLogic => ({
  totalWeight: total,
  flawOf,
  satisfies: ({ edges }, operator, operands) =>
    'polynomial' in operator
      ? holdsAt(
          operator,
          operands.map((set, index) =>
            edges
              .filter(({ to, relation = UNNAMED_RELATION }) => relation === operator.relations[index] && set(to))
              .map(({ weight = '1' }) => weight),
          ),
        )
      : undefined,
  oneStepFails: (state, { serial }, { relations }) => arithmeticFails(state, total, serial, relations),
});

export const COUNTS = weighted(
  'any',
  (structure) =>
    !weightsOf(structure).every((weight) => /^[1-9]\d*$/.test(weight)) &&
    'has a multiplicity that is no positive integer',
);

export const probabilities = (total: '=' | '>='): CheckedLogic =>
  weighted(total, (structure) => {
    const weights = weightsOf(structure);
    if (
      structure.edges.some(({ relation }) => relation) ||
      !weights.every((weight) => isReal(weight) && totalIs([weight], 1n, 0n, '>'))
    )
      return 'has an edge that is no positive probability';
    return !totalIs(weights, -1n, 1n, total) && 'has probabilities with the wrong sum';
  });
