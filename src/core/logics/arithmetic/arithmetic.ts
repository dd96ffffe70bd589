import { approximate, isLinear, type Real, solveOverNaturals, solveOverReals } from '../../numbers';
import { printLabel, UNNAMED_RELATION } from '../../syntax';
import { along, type OneStepLogic, otherRelation, type Signature } from '../one-step';
import { type OneStepProblem, type Show, unionOf } from '../one-step-problem';
import { failingSum } from './failing-sum';
import { bound, type Condition, conditionOf, type Kind, printCondition, systemOf, unknownName } from './system';
import { simplified, type Weighted } from './weights';

const MOST_KINDS_DESCRIBED = 12;

export const printWeight = (weight: Real): string =>
  weight.startsWith('root') ? `≈${approximate(weight).toFixed(4)}` : weight;

/** The largest kinds of successor along each relation that some condition measures. */
function kindsOf(problem: OneStepProblem, conditions: Condition[]): Kind[] {
  const measures = conditions.flatMap((condition) => condition.measures);
  return [...new Set(measures.map(({ relation }) => relation))].flatMap((relation) => {
    const own = measures.filter((measure) => measure.relation === undefined || measure.relation === relation);
    const slots = unionOf(own.map(({ slot, pair }) => pair ?? slot));
    return problem
      .largestDemands(
        slots,
        own.flatMap(({ pair }) => pair ?? []),
      )
      .map((demand) => ({ relation, demand }));
  });
}

/**
 * Counting and probability, by one unknown for each kind of successor (Kupke, Pattinson and Schröder). The published
 * graded rule is incomplete, so the system itself is solved, exactly.
 */
export function arithmeticLogic(
  weights: 'counts' | 'distribution' | 'subdistribution',
  signature: Signature,
): OneStepLogic {
  const all = (relation: string) => ({ relation, slot: 0n, has: true });
  const frame = {
    counts: signature.serial ? signature.relations.map((relation) => bound(all(relation), 1n, -1n, '>=')) : [],
    distribution: [bound(all(UNNAMED_RELATION), 1n, -1n, '=')],
    subdistribution: [bound(all(UNNAMED_RELATION), -1n, 1n, '>=')],
  }[weights];

  const solved = (conditions: Condition[], kinds: Kind[]) => {
    const { count, constraints } = systemOf(conditions, kinds);
    return (weights === 'counts' ? solveOverNaturals : solveOverReals)(count, constraints);
  };

  const conditionsOf = (problem: OneStepProblem) => [
    ...problem.literals.map((literal) => conditionOf(problem, literal)),
    ...frame,
  ];

  const whyUnsolvable = (problem: OneStepProblem, show: Show) => {
    const conditions = conditionsOf(problem);
    const kinds = kindsOf(problem, conditions);
    const isSmall = Math.max(conditions.length, kinds.length) <= MOST_KINDS_DESCRIBED;
    // Finding the conditions to blame solves the system once for each, which Z3 would take too long for.
    if (!isSmall || !conditions.every(({ constraint }) => isLinear(constraint))) return undefined;
    let core = conditions;
    for (const condition of conditions) {
      const rest = core.filter((other) => other !== condition);
      if (!solved(rest, kinds)) core = rest;
    }
    return failingSum(core, kinds, weights === 'counts', show);
  };

  const attempt = (problem: OneStepProblem) => {
    const conditions = conditionsOf(problem);
    const kinds = kindsOf(problem, conditions);
    const values = solved(conditions, kinds);
    const used =
      values && kinds.flatMap((kind, index) => (values[index] === '0' ? [] : [{ ...kind, weight: values[index] }]));
    return { conditions, kinds, used: used && simplified(used, conditions, problem.decided, weights === 'counts') };
  };

  const describe = (problem: OneStepProblem, show: Show) => {
    const { conditions, kinds, used } = attempt(problem);
    const listed = used ?? kinds;
    const numbers = weights === 'counts' ? 'natural numbers' : 'non-negative reals';
    if (listed.length > MOST_KINDS_DESCRIBED)
      return [
        `The system over ${listed.length} kinds of successor has ${used ? 'a' : 'no'} solution in the ${numbers}.`,
      ];
    const noun = (relation?: string) =>
      `${weights === 'counts' ? 'counts' : 'weighs'} ${relation ? `${printLabel(relation)}-` : ''}successors`;
    const solution = used
      ?.map(
        ({ weight }, index) =>
          `${unknownName(index)} = ${weight}${weight.startsWith('root') ? ` ${printWeight(weight)}` : ''}`,
      )
      .join(', ');
    return [
      ...listed.map(
        ({ relation, demand }, index) => `${unknownName(index)} ${noun(relation)} with ${problem.show(demand, show)}`,
      ),
      ...conditions.map(
        (condition) =>
          `${condition.literal ? show(condition.literal.id) : 'in all'} asks for ${printCondition(condition, listed)}`,
      ),
      used
        ? `Solved by ${solution || 'having no successor'}.`
        : `This has no solution in the ${numbers}, and no other kind of successor would help.`,
    ];
  };

  return {
    rule: {
      name: weights === 'counts' ? '#' : 'P',
      premise: `bounds on ${weights === 'counts' ? 'counts' : 'probabilities'}`,
      conclusion: 'each kind of successor in a solution',
    },
    describe,
    whyUnsolvable,
    solve(problem) {
      const { used } = attempt(problem);
      if (!used) return undefined;
      const labelOf = ({ relation, weight }: Weighted) =>
        `${relation ? `${printLabel(relation)} ` : ''}${weights === 'counts' ? '×' : ''}${printWeight(weight)}`;
      return {
        successors: used.map((kind) => ({ selection: problem.selectionOf(kind.demand), label: labelOf(kind) })),
        structure: (states) => ({
          edges: used.map(({ relation, weight }, index) => ({
            to: states[index],
            ...along(relation ?? otherRelation(signature)),
            weight,
          })),
        }),
      };
    },
  };
}
