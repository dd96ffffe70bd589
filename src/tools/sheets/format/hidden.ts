/** What is kept from students of a problem whose formula is hidden. */
import { contextOf } from '../../../core/reader';
import { formulasOf, type Problem, partsOf, type Term } from '../../../core/syntax';

const MOST_TERMS = 20_000;

/**
 * Puts each `let`'s formula in place of its name, and drops the `let`, which could give the hidden formula away. False
 * if the problem grows too long.
 */
export function writeNamesOut(problem: Problem): boolean {
  const terms: Term[] = formulasOf(problem);
  for (const term of terms) {
    while (term.kind === 'abbreviation') Object.assign(term, term.body);
    for (const part of partsOf(term)) if (terms.push(part) > MOST_TERMS) return false;
  }
  problem.abbreviations = [];
  return true;
}

/** Its logic and its assumptions, which an answer is read in. */
export const withoutFormula = (problem: Problem): string => `${contextOf(problem)}sat: true`;
