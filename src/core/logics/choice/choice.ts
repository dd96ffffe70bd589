import type { OneStepLogic } from '../one-step';
import { type OneStepProblem, unionOf } from '../one-step-problem';

const SIDES = ['left', 'right'];

const sidesOf = (problem: OneStepProblem) =>
  SIDES.map((label, side) => {
    const demand = unionOf(problem.literals.map(({ id }) => problem.slotsOf(id)[side]));
    return { label, side, demand, open: !problem.avoids(demand, side) };
  });

/** The choice between two logics: a state takes one side, and every choice(φ, ψ) then means φ, or every one ψ. */
export const choiceLogic: OneStepLogic = {
  rule: { name: 'choice', premise: 'choice(φ₁, ψ₁), …', conclusion: 'φ₁, …  or  ψ₁, …' },
  solve(problem) {
    const taken = sidesOf(problem).find(({ open }) => open);
    if (!taken) return undefined;
    const { label, side, demand } = taken;
    return {
      successors: [{ selection: problem.selectionOf(demand), label, side }],
      structure: ([to]) => ({ edges: [{ to }], side }),
    };
  },
  describe: (problem, show) =>
    sidesOf(problem).map(
      ({ label, demand, open }) =>
        `The ${label} side asks for ${problem.show(demand, show)}${open ? '' : ', which is ruled out here'}.`,
    ),
};
