import type { LawName } from '../../certificate';
import { type Formula, negation } from '../../syntax';
import { hasPlainDiamonds } from './never';
import { allOf, anyOf, type Terms } from './terms';
import type { Law, Use } from './use';

/** Is the formula true at all states of a model or at none? */
const isGlobal = (terms: Terms, formula: Formula): boolean =>
  terms.throughout(formula, ({ op, args, term }) => {
    if (op === 'and' || op === 'or' || op === 'iff') return args;
    return ['everywhere', 'somewhere', 'at'].includes(term.kind) ? [] : undefined;
  });

/**
 * Reads the formula as D φ, where D says that φ holds at one of some states: ⟨*⟩, @, or a diamond of Kripke's. Only for
 * a diamond can there be no such state.
 */
function reachOf(use: Use): { operand: Formula; of: (operand: Formula) => Formula; mayBeEmpty: boolean } {
  const { term, isNegated } = use.terms.current(use.formula);
  use.needs(use.terms.problem.components.length === 1);
  use.needs(
    term.kind === 'at' ||
      term.kind === (isNegated ? 'everywhere' : 'somewhere') ||
      term.kind === (isNegated ? 'box' : 'diamond'),
  );
  use.needs(!('program' in term) || (term.program.kind === 'relation' && hasPlainDiamonds(use.terms, 0)));
  const signed = (formula: Formula) => (isNegated ? negation(formula) : formula);
  return {
    operand: signed(term.operand),
    of: (operand) => signed({ ...term, operand: signed(operand) }),
    mayBeEmpty: 'program' in term,
  };
}

const globalFirst = (terms: Terms, parts: Formula[]): Formula[][] =>
  [true, false].map((wanted) => parts.filter((part) => isGlobal(terms, part) === wanted));

export const GLOBAL_LAWS = {
  global(use: Use) {
    const { operand, mayBeEmpty } = reachOf(use);
    use.needs(!mayBeEmpty && (use.is(operand, 'true') || use.is(operand, 'false') || isGlobal(use.terms, operand)));
    return operand;
  },
  'global conjuncts'(use: Use) {
    const { operand, of } = reachOf(use);
    const [global, local] = globalFirst(use.terms, use.terms.conjunctsOf(operand));
    use.needs(global.length > 0);
    return allOf([...global, of(allOf(local))]);
  },
  'global disjuncts'(use: Use) {
    const { operand, of } = reachOf(use);
    const parts = globalFirst(use.terms, use.terms.conjunctsOf(negation(operand)).map(negation));
    use.needs(parts.every(({ length }) => length > 0));
    return anyOf(parts.map((some) => of(anyOf(some))));
  },
  'unused binder'(use: Use) {
    const { term, isNegated } = use.terms.current(use.formula);
    use.needs((term.kind === 'mu' || term.kind === 'nu') && !use.terms.usedBindings.has(term.binding));
    return isNegated ? negation(term.body) : term.body;
  },
} satisfies Partial<Record<LawName, Law>>;
