import { type FormulaId, fixpointKind } from '../../../core/closure';
import { endsInCut } from '../../../views/cuts';
import { STATUS_WORDS } from '../../../views/moment';
import { link, nodeList, type Prose, prose } from '../../../views/prose';
import type { Board } from './board';
import { putOffAmong, putOffInCircle } from './eventualities';
import { loopThrough, statusByChildren, statusByLoop } from './standing';
import { isForMachine, successorsLeft } from './steps';
import { type Claim, type Judgement, mistake } from './work';

export const CLAIMING = 'status';

/** A node that is rightly called unsatisfiable because of a loop. The student still has to say what that puts off. */
export interface LostLoop {
  kind: 'loop';
  node: number;
  nodes: number[];
  putOff: FormulaId[];
}

function accept(board: Board, node: number, status: Claim, why: Prose, skills?: string[]): Judgement {
  board.nodes[node].status = status;
  return { kind: 'step', skills, text: prose`Node ${link(node)} is ${STATUS_WORDS[status]}: ${why}.` };
}

const muLoopCalledSatisfiable = (node: number): Judgement =>
  mistake(
    'A μ-loop called satisfiable.',
    prose`Having no clash is not enough. Going round from node ${link(node)} unfolds a least fixpoint again and again without ever fulfilling it, and a least fixpoint must be fulfilled after finitely many steps. Only a satisfiable way out of the loop could help.`,
  );

/** Which children give a node this status, as a clause. */
function reasonFor(board: Board, node: number, status: Claim): Prose {
  const children = board.childrenOf(node);
  const alike = children.filter((child) => board.nodes[child].status === status);
  const application = board.applicationAt(node);
  const isState = application.rule === 'modal';
  if (children.length === 0 && !isState) return ['each of its cases is ruled out'];
  if (children.length === 0)
    return [
      status === 'sat' ? 'it is a state with no clash that needs no successor' : 'its modal formulas cannot be met',
    ];
  const verb = alike.length === 1 ? 'is' : 'are';
  if (children.length === 1 && !isState) return prose`so is its one child, ${nodeList(alike)}`;
  if (status === 'unsat' && isState && application.alternatives.some((index) => index !== undefined))
    return prose`a successor fails and the state cannot do without it, since ${nodeList(alike)} ${verb} unsatisfiable`;
  if (status === 'sat')
    return isState
      ? prose`all that it needs can be had, since ${nodeList(alike)} ${verb} satisfiable`
      : prose`one satisfiable case is enough, and ${nodeList(alike)} ${verb} satisfiable`;
  return isState
    ? prose`a state needs all its successors, and ${nodeList(alike)} ${verb} unsatisfiable`
    : prose`every case fails, since ${nodeList(alike)} ${verb} unsatisfiable`;
}

function claimUnexpanded(board: Board, node: number, status: Claim): Judgement | LostLoop {
  const application = board.applicationAt(node);
  const subject = prose`Node ${link(node)}`;
  if (application.rule === 'clash')
    return status === 'sat'
      ? mistake('A clash overlooked.', prose`${subject} cannot be satisfied as it stands. Look at its formulas again.`)
      : { kind: 'note', headline: 'Show why.', text: ['Pick a formula that is to blame, and the rule “clash”.'] };
  if (application.rule === 'circle') {
    if (status === 'sat') return muLoopCalledSatisfiable(node);
    return { kind: 'loop', node, nodes: [node], putOff: putOffInCircle(board, application.formula) };
  }
  if (application.rule !== 'modal')
    return mistake(
      'Too early to tell.',
      prose`${subject} has a formula that can still be taken apart, which may hide a clash or a way out.`,
    );
  if (application.conclusions.length > 0 || isForMachine(board, application)) {
    const isSerial = application.successors.every(
      ({ relational }) => relational && relational.demandedBy === undefined,
    );
    return isSerial && application.successors.length > 0
      ? mistake(
          'Seriality forgotten.',
          prose`In ${board.setup.problem.logic} every state has a successor, even with no diamond to ask for one. ${subject} depends on it.`,
        )
      : mistake(
          'Too early to tell.',
          prose`${subject} has no clash, but its modal formulas speak of successors, and those have not been looked at.`,
        );
  }
  if (status === 'unsat')
    return mistake(
      'Nothing fails here.',
      prose`${subject} has no clash, and nothing in it calls for a successor. Boxes hold at a state that has none.`,
    );
  board.apply(node, application);
  return accept(board, node, status, reasonFor(board, node, status));
}

