import type { FigureLine, TreeFigure } from '../../views';
import { survey } from './calculus/loop-check';
import { statementOf } from './moves';
import { linesIn, type Part, pruned } from './pruning';
import type { Line, Tree } from './tree';
import { worldName } from './words';

function loopNotes({ openTip }: Tree): string[] {
  const loops = openTip ? survey(openTip.branch).loops : [];
  return [...new Set(loops.map(({ world, repeats }) => `${worldName(world)} repeats ${worldName(repeats)}`))];
}

function firstReason({ calculus: { problem } }: Tree, { number }: Line): string {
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
    reason: line.rule ?? firstReason(tree, line),
    sources: line.sources.map(numberOf),
    isUnused: !used.has(line),
  });
  const drawn = ({ id, lines, children, end }: Part): TreeFigure => ({
    id,
    lines: lines.map(lineOf),
    children: children.map(drawn),
    end:
      end?.kind === 'closed'
        ? { kind: 'closed', clash: end.clash.map(numberOf) }
        : end && { kind: 'open', notes: loopNotes(tree) },
  });
  return { figure: drawn(whole ? tree.root : proof), unused: tree.lines.length - used.size };
}
