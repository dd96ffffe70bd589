import { nounOfCut } from '../../../views/converse';
import { STATUS_WORDS } from '../../../views/moment';
import { link, listOf, type Prose, prose } from '../../../views/prose';
import { boxOfCut } from '../../../views/successor-rules';
import type { Asked } from './asked';
import type { Board } from './board';
import { CLASH, CUT, DIAMOND_RULES, MACHINE_STEP, paletteOf } from './palette';
import { decisiveAt, statusByChildren, statusByLoop } from './standing';
import { isForMachine, localStep, type Step, successorStep, successorsLeft } from './steps';
import type { Claim, Entry } from './work';

export const HINT_LAYERS = 3;

/** A right thing to do next, and three hints at it: where to look, what to look for, and the answer. */
export interface Advice {
  node: number;
  entry: Entry;
  hints: [Prose, Prose, Prose];
}

function claimAdvice(node: number, status: Claim, first: Prose, second: Prose): Advice {
  const answer = prose`Claim that node ${link(node)} is ${STATUS_WORDS[status]}.`;
  return { node, entry: { kind: 'status', node, status }, hints: [first, second, answer] };
}

function statusAdvice(board: Board, node: number): Advice | undefined {
  const direct = statusByChildren(board, node);
  const ready = prose`You know enough to give node ${link(node)} its status.`;
  if (direct)
    return claimAdvice(node, direct, ready, [
      board.applicationAt(node).rule === 'modal'
        ? 'It is a state, so it is satisfiable if it can have all its successors.'
        : 'One satisfiable child is enough for it, and it fails if all its children do.',
    ]);
  const byLoop = statusByLoop(board, node);
  const question = 'It lies on a loop. Can one keep going round without putting off a least fixpoint for ever?';
  return byLoop && claimAdvice(node, byLoop.status, ready, [question]);
}

function ruleAdvice(board: Board, node: number): Advice | undefined {
  const application = board.applicationAt(node);
  const { application: applied, targets } = board.nodes[node];
  const subject = prose`Node ${link(node)}`;
  const advise = (rule: string, formula: number | undefined, first: Prose, second: Prose): Advice => ({
    node,
    entry: {
      kind: 'rule',
      node,
      rule,
      formula: formula === undefined ? undefined : board.labelOf(node).indexOf(formula),
    },
    hints: [
      first,
      second,
      prose`In node ${link(node)}, ${formula === undefined ? 'name' : prose`pick ${board.say(formula)} and`} the rule “${rule}”.`,
    ],
  });
  const look = prose`Look at node ${link(node)}. Has it a clash, a formula to take apart, or only literals and modal formulas?`;
  if (application.rule === 'clash') return advise(CLASH, application.formulas[0], look, prose`${subject} has a clash.`);
  if (application.rule === 'circle')
    return claimAdvice(node, 'unsat', look, ['A formula has led back to itself with no modal step between.']);
  if (application.rule === 'local' && !applied) {
    const { principal } = application;
    const { figure, wanted } = localStep(board, node, principal);
    const why =
      wanted.length === 1 ? 'Its rule does not branch, and those are best done first' : 'Only branching is left';
    return advise(
      figure.name,
      principal,
      look,
      prose`Take ${board.say(principal)} apart. ${why}. What is its main operator?`,
    );
  }
  if (application.rule !== 'modal') return undefined;
  const isState = prose`${subject} is a state: nothing in it can be taken apart.`;
  if (isForMachine(board, application)) return applied ? undefined : advise(MACHINE_STEP, undefined, look, isState);
  if (application.conclusions.length === 0)
    return claimAdvice(node, 'sat', look, prose`${isState} Does anything call for a successor?`);
  if (application.continuation?.kind === 'cut') {
    if (targets[application.successors.length] !== undefined) return undefined;
    const box = board.say(boxOfCut(board.closure, application.continuation));
    return advise(
      CUT,
      undefined,
      look,
      prose`${isState} But a ${nounOfCut(application.continuation)} may get ${box}, which looks back. Settle that first.`,
    );
  }
  const [index] = successorsLeft(board, node, application);
  if (index === undefined) return undefined;
  const diamond = application.successors[index].relational?.demandedBy;
  const { name } = successorStep(board, node, application, index).figure;
  const palette = paletteOf(board);
  const rule = palette.includes(name) ? name : (DIAMOND_RULES.find((other) => palette.includes(other)) ?? name);
  const owed =
    diamond === undefined
      ? 'In this logic it needs a successor even without a diamond.'
      : 'Each diamond needs a successor of its own.';
  return advise(
    rule,
    diamond,
    applied ? prose`${subject} does not have all its successors yet.` : look,
    prose`${isState} ${owed}`,
  );
}

