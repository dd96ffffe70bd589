import type { Application, Demanded } from '../../../core/calculi';
import type { FormulaId, FrameCut } from '../../../core/closure';
import type { ModalRule } from '../../../views/modal-reasons';
import type { RuleSchema } from '../../../views/rule-schema';
import { localRule } from '../../../views/rules';
import { cutRule, successorRule } from '../../../views/successor-rules';
import type { Board } from './board';

/** A rule that the student has named rightly, and whose conclusions are still to be given. */
export type Step = {
  node: number;
  application: Application;
  figure: RuleSchema;
  /**
   * For each conclusion of the figure: the formulas to give for it, and its place in the application. A block of CTL*
   * drops the cases that the node's literals settle. Those have no place, and may be given or left out.
   */
  wanted: { formulas: FormulaId[]; index?: number }[];
} & (
  | { kind: 'local'; principal: FormulaId }
  | { kind: 'successor'; successor: Demanded }
  | { kind: 'cut'; cut: FrameCut }
);

export function localStep(board: Board, node: number, principal: FormulaId): Step {
  const { kind, args } = board.closure.formulas[principal];
  const application = board.calculus.apply(board.nodes[node].sequent, principal);
  const placeOf = (choice: number) =>
    application.rule === 'local' && application.cases.includes(choice) ? application.cases.indexOf(choice) : undefined;
  return {
    kind: 'local',
    node,
    principal,
    application,
    figure: localRule(board.closure, principal),
    wanted:
      kind === 'or'
        ? args.map((arg, choice) => ({ index: placeOf(choice), formulas: [arg] }))
        : [{ index: 0, formulas: args }],
  };
}

export function successorStep(board: Board, node: number, application: ModalRule, index: number): Step {
  const successor = application.successors[index];
  const wanted = [{ index, formulas: application.conclusions[index].sequent.label }];
  return {
    kind: 'successor',
    node,
    application,
    successor,
    figure: successorRule(board.setup, successor),
    wanted,
  };
}

export function cutStep(board: Board, node: number, application: ModalRule, cut: FrameCut): Step {
  const wanted = [{ index: application.successors.length, formulas: [cut.cut] }];
  return { kind: 'cut', node, application, cut, figure: cutRule(board.closure, cut), wanted };
}

/** The formulas that a conclusion has without the student giving them. */
export function keptBy(board: Board, step: Step): FormulaId[] {
  if (step.kind === 'successor') return [];
  return board.labelOf(step.node).filter((formula) => step.kind === 'cut' || formula !== step.principal);
}

/** Does this modal step need a solver, as in counting, or a frame's own rule, rather than one successor for each diamond? */
export function isForMachine({ closure }: Board, { parts, successors, continuation }: ModalRule): boolean {
  const literals = parts.flatMap(({ problem }) => problem.literals);
  const isBeyondKripke = literals.some(({ id }) => {
    const formula = closure.formulas[id];
    return formula.kind === 'modal' && formula.operator.kind === 'other';
  });
  return (
    isBeyondKripke ||
    (continuation?.kind === 'cut' && continuation.own !== undefined) ||
    successors.some(({ byFrame }) => byFrame && (byFrame.kind !== 'plain' || byFrame.facts.length > 0)) ||
    continuation?.kind === 'restart' ||
    parts.some(({ solution }) => !solution) ||
    successors.some(({ relational, instead }) => !relational || instead)
  );
}

/** The successors of a state that the student has not given yet, by their places. */
export const successorsLeft = (board: Board, node: number, { successors }: ModalRule): number[] =>
  [...successors.keys()].filter((index) => board.nodes[node].targets[index] === undefined);
