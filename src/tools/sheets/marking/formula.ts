import { loadWhatItNeeds } from '../../../core/run';
import { type Formula, isUnwritten, type Problem, printFormula } from '../../../core/syntax';
import { decideConsequence, formulaAskedIn, readFormula } from '../../exercises/equivalence';
import type { QuestionOf } from '../format';
import { writeNamesOut } from '../format/hidden';
import { MOST, SOLVING } from './budget';
import { BLANK, type Finding, flawed, overBudget, unmarked } from './finding';
import { breachOf, occurrencesIn } from './form';
import { problemOf, whyUndecided } from './verdicts';

const TOO_WEAK = 'It holds somewhere that the wanted formula does not.';
const TOO_STRONG = 'It fails somewhere that the wanted formula holds.';

function compare(problem: Problem, given: Formula): Finding {
  const wanted = formulaAskedIn(problem);
  const [forth, back] = [
    decideConsequence(problem, given, wanted, SOLVING).result,
    decideConsequence(problem, wanted, given, SOLVING).result,
  ];
  const [isWeak, isStrong] = [forth, back].map(({ verdict, verified }) => verified && verdict === 'invalid');
  if (isWeak || isStrong) {
    const isOneSided = isWeak !== isStrong && forth.verified && back.verified;
    return {
      outcome: 'wrong',
      mistake: isOneSided ? (isWeak ? 'Too weak' : 'Too strong') : 'Not equivalent',
      feedback: ['This is not equivalent.', isWeak && TOO_WEAK, isStrong && TOO_STRONG].filter(Boolean).join(' '),
    };
  }
  const undecided = [forth, back].find(({ verified }) => !verified);
  if (undecided) return unmarked(whyUndecided(undecided));
  return { outcome: 'right', feedback: 'This is equivalent to the wanted formula.' };
}

export async function markFormula(question: QuestionOf<'formula'>, answer: string): Promise<Finding> {
  if (answer.trim() === '') return BLANK;
  if (answer.length > MOST.formulaCharacters) return overBudget('formula', MOST.formulaCharacters, 'characters');
  const { target, isShown, form } = question;
  // An answer is read in what the student sees, so that it means here what it meant there.
  const read = readFormula(problemOf(question.problem), answer);
  if (typeof read === 'string') return flawed('The formula cannot be read', read);
  const occurrences = occurrencesIn(read.formula, MOST.symbols);
  if (!occurrences) return overBudget('formula, written out,', MOST.symbols, 'symbols');
  const breach = breachOf(form, occurrences);
  if (target === undefined)
    return { ...unmarked('This copy of the sheet lacks the wanted formula.'), flaw: breach?.flaw };

  const problem = problemOf(target);
  if (!isShown) writeNamesOut(problem);
  // A bare path formula means what it means in the wanted problem: A after “valid:”, and E after “sat:”.
  const given: Formula =
    read.formula.kind === 'quantified' && isUnwritten(read.formula) && problem.conclusion
      ? { ...read.formula, quantifier: 'A' }
      : read.formula;
  const wanted = printFormula(formulaAskedIn(problem));
  if (isShown && printFormula(given) === wanted)
    return flawed('Copied the question', 'This is the formula of the question. Rewrite it.');
  for (const text of [target, answer]) await loadWhatItNeeds(text);
  const found = compare(problem, given);
  const solution = isShown ? undefined : `The wanted formula is ${wanted}.`;
  if (found.outcome !== 'right')
    return { ...found, feedback: `${found.feedback} ${read.doubt ?? ''}`.trim(), solution, flaw: breach?.flaw };
  // Anyone can write a formula that is equivalent to one that is shown, so that alone earns nothing.
  return breach
    ? { ...breach, outcome: 'wrong', share: isShown ? 0 : 0.5, feedback: `${found.feedback} ${breach.flaw}`, solution }
    : found;
}
