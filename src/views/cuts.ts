import type { Application } from '../core/calculi';
import type { Closure, FormulaId } from '../core/closure';

/** The disjunct that a conclusion takes, if the rule splits on a disjunction. */
export function chosenIn({ formulas }: Closure, application: Application, index: number): FormulaId | undefined {
  if (application.rule !== 'local' || application.holds || formulas[application.principal].kind !== 'or')
    return undefined;
  return formulas[application.principal].args[application.cases[index]];
}

/** The axiom, B or 5, if the rule splits on a cut that it allows. */
export function cutAxiomOf({ frameCuts }: Closure, application: Application): string | undefined {
  if (application.rule !== 'local') return undefined;
  for (const cuts of frameCuts.values())
    for (const { cut, axiom } of cuts) if (cut === application.principal) return axiom;
  return undefined;
}

/** Does this state try its successors only to go on with a cut? They may then be satisfiable while the state is not. */
export const endsInCut = (application: Application): boolean =>
  application.rule === 'modal' && application.continuation?.kind === 'cut';
