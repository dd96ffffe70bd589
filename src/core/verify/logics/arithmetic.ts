import { type Constraint, type Monomial, solveOverNaturals, solveOverReals } from '../../numbers';
import { argumentsOf, type Component, isCounting, UNNAMED_RELATION } from '../../syntax';
import type { Facts, Literal, State } from './state';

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
export function arithmeticFails(state: State, { logic, serial }: Component, relations: readonly string[]): boolean {
  const counts = isCounting(logic);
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
      relation: logic === 'prob' ? '=' : '>=',
    });
  for (const name of serial ? relations : [])
    constraints.push({ polynomial: weightOf(({ relation }) => relation === name), relation: '>' });
  return (counts ? solveOverNaturals : solveOverReals)(count, constraints) === undefined;
}