function tooEarly(board: Board, node: number, status: Claim): Judgement {
  const application = board.applicationAt(node);
  const children = board.childrenOf(node);
  const hasAlike = children.some((child) => board.nodes[child].status === status);
  const isState = application.rule === 'modal';
  const loop = loopThrough(board, node);
  const ways = loop.length > 0 ? [...new Set(loop.flatMap((member) => board.childrenOf(member)))] : children;
  const open = ways.filter((child) => !board.nodes[child].status && !loop.includes(child));
  const unfinished = (loop.length > 0 ? loop : [node]).filter((member) => {
    const own = board.applicationAt(member);
    return own.rule === 'modal' && successorsLeft(board, member, own).length > 0;
  });
  const lacking =
    open.length > 0
      ? prose`${nodeList(open)} ${open.length === 1 ? 'has' : 'have'} no status yet`
      : unfinished.length > 0
        ? prose`${nodeList(unfinished.slice(0, 1))} needs a successor that you have not given`
        : isState && endsInCut(application)
          ? ['a box in a successor may look back, so this state owes a cut']
          : ['a node that it leads to has to get its status first'];
  if (hasAlike && isState && status === 'sat')
    return mistake('One successor is not enough.', prose`A state needs all its successors, and ${lacking}.`);
  if (hasAlike && !isState && status === 'unsat')
    return mistake(
      'One failed case is not enough.',
      prose`Node ${link(node)} fails only if all its cases do, and ${lacking}.`,
    );
  return mistake(
    'Too early to tell.',
    prose`${loop.length > 0 ? 'A loop is judged once all ways out of it are known' : 'A status follows from those of the children'}, and ${lacking}.`,
  );
}

/** Judges the status that a student claims for a node. It must follow from what they have shown, not just be true. */
export function judgeClaim(board: Board, node: number, status: Claim): Judgement | LostLoop {
  const { application } = board.nodes[node];
  if (!application) return claimUnexpanded(board, node, status);
  const direct = statusByChildren(board, node);
  if (direct === status) return accept(board, node, status, reasonFor(board, node, status), [CLAIMING]);
  if (direct)
    return mistake(
      'The children say otherwise.',
      prose`Look again at node ${link(node)}: ${reasonFor(board, node, direct)}.`,
    );
  const byLoop = statusByLoop(board, node);
  if (status === 'sat') {
    if (byLoop?.status === 'sat')
      return accept(board, node, status, ['it can keep to a loop that puts off no least fixpoint']);
    return (byLoop ?? statusByLoop(board, node, 'unsat'))?.status === 'unsat'
      ? muLoopCalledSatisfiable(node)
      : tooEarly(board, node, status);
  }
  if (!byLoop) return tooEarly(board, node, status);
  if (byLoop.status === 'unsat')
    return { kind: 'loop', node, nodes: byLoop.nodes, putOff: putOffAmong(board, byLoop.nodes) };
  return mistake(
    'A good loop called unsatisfiable.',
    prose`A model may have cycles. A loop fails only if it puts off a least fixpoint for ever, and from node ${link(node)} one can go round without doing so.`,
  );
}

/** Judges the formula that a student names as put off by a loop. */
export function judgeEventuality(board: Board, { node, putOff }: LostLoop, text: string): Judgement {
  const said: Prose = [{ formula: text }];
  if (putOff.some((formula) => board.text(formula) === text))
    return accept(board, node, 'unsat', prose`every way out fails, and going round puts off ${said} for ever`);
  const named = board.closure.formulas.find((_, id) => board.text(id) === text);
  const kind = named && fixpointKind(named);
  if (kind === 'nu')
    return mistake(
      'A greatest fixpoint.',
      prose`${said} may be unfolded for ever: it promises nothing that has to happen some day.`,
    );
  return kind === 'mu'
    ? mistake(
        'Not this eventuality.',
        prose`${said} is a least fixpoint, but no loop here puts it off for ever: it is fulfilled, or gives way to a fixpoint around it.`,
      )
    : mistake('No eventuality.', prose`${said} is no fixpoint. An eventuality is a least fixpoint: a μ, or an F or U.`);
}
