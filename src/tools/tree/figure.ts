import type { FigureLine, TreeFigure } from '../../views';
import { FRAME_RULES, isFrameRule } from './calculus/frame-rules';
import { statementOf } from './moves';
import { linesIn, type Part, pruned } from './pruning';
import type { Line, Tree } from './tree';
import { loopNotes } from './words';

function reasonOf({ calculus: { problem } }: Tree, { number, rule }: Line): string {
  // Beside the numbers of lines, the names 4 and 5 would be misread.
  if (rule) return isFrameRule(rule) ? FRAME_RULES[rule].property : rule;
  if (!problem.conclusion) return 'given';
  if (number <= problem.premises.length) return 'premise';
  return problem.premises.length > 0 ? 'conclusion, denied' : 'denied';
}

/** The tree for drawing, and how many of its lines are unused. A closed tree loses those, unless it is to be `whole`. */
export function figureOf(tree: Tree, whole: boolean): { figure: TreeFigure; unused: number } {
  const proof = tree.isFinished && !tree.openTip ? pruned(tree) : tree.root;
  const used = new Set(linesIn(proof));
  const shown = tree.lines.filter((line) => whole || used.has(line));
  const numbers = new Map(shown.map((line, index) => [line, index + 1]));
  const numberOf = (line: Line) => numbers.get(line) ?? 0;
  const lineOf = (line: Line): FigureLine => ({
    number: numberOf(line),
    says: statementOf(line.fact),
    reason: reasonOf(tree, line),
    sources: line.sources.map(numberOf),
    isUnused: !used.has(line),
  });
  const endOf = (end: Part['end'], isTip: boolean): TreeFigure['end'] => {
    if (end?.kind === 'closed') return { kind: 'closed', clash: end.clash.map(numberOf) };
    if (end) return { kind: 'open', notes: loopNotes(end.loops) };
    return isTip && tree.openTip ? { kind: 'spare' } : undefined;
  };
  const drawn = ({ id, lines, children, end }: Part): TreeFigure => ({
    id,
    lines: lines.map(lineOf),
    children: children.map(drawn),
    end: endOf(end, children.length === 0),
  });
  return { figure: drawn(whole ? tree.root : proof), unused: tree.lines.length - used.size };
}
