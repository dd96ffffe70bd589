import type { FormulaId } from '../../../core/closure';
import { link, type Prose, prose } from '../../../views/prose';
import type { Board } from './board';
import { nameModalRule } from './naming-modal';
import { CUT, DIAMOND_RULES, MACHINE_STEP, ruleOfFrame, SERIAL_RULES } from './palette';
import { localStep, type Step } from './steps';
import { type Judgement, mistake, note } from './work';

const MODAL_RULES = [...DIAMOND_RULES, ...SERIAL_RULES, CUT, MACHINE_STEP];

export const branchingOnAnd = (formula: Prose): Judgement =>
  mistake(
    'Branching on ∧.',
    prose`${formula} asks for all its parts together. Branches are alternatives, of which one is enough, so splitting it would let a model get away with one part. All parts go into one child.`,
  );

/** A rule that takes formulas apart, named for a formula that has none. */
function nothingToTakeApart(board: Board, formula: FormulaId, rule: string): Judgement {
  const { formulas } = board.closure;
  const own = formulas[formula];
  const said = board.say(formula);
  if (own.kind !== 'modal')
    return mistake('Nothing to take apart.', prose`No rule takes ${said} apart. It stays, and can only clash.`);
  if (rule !== 'T')
    return mistake(
      'Not the main operator.',
      prose`The main operator of ${said} is modal. What stands under it is about other states, and is taken apart only there.`,
    );
  if (own.operator.kind !== 'box')
    return mistake('T is for boxes.', prose`${said} is no box, so it says nothing of this state itself.`);
  if (formulas.some(({ notation, args }) => notation === 'reflexive' && args[1] === formula))
    return note(prose`T has been applied to ${said} already, as the small T beside it shows.`);
  return formulas.some(({ notation }) => notation === 'reflexive')
    ? note(prose`${said} comes from a cut, and is only there to be handed to the successors.`)
    : mistake(
        `The rule T in ${board.setup.problem.logic}.`,
        prose`T needs frames in which each state sees itself. Here a state need not, so ${said} speaks of its successors only.`,
      );
}

function wrongLocalRule(board: Board, formula: FormulaId, rule: string, right: string): Judgement {
  const said = board.say(formula);
  if (right === '∧' && rule === '∨') return branchingOnAnd(said);
  if ([rule, right].every((name) => name === 'μ' || name === 'ν'))
    return mistake(
      'Least or greatest?',
      prose`${said} is a fixpoint of the other kind. A least one (μ) promises something after finitely many steps, as F and U do. A greatest one (ν) may go on for ever, as G does.`,
    );
  if (right === `¬${rule}`)
    return mistake(
      'A negation overlooked.',
      prose`${said} starts with ¬, which covers all of it and changes the rule.`,
    );
  const alike = { '→': '∨', '¬→': '∧', '↔': '∨', '¬↔': '∨' }[right];
  if (rule === alike)
    return note(
      prose`${said} does behave like ${rule}, but it has a rule of its own, named as it is written.`,
      'Nearly.',
    );
  return mistake(
    'Not its rule.',
    prose`The rule ${rule} does not fit ${said}. A rule goes by the main operator: the one that no other has in its scope.`,
  );
}

/** The step that a student starts by naming a rule other than the clash, or else what is said to that. */
export function nameRule(board: Board, node: number, formula: FormulaId | undefined, rule: string): Step | Judgement {
  const application = board.applicationAt(node);
  if (application.rule === 'clash')
    return mistake(
      'A clash overlooked.',
      prose`Node ${link(node)} needs no further rule: it cannot be satisfied as it stands. Look at its formulas again.`,
    );
  if (application.rule === 'circle')
    return note(prose`No rule applies: a formula of node ${link(node)} has led back to itself. Claim its status.`);
  if (MODAL_RULES.includes(rule) || rule === ruleOfFrame(board)) {
    if (application.rule === 'modal') return nameModalRule(board, node, application, formula, rule);
    return mistake(
      'Too early for a modal rule.',
      prose`Node ${link(node)} is not a state yet: it has a formula that can still be taken apart, and that may give a box or a clash. Successors come last.`,
    );
  }
  if (formula === undefined) return note(prose`Pick the formula to which ${rule} is to be applied, and then the rule.`);
  if (!board.calculus.principals(board.nodes[node].sequent).includes(formula))
    return nothingToTakeApart(board, formula, rule);
  const step = localStep(board, node, formula);
  const binder = { mu: 'μ', nu: 'ν' };
  const { kind } = board.closure.formulas[formula];
  const isRight = rule === step.figure.name || ((kind === 'mu' || kind === 'nu') && rule === binder[kind]);
  return isRight ? step : wrongLocalRule(board, formula, rule, step.figure.name);
}
