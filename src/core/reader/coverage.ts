import { unbuilt } from './diagnostic';
import { type Formula, type Term, visitTerms } from './formula';
import type { Problem } from './problem';

const isFixpoint = (term: Term) =>
  ['mu', 'nu', 'star', 'demonicStar', 'delta', 'until'].includes(term.kind) ||
  (term.kind === 'temporal' && term.operator !== 'X');

/** Refuses, by name, the combinations of features that have no procedure. */
export function requireProcedure({ logic, frame, nominals, components }: Problem, formulas: Formula[]): void {
  visitTerms(formulas, (term) => {
    if (frame && term.kind === 'anyRelation')
      throw unbuilt(term.span, `“any relation” in ${logic}`, 'Name the relations, as in [a + b].');
    if (nominals.length === 0) return;
    if (isFixpoint(term))
      throw unbuilt(
        term.span,
        'nominals together with fixpoints',
        'Leave out one of the two. Assumptions and [*] go with both.',
      );
    if (term.kind !== 'at' && !(term.kind === 'atom' && nominals.includes(term.name))) return;
    if (logic === 'LTL' || logic === 'CTL*')
      throw unbuilt(term.span, `nominals in ${logic}`, 'They go with KD, and with CTL’s AX and EX.');
    if (frame?.symmetric || frame?.euclidean)
      throw unbuilt(term.span, `nominals in ${logic}`, 'They go with the logics made of D, T and 4.');
    if (components.some(({ sort }) => sort > 0))
      throw unbuilt(
        term.span,
        'nominals in a sequence or choice of logics',
        'They go with each logic alone, and with fusions.',
      );
  });
}
