import { diamondLabel, relationOf } from '../kripke/relational';
import { along, type OneStepLogic, type Signature } from '../one-step';
import { type OneStepProblem, SuccessorList } from '../one-step-problem';

/**
 * M and MD (Hausmann and Schröder): a neighbourhood for each diamond, with a successor for each box, so no successor
 * is asked for more than two formulas. MD adds ◇⊤ and □⊤ where there is no diamond or no box.
 */
export function monotoneLogic(signature: Signature, serial: boolean): OneStepLogic {
  const neighbourhoodsOf = (problem: OneStepProblem) =>
    signature.relations.flatMap((relation) => {
      const demandsOf = (kind: 'box' | 'diamond') => {
        const literals = problem.literals.filter(
          (literal) => literal.operator.kind === kind && relationOf(literal) === relation,
        );
        return literals.length === 0 && serial ? [0n] : literals.map(({ id }) => problem.slotsOf(id)[0]);
      };
      return demandsOf('diamond').map((diamond) => ({
        relation,
        diamond,
        members: demandsOf('box').map((box) => diamond | box),
      }));
    });
  return {
    rule: { name: 'M', premise: '□ψ, ◇φ', conclusion: 'ψ, φ' },
    isRigid: () => true,
    solve(problem) {
      const list = new SuccessorList(problem);
      const sets = neighbourhoodsOf(problem).map(({ relation, members }) => ({
        relation,
        members: members.map((demand) => list.add(demand, diamondLabel(relation))),
      }));
      return {
        successors: list.successors,
        structure: (states) => ({
          edges: [],
          neighbourhoods: sets.map(({ relation, members }) => ({
            ...along(relation),
            states: members.map((index) => states[index]),
          })),
        }),
      };
    },
    describe(problem, show) {
      const lines = neighbourhoodsOf(problem).map(({ diamond, members }) => {
        const inside = `A neighbourhood${diamond ? ` inside ${problem.show(diamond, show)}` : ''}`;
        return members.length === 0
          ? `${inside} may be empty, since no box has to meet it.`
          : `${inside} must meet each box: ${members.map((demand) => problem.show(demand, show)).join(', ')}.`;
      });
      return lines.length > 0 ? lines : ['With no diamond, the state needs no neighbourhood, and every box holds.'];
    },
  };
}
