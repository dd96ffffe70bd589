/** Trees and tableaux are marked by making the student's steps again, before the judge that the page uses. */
import { ROOT } from '../../../core/calculi';
import { Attempt } from '../../exercises/strict/attempt';
import { boardFor } from '../../exercises/strict/start';
import { Calculus } from '../../tree/calculus/calculus';
import { Worksheet } from '../../tree/worksheet';
import { type AnswerOf, type Question, strictTaskOf } from '../format';
import { MOST } from './budget';
import { BLANK, type Finding, flawed, overBudget, unmarked } from './finding';
import { hasModel, problemOf } from './verdicts';

const HINT = 'Took a hint';

const named = (headlines: string[]): string[] => [...new Set(headlines.map((line) => line.replace(/\.$/, '')))];

function finished(problem: string, noun: string, isOpen: boolean, slips: string[]): Finding {
  if (hasModel(problem) === !isOpen)
    return unmarked(`This ${noun} and the main engine disagree, which is a bug in μscope. Please report the problem.`);
  return { outcome: 'right', feedback: `The ${noun} is finished, and is ${isOpen ? 'open' : 'closed'}.`, slips };
}

export function markTree({ problem }: Question, moves: AnswerOf<'tree'>['moves']): Finding {
  if (moves.length === 0) return BLANK;
  if (moves.length > MOST.steps) return overBudget('tree', MOST.steps, 'steps');
  if (moves.some((move) => 'help' in move && move.help))
    return flawed('Not in strict mode', 'Some steps of this tree were guided, or made by the machine.');
  const sheet = new Worksheet(new Calculus(problemOf(problem)));
  // The page stops at a move that cannot be made, and the mark must be for the tree that it shows.
  moves.every((move) => sheet.make(move) === undefined);
  const slips = named(
    sheet.entries.flatMap((entry) => (entry.kind === 'mistake' ? [entry.name] : entry.kind === 'hint' ? [HINT] : [])),
  );
  return sheet.tree.isFinished
    ? finished(problem, 'tree', sheet.tree.openTip !== undefined, slips)
    : { ...flawed('Unfinished tree', 'The tree is not finished.'), slips };
}

export function markTableau(question: Question, entries: AnswerOf<'tableau'>['entries']): Finding {
  if (entries.length === 0) return BLANK;
  if (entries.length > MOST.steps) return overBudget('tableau', MOST.steps, 'steps');
  const task = strictTaskOf(question, entries);
  const board = boardFor(problemOf(task.problem), task);
  if (typeof board === 'string') return unmarked(board);
  const attempt = new Attempt(board, task);
  const slips = named(
    entries.flatMap((entry) => {
      const { kind, headline = 'A wrong step' } = attempt.enter(entry);
      return kind === 'mistake' ? [headline] : kind === 'hint' ? [HINT] : [];
    }),
  );
  return attempt.isFinished
    ? finished(task.problem, 'tableau', board.nodes[ROOT].status === 'sat', slips)
    : { ...flawed('Unfinished tableau', 'The tableau is not finished: its root has no status.'), slips };
}
