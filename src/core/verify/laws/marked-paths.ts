/**
 * A problem of CTL* with marks in place of its E-blocks. If the problem has a model, so has this one. Unravel the model,
 * with spare copies of each successor. Where the n-th E holds, mark a copy of its path's second state `starts n`, and
 * copies of all later states `goes on`. Each state is then reached by at most one such path, so the marked successors
 * that a formula speaks of are exactly those on its own path. Every E stands positively, so the rest stays true.
 */
import {
  type Deep,
  descend,
  everyFormulaOf,
  type Formula,
  goalOf,
  markPaths,
  NOWHERE,
  negation,
  type Problem,
  runDeep,
} from '../../syntax';
import { demand } from '../checking';
import { unfoldingOf } from '../temporal-operators';
import { allOf, anyOf, applied, type Terms } from './terms';

const GOES_ON = '"goes on';

const atom = (name: string): Formula => ({ kind: 'atom', name, span: NOWHERE });
const quantified = (quantifier: 'A' | 'E', operand: Formula): Formula => ({
  kind: 'quantified',
  quantifier,
  operand,
  span: NOWHERE,
});
const atSome = (operand: Formula) => quantified('E', applied('X', operand));
const atMarked = (mark: string, operand: Formula) =>
  quantified('A', applied('X', anyOf([negation(atom(mark)), operand])));

export function withMarks(terms: Terms): Problem {
  const done = new Map<Formula, Map<string, Formula>>();
  let starts = 0;

  /** The negation normal form. Under an E that has got a mark, `mark` is that of the path's next state; else it is empty. */
  function* formOf(formula: Formula, given: string): Deep<Formula> {
    const { term, isNegated } = terms.current(formula);
    const mark = term.isPath ? given : '';
    const forms = done.get(term) ?? new Map<string, Formula>();
    done.set(term, forms);
    const form = forms.get(`${isNegated} ${mark}`) ?? (yield* descend(byOperator(formula, mark)));
    forms.set(`${isNegated} ${mark}`, form);
    return form;
  }

  function* formsOf(formulas: Formula[], mark: string): Deep<Formula[]> {
    const forms: Formula[] = [];
    for (const formula of formulas) forms.push(yield* formOf(formula, mark));
    return forms;
  }

  function* byOperator(formula: Formula, mark: string): Deep<Formula> {
    const { op, args, term, isNegated } = terms.headOf(formula);
    if (term.kind === 'abbreviation') return yield* formOf(isNegated ? negation(term.body) : term.body, mark);
    if (!op || op === 'true' || op === 'false') {
      const isPlain = term.kind === 'constant' || (term.kind === 'atom' && !term.name.startsWith('"'));
      demand(isPlain, 'The problem has an operator that does not go with marked paths.');
      return isNegated ? negation(term) : term;
    }
    if (op === 'iff')
      return anyOf([allOf(yield* formsOf(args, mark)), allOf(yield* formsOf(args.map(negation), mark))]);
    if (op === 'and' || op === 'or') return (op === 'and' ? allOf : anyOf)(yield* formsOf(args, mark));
    if (op === 'A' || op === 'E') {
      if (op === 'A' || term.kind !== 'quantified' || term.shape !== 'path')
        return quantified(op, yield* formOf(args[0], ''));
      const first = `"starts ${++starts}`;
      const exists = atSome(allOf([atom(first), atSome(quantified('E', applied('G', atom(GOES_ON))))]));
      return allOf([yield* formOf(args[0], first), exists]);
    }
    if (!mark) return applied(op, ...(yield* formsOf(args, '')));
    if (op === 'X' || op === 'WX') return atMarked(mark, yield* formOf(args[0], GOES_ON));

    const { least, rightSuffices } = unfoldingOf(op, true);
    const now = yield* formsOf(args, mark);
    const binding = { name: 'Z' };
    const again: Formula =
      mark === GOES_ON ? { kind: 'variable', binding, span: NOWHERE } : yield* formOf(formula, GOES_ON);
    const waiting = [...now.slice(0, -1), atMarked(mark, again)];
    const body = rightSuffices ? anyOf([...now.slice(-1), allOf(waiting)]) : allOf([...now.slice(-1), anyOf(waiting)]);
    return mark === GOES_ON ? { kind: least ? 'mu' : 'nu', binding, body, span: NOWHERE } : body;
  }

  const typed = terms.problem;
  const [premises, assumptions] = [goalOf(typed), typed.assumptions].map((formulas) => runDeep(formsOf(formulas, '')));
  const problem: Problem = { ...typed, premises, conclusion: undefined, assumptions, abbreviations: [] };
  markPaths(everyFormulaOf(problem));
  return problem;
}
