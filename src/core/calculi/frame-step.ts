import type { Closure, FormulaId, FrameRule, OwnDiamond, StateAlong } from '../closure';
import { along, diamondLabel, type OneStepProblem, type Solution, type Successor } from '../logics';
import { inLabel } from './sequent';

/** What a label says of one relation. */
export function stateAlong(
  { formulas }: Closure,
  label: readonly FormulaId[],
  relation: string,
  ruledOut: FormulaId[] = [],
): StateAlong {
  const ofKind = (kind: 'box' | 'diamond') =>
    label.filter((id) => {
      const formula = formulas[id];
      return formula.kind === 'modal' && formula.operator.kind === kind && formula.operator.relation === relation;
    });
  return { relation, boxes: ofKind('box'), diamonds: ofKind('diamond'), has: (id) => inLabel(label, id), ruledOut };
}

/** An alternative under a frame's rule has no use for slots. In their place it lists the diamond that it does without. */
export const ruledOutIn = ({ avoided }: Pick<OneStepProblem, 'avoided'>): FormulaId[] =>
  avoided.flatMap(({ slots }) => slots);

function statesOf(closure: Closure, label: readonly FormulaId[], problem: OneStepProblem): StateAlong[] {
  const relations = problem.literals.flatMap(({ operator }) =>
    operator.kind === 'diamond' ? (operator.relation ?? []) : [],
  );
  return [...new Set(relations)].map((relation) => stateAlong(closure, label, relation, ruledOutIn(problem)));
}

/** The next diamond that a state has to meet itself, if the frame asks that of it. */
export function ownDiamondOf(
  closure: Closure,
  label: readonly FormulaId[],
  problem: OneStepProblem,
): OwnDiamond | undefined {
  const ownDiamond = closure.frameRule?.ownDiamond;
  return ownDiamond && statesOf(closure, label, problem).map(ownDiamond).find(Boolean);
}

/** The successors of a state by the frame's own rule, which takes the place of K's. */
export function solveInFrame(
  closure: Closure,
  rule: FrameRule,
  label: readonly FormulaId[],
  problem: OneStepProblem,
): Solution {
  const { formulas, surface } = closure;
  const successors = statesOf(closure, label, problem).flatMap((state) =>
    rule.successors(state).map((byFrame): Successor => {
      const { relation, boxes } = state;
      const selection = [...boxes, byFrame.diamond].flatMap((literal) =>
        formulas[literal].args.map((argument, index) => ({ literal, index, argument })),
      );
      return {
        selection,
        label: diamondLabel(relation, surface[byFrame.diamond].style),
        relational: { demandedBy: byFrame.diamond, relation },
        byFrame,
      };
    }),
  );
  const structure = (states: number[]) => ({
    edges: states.map((to, index) => ({ to, ...along(successors[index].relational?.relation ?? '') })),
  });
  return { successors, structure };
}
