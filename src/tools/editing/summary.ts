import type { Parsed } from '../../core/reader';
import { type Diagnostic, type LogicName, logicAsWritten, type Problem } from '../../core/syntax';

interface Traits extends Pick<Problem, 'logic' | 'inferred'> {
  /** The logic as the user would name it, such as ALC for K. */
  written: string;
  /** The logic itself, or the first of a combination. */
  firstLogic: LogicName;
  asksValidity: boolean;
  isDescription: boolean;
  hasConverseLetters: boolean;
}

/** What the editor needs to know of a problem. It holds no formula, so a worker can send it whatever the text's size. */
export type Summary = Pick<Parsed, 'warnings' | 'suggestion'> &
  ({ ok: true; problem: Traits } | { ok: false; refusal: Diagnostic });

export function summarise(parsed: Parsed): Summary {
  if (!parsed.ok) return parsed;
  const { problem, warnings, suggestion } = parsed;
  const traits = {
    logic: problem.logic,
    inferred: problem.inferred,
    written: logicAsWritten(problem),
    firstLogic: problem.components[0].logic,
    asksValidity: problem.conclusion !== undefined,
    isDescription: Boolean(problem.style?.description),
    hasConverseLetters: Boolean(problem.style?.converseLetters),
  };
  return { ok: true, problem: traits, warnings, suggestion };
}
