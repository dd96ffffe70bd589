import { LOGICS } from '../logics';
import { type Problem, printProblem } from '../syntax';

/** The lines of a problem before its question, with the logic named, so that an answer is read in it. */
export function contextOf(problem: Problem): string {
  // No name says that a counting logic is serial.
  const inferred = problem.inferred && problem.components.some(({ logic, serial }) => serial && !LOGICS[logic].serial);
  const text = printProblem({ ...problem, inferred, premises: [], conclusion: undefined });
  return text.slice(0, text.lastIndexOf('sat:'));
}
