import { soleLogicOf } from '../logics';
import { type Formula, type Problem, type Term, unbuilt, visitTerms } from '../syntax';

const isFixpoint = (term: Term) =>
  ['mu', 'nu', 'star', 'demonicStar', 'delta', 'until'].includes(term.kind) ||
  (term.kind === 'temporal' && term.operator !== 'X');

/** Refuses, by name, the combinations of features that have no procedure. */
export function requireProcedure({ logic, axioms, nominals, components }: Problem, formulas: Formula[]): void {
  const insteadOfNominals = soleLogicOf({ logic })?.refusesNominals;
  visitTerms(formulas, (term) => {
    if (axioms.length > 0 && term.kind === 'anyRelation')
      throw unbuilt(term.span, `“any relation” in ${logic}`, 'Name the relations, as in [a + b].');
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
