import type { FormulaId } from '../../../core/closure';
import { rewritingsOf } from '../../../views/normal-form';
import { link, listOf, nodeList, type Prose, prose } from '../../../views/prose';
import { type Answer, chosenAnswer, readAnswers } from './answers';
import type { Board } from './board';
import { choicesFor } from './choices';
import { diagnoseLocal } from './local-mistakes';
import { differenceOf, fits } from './matching';
import type { Step } from './steps';
import { diagnoseSuccessor } from './successor-mistakes';
import { type Branch, type Judgement, mistake, note } from './work';

export const LINKING = 'link';

function readBranch(board: Board, choices: string[], { formulas }: Branch): Answer[] | string {
  const answers: Answer[] = [];
  for (const text of formulas) {
    const read = choices.includes(text) ? [chosenAnswer(board, text)] : readAnswers(board, text);
    if (typeof read === 'string') return read;
    answers.push(...read);
  }
  return answers;
}

/** What is wrong with where a right conclusion is said to lead, if anything. */
function judgeLink(board: Board, step: Step, index: number, target: number | undefined): Judgement | undefined {
  const { sequent } = step.application.conclusions[index];
  const cached = board.find(sequent);
  // Which formulas are struck out is the machine's bookkeeping, so a student need not foresee it.
  if (target === cached || (target === undefined && sequent.expanded.size > 0)) return undefined;
  if (target === undefined || target >= board.nodes.length)
    return mistake(
      'Already in the cache.',
      prose`Your formulas are right. But a node with exactly the label ${listOf(sequent.label, board.say, 'and', 12)}${sequent.label.length > 0 ? '' : '⊤'} is in the graph already, and no label is drawn twice. Find it, and link to it.`,
    );
  const [own, other] = [sequent.label, board.labelOf(target)];
  const lacks = (label: FormulaId[]) => (id: FormulaId) => !label.some((held) => board.text(held) === board.text(id));
  const [missing, extra] = [own.find(lacks(other)), other.find(lacks(own))];
  const difference: Prose =
    missing !== undefined
      ? prose`lacks ${board.say(missing)}`
      : extra !== undefined
        ? prose`also has ${board.say(extra)}`
        : ['differs in the formulas that have had their rule already'];
  return mistake(
    'Not the same label.',
    prose`Your formulas are right, but node ${link(target)} ${difference}. A link needs exactly the same label.`,
  );
}

function praise(board: Board, step: Step, oldNodes: number): Judgement {
  const targets = [...new Set(step.wanted.flatMap(({ index = -1 }) => board.nodes[step.node].targets[index] ?? []))];
  const [fresh, cached] = [targets.filter((node) => node >= oldNodes), targets.filter((node) => node < oldNodes)];
  const where = listOf(
    [...(fresh.length > 0 ? [nodeList(fresh)] : []), ...cached.map((node) => prose`a link to node ${link(node)}`)],
    (part) => part,
  );
  const rewritten = (step.kind === 'local' ? rewritingsOf(board.closure, step.principal) : []).flatMap(
    ({ from, to, laws }) =>
      prose` In negation normal form ${[{ formula: from }]} is ${[{ formula: to }]}, since ${listOf(laws, (law) => [law])}.`,
  );
  const { application } = step;
  const dropped = step.wanted.flatMap(({ index, formulas }) => (index === undefined ? formulas : []));
  const pruned =
    application.rule === 'local' && application.holds
      ? [' The node makes one case true already, so the block just goes.']
      : dropped.length > 0
        ? prose` The node rules out ${listOf(dropped, board.say)}, so that is not drawn.`
        : [];
  return {
    kind: 'step',
    skills: [step.figure.name, ...(cached.length > 0 ? [LINKING] : [])],
    text: prose`That gives ${targets.length > 0 ? where : 'no node'}.${pruned}${rewritten}`,
  };
}

/** Judges the conclusions that a student gives for a step, and draws them if they are right. */
export function judgeConclusions(board: Board, step: Step, branches: Branch[]): Judgement {
  const choices = choicesFor(board, step);
  const given: Answer[][] = [];
  for (const branch of branches) {
    const answers = readBranch(board, choices, branch);
    if (typeof answers === 'string') return note([answers], 'That cannot be read.');
    given.push(answers);
  }
  if (given.length === 0 || (step.kind !== 'successor' && given.some((answers) => answers.length === 0)))
    return note([`Choose or type a formula for ${given.length > 1 ? 'each branch' : 'the conclusion'} first.`]);
  const meant = given.map((answers) => step.wanted.filter(({ formulas }) => fits(board, step, answers, formulas)));
  const isRight =
    meant.every((some) => some.length > 0) &&
    step.wanted.every((one) => one.index === undefined || meant.flat().includes(one));
  if (!isRight && step.kind !== 'successor') return diagnoseLocal(board, step, given);
  if (!isRight && step.kind === 'successor') {
    const answers = given[meant.findIndex((some) => some.length === 0)];
    return diagnoseSuccessor(
      board,
      step.node,
      step.successor,
      differenceOf(board, step, answers, step.wanted[0].formulas),
    );
  }
  for (const [place, candidates] of meant.entries()) {
    // An answer may fit two conclusions, as with p ∧ q and q ∧ p. Its link then has to be right for one of them.
    const faults = candidates.map(
      ({ index }) => index !== undefined && judgeLink(board, step, index, branches[place].link),
    );
    if (faults[0] && faults.every(Boolean)) return faults[0];
  }
  const oldNodes = board.nodes.length;
  board.apply(
    step.node,
    step.application,
    step.wanted.flatMap(({ index }) => index ?? []),
  );
  return praise(board, step, oldNodes);
}
