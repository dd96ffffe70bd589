import type { FormulaId } from '../../../core/closure';
import type { Answer } from './answers';
import type { Board } from './board';
import { keptBy, type Step } from './steps';

export interface Difference {
  missing: FormulaId[];
  extra: Answer[];
}

/** How a student's conclusion differs from a wanted one. ⊤, and what the node keeps anyway, may be given or left out. */
export function differenceOf(board: Board, step: Step, answers: Answer[], wanted: FormulaId[]): Difference {
  const { formulas } = board.closure;
  const free = [...keptBy(board, step), ...[...formulas.keys()].filter((id) => formulas[id].kind === 'true')];
  return {
    missing: wanted.filter((id) => !free.includes(id) && !answers.some((answer) => answer.is(id))),
    extra: answers.filter((answer) => answer.text !== '⊤' && ![...wanted, ...free].some(answer.is)),
  };
}

export function fits(board: Board, step: Step, answers: Answer[], wanted: FormulaId[]): boolean {
  const { missing, extra } = differenceOf(board, step, answers, wanted);
  return missing.length + extra.length === 0;
}
