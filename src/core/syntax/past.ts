import { type FormulaOf, visitTerms } from './formula';
import { everyFormulaOf, type Problem } from './problem';

/** The problem's operators of the past, in reading order. A refutation names them by their place in this list. */
export function pastTermsOf(problem: Problem): FormulaOf<'past'>[] {
  const terms: FormulaOf<'past'>[] = [];
  visitTerms(everyFormulaOf(problem), (term) => {
    if (term.kind === 'past') terms.push(term);
  });
  return terms;
}
