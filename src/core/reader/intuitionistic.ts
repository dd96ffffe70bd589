import { type Formula, mistake, visitTerms } from '../syntax';

const STRICT = ['not', 'implies', 'iff'];
const PROPOSITIONAL = [...STRICT, 'constant', 'atom', 'abbreviation', 'and', 'or'];

/** Marks the connectives that speak of later worlds. The negation that a question puts on its claim stays classical. */
export function readAsIntuitionistic(formulas: Formula[]): void {
  visitTerms(formulas, (term) => {
    if (!PROPOSITIONAL.includes(term.kind))
      throw mistake(
        term.span,
        'Intuitionistic logic has only the connectives ¬, ∧, ∨, → and ↔.',
        'Remove this operator, or write “logic: S4”, whose models are the same orders.',
      );
    if (STRICT.includes(term.kind)) Object.assign(term, { isStrict: true });
  });
}
