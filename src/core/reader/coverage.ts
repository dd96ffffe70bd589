import { isIntuitionistic, soleLogicOf } from '../logics';
import { type Formula, type Problem, type Term, unbuilt, visitTerms } from '../syntax';
import { inverseWithNumbers } from './notations';

const isFixpoint = (term: Term) =>
  ['mu', 'nu', 'star', 'demonicStar', 'delta', 'until'].includes(term.kind) ||
  (term.kind === 'temporal' && term.operator !== 'X');

/** This comes before the operators are sorted, since no other logic has a converse to suggest. */
export function requireConverseDecided(problem: Problem, formulas: Formula[]): void {
  if (!problem.converses) return;
  const logic = soleLogicOf(problem);
  visitTerms(formulas, (term) => {
    if (term.kind === 'anyRelation')
      throw unbuilt(term.span, '“any relation” together with a converse', 'Name the relations, as in [a + b].');
    if (term.kind === 'group')
      throw unbuilt(
        term.span,
        'the knowledge of a group together with a converse',
        'Write it as a program, such as [(a + b)*].',
      );
    if (term.kind !== 'converse' || logic?.hasConverse) return;
    throw logic?.models.weights === 'count' && problem.style?.description
      ? inverseWithNumbers(term.span)
      : unbuilt(
          term.span,
          `the converse in ${problem.logic}`,
          'It goes with K and the other logics of the modal cube.',
        );
  });
}

/** Refuses, by name, the combinations of features that have no procedure. */
export function requireProcedure(
  { logic, axioms, nominals, components, conventions }: Problem,
  formulas: Formula[],
): void {
  const insteadOfNominals = soleLogicOf({ logic })?.refusesNominals;
  visitTerms(formulas, (term) => {
    if (term.kind === 'anyRelation' && term.except && components.some(({ serial }) => serial))
      throw unbuilt(
        term.span,
        `“every action but these” in ${logic}, where each action must be possible`,
        'Write “logic: K”, or name the actions, as in [a + b].',
      );
    if (
      term.kind === 'atom' &&
      conventions?.facts.size &&
      term.style?.atoms.has(term.name) &&
      components.some(({ sort }) => sort > 0)
    )
      throw unbuilt(
        term.span,
        'comparisons in a sequence or choice of logics',
        'They go with each logic alone, and with fusions.',
      );
    if (axioms.length > 0 && term.kind === 'anyRelation')
      throw unbuilt(term.span, `“any relation” in ${logic}`, 'Name the relations, as in [a + b].');
    if (term.kind === 'atom' && term.style?.atoms.get(term.name)?.isComparison && isIntuitionistic({ logic }))
      throw unbuilt(
        term.span,
        `comparisons in ${logic}`,
        'Put the comparison in double quotes to make it a plain atom.',
      );
    if (nominals.length === 0) return;
    if (isFixpoint(term))
      throw unbuilt(
        term.span,
        'nominals together with fixpoints',
        'Leave out one of the two. Assumptions and [*] go with both.',
      );
    if (term.kind !== 'at' && !(term.kind === 'atom' && nominals.includes(term.name))) return;
    if (insteadOfNominals) throw unbuilt(term.span, `nominals in ${logic}`, insteadOfNominals);
    if (components.some(({ sort }) => sort > 0))
      throw unbuilt(
        term.span,
        'nominals in a sequence or choice of logics',
        'They go with each logic alone, and with fusions.',
      );
  });
}
