import { LOGICS } from '../logics';
import { type Binding, type Formula, mistake, Refusal, type Term, unbuilt, visitTerms } from '../syntax';
import { type LogicExpression, nameOf } from './logic-expressions';

/** Each X-formula may need a cut for each of them, so the closure grows with the product. */
const MOST_PAST_OPERATORS = 2000;

/** The past and the weak next speak of one word. Refuses them by name anywhere else. */
export function requireWord(formulas: Formula[], logic: LogicExpression | undefined): void {
  const paths = typeof logic === 'string' ? LOGICS[logic].paths : undefined;
  /** The nearest operator of the past above a term, or above a binder. */
  const above = new Map<Term | Binding | undefined, Term | undefined>();
  const past: Term[] = [];
  let hasQuantifier = false;
  visitTerms(formulas, (term, parent) => {
    hasQuantifier ||= term.kind === 'quantified';
    if (term.kind === 'past') past.push(term);
    if (term.kind === 'temporal' && term.isWeak && logic && paths !== 'linear')
      throw mistake(term.span, `${nameOf(logic)} has no weak next.`, 'Write “logic: LTLf” for finite words, or use X.');
    if (past.length === 0) return;
    const nearest = parent?.kind === 'past' ? parent : above.get(parent);
    above.set(term, nearest);
    if (term.kind === 'mu' || term.kind === 'nu') above.set(term.binding, nearest);
    if (term.kind === 'variable' && above.get(term.binding) !== nearest)
      throw unbuilt(
        term.span,
        'a fixpoint that recurs through an operator of the past',
        'O, H, S and T are the usual such fixpoints: “mu V. p | Y V” is “O p”.',
      );
  });
  if (past.length === 0) return;
  if (paths !== 'linear' && (hasQuantifier || paths))
    throw unbuilt(
      past[0].span,
      'operators of the past together with path quantifiers',
      'For a single path, delete each A and E, and write “logic: LTL”.',
    );
  if (logic && paths !== 'linear')
    throw mistake(past[0].span, `${nameOf(logic)} has no operators of the past.`, 'Write “logic: LTL”.');
  if (past.length <= MOST_PAST_OPERATORS) return;
  const { diagnostic } = mistake(
    past[MOST_PAST_OPERATORS].span,
    `The problem has more than ${MOST_PAST_OPERATORS.toLocaleString('en')} operators of the past, which is the limit.`,
    'Name repeated parts with “let”.',
  );
  throw new Refusal({ ...diagnostic, isLimit: true });
}
