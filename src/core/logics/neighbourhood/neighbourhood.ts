import { along, type OneStepLogic } from '../one-step';
import { type ModalLiteral, type OneStepProblem, SuccessorList } from '../one-step-problem';

const read = ({ id, operator: modal }: ModalLiteral, problem: OneStepProblem) => {
  const [holds, fails] = problem.slotsOf(id);
  const isBox = modal.kind === 'other' && modal.positive;
  return {
    id,
    holds,
    fails,
    isBox,
    relation: modal.kind === 'other' && modal.operator.family === 'neighbourhood' ? modal.operator.relation : '',
  };
};

/** For each box, a successor that tells its argument from that of each denied box; `demand` is missing if none can. */
function separations(problem: OneStepProblem) {
  const literals = problem.literals.map((literal) => read(literal, problem));
  return literals
    .filter(({ isBox }) => isBox)
    .map((box) => ({
      box,
      against: literals
        .filter(({ isBox, relation }) => !isBox && relation === box.relation)
        .map((denied) => ({
          denied,
          demand: [box.holds | denied.fails, box.fails | denied.holds].find((demand) => problem.allows(demand)),
        })),
    }));
}

/** E: □φ and ¬□ψ go together exactly if some state tells φ from ψ. */
export const neighbourhoodLogic: OneStepLogic = {
  rule: { name: 'E', premise: '□φ, ¬□ψ', conclusion: 'φ, ¬ψ  or  ¬φ, ψ' },
  solve(problem) {
    const list = new SuccessorList(problem);
    const boxes = separations(problem);
    if (boxes.some(({ against }) => against.some(({ demand }) => demand === undefined))) return undefined;
    const sets = boxes.map(({ box, against }) => {
      const where = (slot: bigint) =>
        against.flatMap(({ demand = 0n }) => (demand & slot ? [list.add(demand, '≠')] : []));
      return { relation: box.relation, inside: where(box.holds), outside: where(box.fails) };
    });
    return {
      successors: list.successors,
      structure: (states) => ({
        edges: [],
        neighbourhoods: sets.map(({ relation, inside, outside }) => ({
          ...along(relation),
          states: inside.map((index) => states[index]),
          without: outside.map((index) => states[index]),
        })),
      }),
    };
  },
  whyUnsolvable(problem, show) {
    for (const { box, against } of separations(problem)) {
      const same = against.find(({ demand }) => demand === undefined);
      if (same)
        return `${show(box.id)} and ${show(same.denied.id)} speak of the same set, since no state tells them apart`;
    }
    return undefined;
  },
  describe(problem, show) {
    const lines = separations(problem).flatMap(({ box, against }) =>
      against.map(({ denied, demand }) => {
        const pair = `${show(box.id)} and ${show(denied.id)}`;
        return demand === undefined
          ? `${pair} speak of the same set: no state is left that tells their arguments apart.`
          : `${pair} speak of different sets if some state has ${problem.show(demand, show)}.`;
      }),
    );
    return lines.length > 0 ? lines : ['No box stands against a denied one, so nothing has to be told apart.'];
  },
};
