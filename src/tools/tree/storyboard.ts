import type { Problem } from '../../core/syntax';
import { CONCLUSIONS, headingOf, MOST_OVERLAYS, type Prose, type TreeStoryboard } from '../../views';
import { Calculus } from './calculus/calculus';
import { figureOf } from './figure';
import type { TreeMove } from './moves';
import { latestOf } from './view';
import { openingOf } from './words';
import { narrationOf, Worksheet } from './worksheet';

function conclusionOf({ tree }: Worksheet, { conclusion }: Problem): string | undefined {
  if (!tree.isFinished) return undefined;
  if (tree.openTip) return CONCLUSIONS[conclusion ? 'invalid' : 'sat'];
  return CONCLUSIONS[conclusion ? 'valid' : 'unsat'];
}

/**
 * The tree that these moves make, a step at a time, without their mistakes, hints and steps taken back. It keeps its
 * unused lines, since the sentences name lines by their numbers.
 */
export function treeStoryboardOf(problem: Problem, moves: TreeMove[]): TreeStoryboard {
  const calculus = new Calculus(problem);
  const worked = new Worksheet(calculus);
  moves.every((move) => worked.make(move) === undefined);
  const sheet = new Worksheet(calculus);
  const shot = () => ({
    lines: sheet.tree.lines.length,
    ended: sheet.tree.segments.filter(({ end }) => end).map(({ id }) => id),
    sources: latestOf(sheet.entries.at(-1)).sources,
  });
  const shots = [shot()];
  const sentences: Prose[] = [[openingOf(calculus)]];
  for (const move of worked.standing) {
    sheet.make(move);
    const entry = sheet.entries.at(-1);
    shots.push(shot());
    sentences.push(entry && 'action' in entry ? narrationOf(entry.action) : []);
  }
  const board = {
    heading: headingOf(problem, 'question'),
    figure: figureOf(sheet.tree, true).figure,
    conclusion: conclusionOf(sheet, problem),
  };
  if (shots.length <= MOST_OVERLAYS) return { ...board, shots, sentences };
  const omission = `The tree has more than ${MOST_OVERLAYS} steps, so only its end is shown.`;
  return { ...board, shots: [{ ...shot(), sources: [] }], sentences: [[]], omission };
}
