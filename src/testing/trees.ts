import { decide } from '../core/run';
import { objectionTo, solvedView, viewOf } from '../tools/tree';
import { parsed } from './problems';

export const plain = (prose) => prose.map((piece) => piece.formula ?? piece).join('');

export const solvedTree = (text) => solvedView(parsed(text), () => decide(text));

/** A conclusion is written `p & q @1`, or `0R1` and `0Ra1`. */
function statement(text) {
  const [, from, relation, to] = /^(\d)R([a-z]?)(\d)$/.exec(text) ?? [];
  if (from) return { from: Number(from), to: Number(to), relation };
  const [formula, world] = text.split(' @');
  return { formula, world: Number(world) };
}

/** `∨ 1: p @0 / q @0`, `◇ 2: 0R1; p @1`, `close 3 4`, `open`, `hint` or `undo`. `2> ` in front names another branch than 0. */
export function treeMove(text) {
  const [, id = 0, head, body] = /^(?:(\d+)> )?([^:]*)(?:: (.*))?$/.exec(text);
  const [word, ...numbers] = head.split(' ');
  const [branch, lines] = [Number(id), numbers.map(Number)];
  if (body === undefined) return { kind: word, branch, lines };
  return {
    kind: 'rule',
    branch,
    rule: word,
    lines,
    cases: body.split(' / ').map((side) => side.split('; ').map(statement)),
  };
}

export const treeAfter = (text, moves, request = {}) =>
  viewOf(parsed(text), { moves: moves.map(treeMove), position: moves.length, byHand: 'strict', ...request }, () =>
    decide(text),
  );

export const objectionAfter = (text, moves) =>
  objectionTo(parsed(text), moves.slice(0, -1).map(treeMove), treeMove(moves.at(-1)));

export const linesOfFigure = ({ lines, children }) => [...lines, ...children.flatMap(linesOfFigure)];
