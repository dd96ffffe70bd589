import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NOTATED } from '../../../testing/notations';
import { parsed } from '../../../testing/problems';
import { everyFormulaOf, printProblem, visitTerms } from '../../syntax';

/** What a problem means, without the way in which it was written. */
function meaningOf(problem) {
  const terms = [];
  visitTerms(everyFormulaOf(problem), ({ kind, name, value, operator, quantifier, nominal, except, operands }) => {
    terms.push({ kind, name, value, operator, quantifier, nominal, except, arity: operands?.length });
  });
  return { terms, logic: problem.logic, premises: problem.premises.length };
}

test.each(Object.entries(NOTATED))('a problem in %s prints as a text that means the same', (_, texts) => {
  fc.assert(
    fc.property(texts, (text) => {
      const problem = parsed(text);
      expect(meaningOf(parsed(printProblem(problem)))).toEqual(meaningOf(problem));
    }),
    { numRuns: 200 },
  );
});
