import type { FormulaId, FrameCut } from '../../../core/closure';
import { rewritingsOf } from '../../../views/normal-form';
import { listOf, type Prose, prose } from '../../../views/prose';
import { boxOfCut } from '../../../views/successor-rules';
import type { Answer } from './answers';
import type { Board } from './board';
import { type Difference, differenceOf, fits } from './matching';
import { branchingOnAnd } from './naming';
import type { Step } from './steps';
import { type Judgement, mistake, note } from './work';

type LocalStep = Step & { kind: 'local' };

const CUT_DEMANDS: Partial<Record<FrameCut['axiom'], string>> = {
  B: 'its argument holds here',
  '.2': 'some successor has it',
};

const said = ({ text }: Answer): Prose => [{ formula: text }];

/** Has the student also taken the rule's result apart? That is sound, so it is no mistake, but it is two steps. */
function isTwoSteps(board: Board, step: Step, given: Answer[][]): boolean {
  const { formulas } = board.closure;
  const wanted = step.wanted.map((conclusion) => conclusion.formulas);
  const partsIf = (kind: string) => (id: FormulaId) => (formulas[id].kind === kind ? formulas[id].args : [id]);
  const withConjuncts = (branches: FormulaId[][]) => branches.map((branch) => branch.flatMap(partsIf('and')));
  const split = wanted.flatMap((branch) =>
    branch.length === 1 ? partsIf('or')(branch[0]).map((id) => [id]) : [branch],
  );
  return [withConjuncts(wanted), split, withConjuncts(split)].some(
    (branches) =>
      branches.every((branch) => given.some((answers) => fits(board, step, answers, branch))) &&
      given.every((answers) => branches.some((branch) => fits(board, step, answers, branch))),
  );
}

function wrongShape(board: Board, { principal, wanted, figure }: LocalStep, given: Answer[][]): Judgement | undefined {
  const formula = board.say(principal);
  if (wanted.length === 1 && given.length > 1)
    return board.closure.formulas[principal].kind === 'and' && wanted[0].formulas.length > 1 && figure.name !== 'T'
      ? branchingOnAnd(formula)
      : mistake('No branching here.', prose`${formula} leaves no choice, so the rule ${figure.name} gives one child.`);
  const cases = wanted.flatMap(({ formulas }) => formulas);
  const hasSeveral = (answers: Answer[]) => answers.filter((answer) => cases.some(answer.is)).length > 1;
  if (wanted.length > 1 && given.length < wanted.length && given.some(hasSeveral))
    return mistake(
      'Cases put together.',
      prose`${formula} needs only one of its cases. One node with several asks for them all, which is too much. Each case gets a branch of its own.`,
    );
  return undefined;
}

function wrongFormula(board: Board, step: LocalStep, answer: Answer, missing: FormulaId[]): Judgement {
  const { principal, figure } = step;
  const { kind } = board.closure.formulas[principal];
  const formula = board.say(principal);
  if (answer.is(principal))
    return mistake(
      'The formula is used up.',
      prose`The rule replaces ${formula} by what it gives, so it does not stay.`,
    );
  if (kind === 'mu' || kind === 'nu')
    return mistake(
      'Not its unfolding.',
      board.closure.formulas[principal].notation === 'plain'
        ? prose`${said(answer)} is not the body of ${formula}. Unfolding drops the binder, and its variable then stands for the whole formula.`
        : prose`${said(answer)} does not say the same as ${formula}. Say what it asks of this state, and what it leaves to the next: is one of the two enough, and which successors are meant?`,
    );
  if (step.wanted.some(({ formulas }) => formulas.some(answer.isNegationOf)))
    return mistake(
      'The wrong sign.',
      prose`${said(answer)} is the negation of what the rule ${figure.name} gives. Ask what has to be true, and what false, for ${formula} to hold.`,
    );
  const rewriting = rewritingsOf(board.closure, principal).find(({ to }) =>
    missing.some((id) => board.text(id) === to),
  );
  if (rewriting)
    return mistake(
      'Not its normal form.',
      prose`The rule gives ${[{ formula: rewriting.from }]}, and ${said(answer)} is not that. To push a negation inwards, use ${listOf(rewriting.laws, (law) => [law])}.`,
    );
  if (step.wanted.some(({ formulas }) => formulas.some(answer.is)))
    return mistake(
      'Cases put together.',
      prose`${said(answer)} is a case of ${formula}, and needs a branch of its own.`,
    );
  return mistake(
    'Not from this rule.',
    prose`The rule ${figure.name} does not give ${said(answer)}. It removes only the main operator of ${formula}, and leaves the parts as they are.`,
  );
}

/** Why the conclusions that a student gave for a local rule or a cut are not its own. */
export function diagnoseLocal(board: Board, step: Step & { kind: 'local' | 'cut' }, given: Answer[][]): Judgement {
  if (isTwoSteps(board, step, given))
    return note(
      [
        'That is where it leads, but in two steps. Give the result of this rule whole, and take it apart in the next node.',
      ],
      'True, but too fast.',
    );
  if (step.kind === 'cut') {
    const box = board.say(boxOfCut(board.closure, step.cut));
    const demand = CUT_DEMANDS[step.cut.axiom] ?? 'it holds for all successors from here on';
    return mistake(
      'Not this cut.',
      prose`The cut is one disjunction with two cases: no successor has ${box}, or else, by ${step.cut.axiom}, ${demand}.`,
    );
  }
  const shape = wrongShape(board, step, given);
  if (shape) return shape;
  const size = ({ missing, extra }: Difference) => missing.length + extra.length;
  const differences = given.map(
    (answers) =>
      step.wanted
        .map(({ formulas }) => differenceOf(board, step, answers, formulas))
        .sort((a, b) => size(a) - size(b))[0],
  );
  // What the node keeps may be repeated, but a branch that has nothing else was meant as the rule's result.
  const results = step.wanted.flatMap(({ formulas }) => formulas);
  const beside = given.find((answers) => !answers.some((answer) => results.some(answer.is)));
  const wrong = differences.find(({ extra }) => extra.length > 0)?.extra[0] ?? beside?.[0];
  const formula = board.say(step.principal);
  if (wrong) {
    const unmet = step.wanted.flatMap(({ formulas }) => differenceOf(board, step, given.flat(), formulas).missing);
    return wrongFormula(board, step, wrong, unmet);
  }
  if (step.wanted.length > 1)
    return mistake(
      'A case is missing.',
      prose`${formula} can hold in a way that you have not given. Each way needs a branch, or a model might be missed.`,
    );
  return step.figure.name === 'T' && differences[0].missing.every((id) => board.text(id) === board.text(step.principal))
    ? mistake('The box must stay.', prose`T adds the argument here, but the successors still need ${formula} itself.`)
    : mistake(
        'A part is missing.',
        prose`${formula} asks for more than you have given, and the child needs all of it.`,
      );
}
