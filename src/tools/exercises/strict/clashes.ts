import { dualsOf, type FormulaId } from '../../../core/closure';
import { link, prose } from '../../../views/prose';
import type { Board } from './board';
import { CLASH } from './palette';
import { type Judgement, mistake, note } from './work';

/** A formula in a node. */
export interface Spot {
  node: number;
  formula: FormulaId;
}

/** Closes a node at these formulas, which clash. */
export function close(board: Board, node: number, formulas: FormulaId[]): Judgement {
  board.apply(node, { ...board.applicationAt(node), rule: 'clash', formulas, conclusions: [] });
  board.nodes[node].status = 'unsat';
  const [first, second] = formulas.map(board.say);
  const what = second ? prose`both ${first} and ${second}` : first;
  return { kind: 'step', skills: [CLASH], text: prose`No state has ${what}, so node ${link(node)} is unsatisfiable.` };
}

/** A formula without the boxes and diamonds in front of it. */
function core({ closure: { formulas } }: Board, formula: FormulaId): FormulaId {
  let id = formula;
  while (formulas[id].kind === 'modal' || formulas[id].notation === 'reflexive') {
    if (formulas[id].args.length === 0 || formulas[id].block) break;
    [id] = formulas[id].args;
  }
  return id;
}

/** Is one node a later stage of the other, with no modal step between? */
function isSameState(board: Board, first: number, second: number): boolean {
  const leadsTo = (from: number, to: number) => {
    for (let node: number | undefined = to; node !== undefined; node = board.nodes[node].origin?.node) {
      if (node !== to && board.nodes[node].application?.rule === 'modal') return false;
      if (node === from) return true;
    }
    return false;
  };
  return leadsTo(first, second) || leadsTo(second, first);
}

/** The nearest node above these two from which both come. */
function meetingOf(board: Board, first: number, second: number): number {
  const above = (node: number) => board.nodes[node].origin?.node ?? 0;
  let [a, b] = [first, second];
  while (a !== b) [a, b] = a > b ? [above(a), b] : [a, above(b)];
  return a;
}

function inTwoNodes(board: Board, first: Spot, second: Spot): Judgement {
  const where = prose`${board.say(first.formula)} is in node ${link(first.node)}, and ${board.say(second.formula)} in node ${link(second.node)}`;
  if (isSameState(board, first.node, second.node))
    return mistake(
      'Two nodes.',
      prose`${where}. A node holds all that its state must satisfy, so look for both in one.`,
    );
  const meeting = meetingOf(board, first.node, second.node);
  return meeting !== first.node && meeting !== second.node && board.nodes[meeting].application?.rule !== 'modal'
    ? mistake(
        'A clash across branches.',
        prose`${where}. These are different cases, which never have to hold together.`,
      )
    : mistake(
        'A clash across worlds.',
        prose`${where}. These are different worlds, and what is true in one may be false in another. A clash lies within one node.`,
      );
}

/** Judges a pair that the student points out as a clash, and closes the node if it is one. */
export function judgeClash(board: Board, first: Spot, second: Spot): Judgement {
  if (first.node !== second.node) return inTwoNodes(board, first, second);
  const { formulas, complement } = board.closure;
  const pair = [first.formula, second.formula];
  const [a, b] = pair;
  if (a === b) return note(['A clash takes two formulas. Point at the other one.']);
  const found = board.calculus.clashIn(board.labelOf(first.node));
  // A note that a formula holds looks like that formula, and stands beside it.
  const looksLike = (formula: FormulaId, other: FormulaId) => other >= 0 && board.text(formula) === board.text(other);
  if (complement[a] === b) return close(board, first.node, pair);
  if (found.length > 1 && pair.every((formula) => found.some((other) => looksLike(formula, other))) && !looksLike(a, b))
    return close(board, first.node, found);

  const both = prose`${board.say(a)} and ${board.say(b)}`;
  const duals = dualsOf(board.closure);
  const [innerA, innerB] = pair.map((formula) => core(board, formula));
  const modal = pair.filter((formula) => formulas[formula].kind === 'modal');
  const pending = pair.filter(
    (formula) => board.calculus.principals({ ...board.nodes[first.node].sequent, label: [formula] }).length > 0,
  );
  const denies = (denial: FormulaId, other: FormulaId) =>
    formulas[denial].kind === 'denied' && looksLike(other, formulas[denial].args[0]);
  if (duals[a] === b || denies(a, b) || denies(b, a))
    return note(
      prose`${both} do contradict each other, but that has to be shown. Go on with the rules, until an atom meets its negation.`,
      'True, but too early.',
    );
  if (modal.length > 0 && (complement[innerA] === innerB || duals[innerA] === innerB))
    return mistake(
      'A clash across worlds.',
      modal.length === 1
        ? prose`${board.say(modal[0])} speaks of other worlds, not of this one, so ${both} are no clash here. What is true in one world may be false in the next.`
        : prose`${both} speak of successors, not of this world. They can clash only there, and only if one successor gets both.`,
    );
  return mistake(
    'No clash.',
    prose`A clash is an atom beside its own negation, and ${both} are not that.${pending.length > 0 ? prose` What is inside ${board.say(pending[0])} counts only once a rule has brought it out.` : ''}`,
  );
}
