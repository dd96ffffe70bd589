import type { FormulaId } from '../../../core/closure';
import { witnessFor } from '../../../core/frames';
import type { Axiom } from '../../../core/syntax';
import { ownDiamondReason } from '../../../views/frame-reasons';
import { type ModalRule, whyNeeded, whyUnsolvable } from '../../../views/modal-reasons';
import { link, nodeList, type Prose, prose } from '../../../views/prose';
import { boxesOf } from '../../../views/successor-rules';
import type { Board } from './board';
import { CUT, MACHINE_STEP, SERIAL_RULES } from './palette';
import { cutStep, isForMachine, type Step, successorStep, successorsLeft } from './steps';
import { type Judgement, mistake, note } from './work';

/** Do the frames have this axiom's property? Only the wording and the names of rules go by it, never a conclusion. */
const frameHas = ({ setup }: Board, axiom: Axiom): boolean => setup.problem.axioms.includes(axiom);

export const fourWithoutTransitivity = (board: Board, box: Prose): Judgement =>
  mistake(
    `The 4-rule used in ${board.setup.problem.logic}.`,
    prose`Only on transitive frames does ${box} go to the successor itself. Here the successor’s successors need not be successors of this state, so a box hands on its argument and nothing more.`,
  );

function byMachine(board: Board, node: number, application: ModalRule): Judgement {
  if (board.nodes[node].application) return note(prose`The modal step of node ${link(node)} has been made already.`);
  board.apply(node, application);
  const { moment } = board;
  const children = nodeList(board.childrenOf(node));
  const { successors, continuation } = application;
  const outcome =
    continuation?.kind === 'restart'
      ? prose`the search starts again at ${children}, with a case split on a named state`
      : continuation?.own
        ? prose`this state ${ownDiamondReason(moment, continuation.own)}`
        : (whyUnsolvable(moment, application) ??
          (successors.length > 0
            ? whyNeeded(moment, application, [...successors.keys()], children)
            : ['no successor is needed']));
  return {
    kind: 'machine',
    headline: 'Right, and done for you.',
    text: prose`This modal step takes ${[board.closure.frameRule ? 'a rule of this frame’s own' : 'a solver']}, so the machine has made it: ${outcome}. The statuses are still yours.`,
  };
}

function serialSuccessor(board: Board, node: number, application: ModalRule, formula?: FormulaId): Step | Judgement {
  const { successors } = application;
  const serial = (index: number) => board.closure.finite || successors[index].relational?.demandedBy === undefined;
  const left = successorsLeft(board, node, application).filter(serial);
  const index = left.find((at) => successors[at].selection.some(({ literal }) => literal === formula)) ?? left.at(0);
  if (index !== undefined) return successorStep(board, node, application, index);
  if ([...successors.keys()].some(serial)) return note(prose`Node ${link(node)} has that successor already.`);
  if (board.closure.finite)
    return mistake('No next position is owed.', [
      'Only a strong next calls for one. Without X ⊤, the word may end here.',
    ]);
  if (board.calculus.components.some((component) => component.serial))
    return mistake('Seriality is met already.', [
      'Seriality asks for some successor, and a diamond of this state gives one anyway. Pick the diamond.',
    ]);
  return mistake('No successor is owed.', [
    frameHas(board, 'T')
      ? 'On reflexive frames a state is its own successor, which the rule T has dealt with. Only a diamond calls for another.'
      : `In ${board.setup.problem.logic} a state may have no successor at all, and then all its boxes hold. Only a diamond calls for one.`,
  ]);
}

function diamondSuccessor(
  board: Board,
  node: number,
  application: ModalRule,
  formula: FormulaId | undefined,
  rule: string,
): Step | Judgement {
  if (formula === undefined) return note(['Pick the diamond that is to get its successor, and then the rule.']);
  const index = application.successors.findIndex(({ relational }) => relational?.demandedBy === formula);
  if (index < 0)
    return mistake(
      'Not a diamond.',
      board.closure.formulas[formula].kind === 'modal'
        ? prose`${board.say(formula)} says what all successors have, but not that there is one. This rule starts from a diamond.`
        : prose`${board.say(formula)} calls for no successor. This rule starts from a diamond.`,
    );
  if (board.nodes[node].targets[index] !== undefined)
    return note(prose`${board.say(formula)} has its successor already.`);
  const witness = witnessFor(board.setup.problem.axioms);
  if (witness)
    return rule === witness.rule
      ? successorStep(board, node, application, index)
      : mistake(
          'Too weak for this logic.',
          prose`The rule ${rule} takes any successor for ${board.say(formula)}. In ${board.setup.problem.logic} one can ask for more, and has to, or the search might end in a loop that these frames forbid.`,
        );
  const { plain, kept } = boxesOf(application.successors[index]);
  if (rule === '4' && kept.length === 0 && !frameHas(board, '4'))
    return fourWithoutTransitivity(board, plain.length > 0 ? board.say(plain[0]) : ['a box']);
  if (rule !== '4' && kept.length > 0 && frameHas(board, '4'))
    return mistake(
      'Transitivity forgotten.',
      prose`In ${board.setup.problem.logic}, ${board.say(kept[0])} also speaks of the successor’s successors. The plain rule ${rule} would lose that, so a stronger one is needed.`,
    );
  return successorStep(board, node, application, index);
}

/** The step that a student starts by naming a modal rule at a state, or else what is said to that. */
export function nameModalRule(
  board: Board,
  node: number,
  application: ModalRule,
  formula: FormulaId | undefined,
  rule: string,
): Step | Judgement {
  if (isForMachine(board, application)) return byMachine(board, node, application);
  if (rule === MACHINE_STEP)
    return note(['This state needs no solver. Give any successors by their own rules, or claim its status.']);
  if (SERIAL_RULES.includes(rule)) return serialSuccessor(board, node, application, formula);
  if (rule !== CUT) return diamondSuccessor(board, node, application, formula, rule);
  const { continuation, successors } = application;
  if (continuation?.kind !== 'cut')
    return mistake('No cut is needed.', [
      'A cut settles a box that may turn up in a successor and look back from there. This state has no such box left to settle.',
    ]);
  if (board.nodes[node].targets[successors.length] !== undefined)
    return note(prose`Node ${link(node)} has made its cut already.`);
  return cutStep(board, node, application, continuation);
}