function conclusionsAdvice(board: Board, step: Step): Advice {
  const { node, figure, wanted, application } = step;
  const branches = wanted.map(({ index, formulas }) => ({
    formulas: [...new Set(formulas.map(board.text))],
    link: index === undefined ? undefined : board.find(application.conclusions[index].sequent),
  }));
  const formula = (text: string): Prose => [{ formula: text }];
  const count = branches[0].formulas.length;
  const shape =
    branches.length > 1
      ? `${branches.length} branches, with one formula each`
      : `one conclusion, with ${count} formula${count === 1 ? '' : 's'}`;
  const hasLink = branches.some(({ link: target }) => target !== undefined);
  const answers = branches.map(
    ({ formulas, link: target }) =>
      prose`${formulas.length > 0 ? listOf(formulas, formula, 'and', Infinity) : 'no formula'}${target === undefined ? '' : prose`, linked to node ${link(target)}`}`,
  );
  return {
    node,
    entry: { kind: 'conclusions', branches },
    hints: [
      prose`The rule ${figure.name} leads from ${formula(figure.premise)} to ${listOf(figure.conclusions, formula, 'or')}. Γ is the rest of the node.`,
      [`You need to give ${shape}.${hasLink ? ' A label that you get is in the graph already.' : ''}`],
      prose`Give ${answers.flatMap((answer, index) => (index > 0 ? ['; and in another branch ', ...answer] : answer))}.`,
    ],
  };
}

function adviceOnQuestion(board: Board, asked: Asked): Advice {
  const { node } = asked;
  if (asked.kind === 'loop') {
    const [formula] = asked.putOff;
    return {
      node,
      entry: { kind: 'eventuality', formula: board.text(formula) },
      hints: [
        ['Only a least fixpoint can be put off: a μ, or an F or U.'],
        ['Follow each of them once round the loop. Which comes back from its own unfolding, never fulfilled?'],
        prose`It is ${board.say(formula)}.`,
      ],
    };
  }
  if (asked.kind !== 'partner') return conclusionsAdvice(board, asked);
  const label = board.labelOf(node);
  const found = board.calculus.clashIn(label);
  const { complement } = board.closure;
  const partner = found.includes(asked.formula)
    ? found.find((other) => other !== asked.formula)
    : label.find((other) => other === complement[asked.formula]);
  return {
    node,
    entry: partner === undefined ? { kind: 'cancel' } : { kind: 'partner', node, formula: label.indexOf(partner) },
    hints: [
      ['A clash is an atom and its negation, in the same node.'],
      prose`Is the negation of ${board.say(asked.formula)} in node ${link(node)}, as a formula by itself?`,
      partner === undefined
        ? ['It is not. Cancel, and try another formula or rule.']
        : prose`Point at ${board.say(partner)}.`,
    ],
  };
}

/** The nodes that the goal still waits for, each after those below it, so that one branch is finished before the next. */
function nodesAwaited(board: Board, starts: number[]): number[] {
  const seen = new Set<number>();
  const order: number[] = [];
  const visit = (node: number) => {
    const { status, application, targets } = board.nodes[node];
    if (status || seen.has(node)) return;
    seen.add(node);
    for (const index of application ? decisiveAt(board, node, application).indexes : []) {
      const target = targets[index];
      if (target !== undefined) visit(target);
    }
    order.push(node);
  };
  starts.forEach(visit);
  return order;
}

/** What to do next: at the open question, else at the node that the student has chosen, else wherever the goal needs it. */
export function adviceFor(board: Board, goals: number[], asked?: Asked, chosen?: number): Advice | undefined {
  if (asked) return adviceOnQuestion(board, asked);
  const own = chosen !== undefined && !board.nodes[chosen].status ? [chosen] : [];
  for (const nodes of [own, nodesAwaited(board, goals)])
    for (const advise of [statusAdvice, ruleAdvice])
      for (const node of nodes) {
        const advice = advise(board, node);
        if (advice) return advice;
      }
  return undefined;
}
