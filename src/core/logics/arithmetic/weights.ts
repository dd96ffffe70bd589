import { addRationals, holdsAt, type Real } from '../../numbers';
import { bitsOf, type Demand, demandFrom, leanest } from '../one-step-problem';
import { type Condition, counts, type Kind } from './system';

export type Weighted = Kind & { weight: Real };

const meet = (successors: Weighted[], conditions: Condition[]) =>
  conditions.every(({ measures, constraint }) =>
    holdsAt(
      constraint,
      measures.map((measure) => successors.filter((kind) => counts(measure, kind)).map(({ weight }) => weight)),
    ),
  );

/** Asks of the successors from `first` on only what the conditions need. */
function lean(successors: Weighted[], first: number, conditions: Condition[], fixed: Demand): Weighted[] {
  const withDemands = (demands: Demand[]) =>
    successors.map((kind, index) => (index < first ? kind : { ...kind, demand: demands[index - first] }));
  return withDemands(
    leanest(
      successors.slice(first).map(({ demand }) => demand),
      fixed,
      (demands) => meet(withDemands(demands), conditions),
    ),
  );
}

/** Gives a lower bound successors of its own wherever more are allowed, as K does for each diamond. */
function spread(successors: Weighted[], conditions: Condition[], fixed: Demand): Weighted[] {
  let result = successors;
  for (let index = 0; index < result.length; index++) {
    for (const bit of bitsOf(result[index].demand & ~fixed)) {
      const whole = result[index];
      const rest = { ...whole, demand: whole.demand & ~demandFrom([bit]) };
      const doubled = [...result.with(index, rest), whole];
      if (rest.demand === whole.demand || !meet(doubled, conditions)) continue;
      const split = lean(doubled, result.length, conditions, fixed);
      if (split[result.length].demand !== whole.demand) result = split;
    }
  }
  return lean(result, 0, conditions, fixed);
}

/**
 * A solution whose successors are asked for little. Small labels meet in the cache, and losing one rules out much.
 * `fixed` slots stay, and `mayAdd` tells whether successors may be added, which a distribution does not allow.
 */
export function simplified(solution: Weighted[], conditions: Condition[], fixed: Demand, mayAdd: boolean): Weighted[] {
  const leaner = lean(solution, 0, conditions, fixed);
  const joined: Weighted[] = [];
  for (const kind of mayAdd ? spread(leaner, conditions, fixed) : leaner) {
    const same = joined.find(({ relation, demand }) => relation === kind.relation && demand === kind.demand);
    const sum = same && addRationals(same.weight, kind.weight);
    if (same && sum) same.weight = sum;
    else joined.push({ ...kind });
  }
  return joined;
}
