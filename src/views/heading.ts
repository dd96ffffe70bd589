import type { Verdict } from '../core/run/run';
import { type Problem, printQuestion, printShort, statedAssumptions } from '../core/syntax';
import { titleOf } from './logic-title';
import { type Prose, prose } from './prose';

const LONGEST_FORMULA = 300;
const MOST_ASSUMPTIONS = 12;

/** What a slide says of its problem, since it has no editor beside it. */
export interface Heading {
  title: Prose;
  /** Where the title is too long for its line: one without the formula, and the formula for the key. */
  brief?: { title: Prose; formula: Prose };
  context: Prose[];
}

type Topic = 'question' | 'refutation' | 'model';

function asked(problem: Problem, topic: Topic, subject: Prose): Prose {
  const logic = titleOf(problem);
  const { conclusion } = problem;
  if (topic === 'model') return prose`${conclusion ? 'A countermodel to' : 'A model of'} ${subject} in ${logic}`;
  if (topic === 'refutation') return prose`Why ${subject} is ${conclusion ? 'valid' : 'unsatisfiable'} in ${logic}`;
  return prose`Is ${subject} ${conclusion ? 'valid' : 'satisfiable'} in ${logic}?`;
}

export function headingOf(problem: Problem, topic: Topic): Heading {
  const formula = [{ formula: printQuestion(problem, (part) => printShort(part, LONGEST_FORMULA)) }];
  const noun = problem.conclusion ? 'claim' : 'formula';
  const assumptions = statedAssumptions(problem);
  const listed = assumptions
    .slice(0, MOST_ASSUMPTIONS)
    .flatMap((one, index) => [index > 0 ? ', ' : '', { formula: printShort(one, LONGEST_FORMULA) }]);
  const rest = assumptions.length > MOST_ASSUMPTIONS ? ` and ${assumptions.length - MOST_ASSUMPTIONS} more` : '';
  return {
    title: asked(problem, topic, formula),
    brief: { title: asked(problem, topic, [`the ${noun}`]), formula: prose`The ${noun}: ${formula}` },
    context: assumptions.length > 0 ? [prose`Assumed at every state: ${listed}${rest}`] : [],
  };
}

export const CONCLUSIONS: Record<Verdict, string> = {
  valid: 'The claim is valid.',
  invalid: 'The claim is not valid.',
  sat: 'The formula is satisfiable.',
  unsat: 'The formula is unsatisfiable.',
};
