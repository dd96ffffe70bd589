import type { Problem } from '../../core/syntax';
import { type Assessment, assess, nounFor } from './check/assess';
import { type Fitted, fit } from './check/fit';
import { moveNamesOf } from './check/move-names';
import { type Meaning, searchNames } from './game/open-names';
import type { NamedModel } from './text/assemble';

/** Do the names of explicit strategies mean what the model says, or whatever makes it a model? */
export type NameMode = 'fixed' | 'open';

export interface Examination extends Assessment {
  /** With the meanings that were found, if the names are open. */
  fitted: Fitted;
  meanings?: Meaning[];
}

export const hasMoveNames = (problem: Problem): boolean =>
  problem.components.some((_, component) => moveNamesOf(problem, component).flat().length > 0);

export function examine(problem: Problem, named: NamedModel, mode: NameMode): Examination {
  const isOpen = mode === 'open' && hasMoveNames(problem);
  const fitted = fit(problem, named, isOpen);
  const asWritten = { ...assess(problem, fitted), fitted };
  if (!isOpen || asWritten.findings.length === 0 || asWritten.conditions.some(({ flaw }) => flaw)) return asWritten;
  const found = searchNames(problem, fitted);
  if (found === 'none') {
    const why = `No meaning of the names makes this a ${nounFor(problem)}. Take the one that the model gives, for example. ${asWritten.why}`;
    return { ...asWritten, why };
  }
  if (found === 'unknown') {
    const why =
      'The names have too many meanings to try. The one that the model gives does not work. Try fewer moves or states.';
    return asWritten.isModel ? asWritten : { ...asWritten, isModel: undefined, why };
  }
  const assessment = assess(problem, found.fitted);
  return { ...assessment, ...found, why: `There is a meaning of the names that works. ${assessment.why}` };
}
