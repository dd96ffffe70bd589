/** `C ⊑ D` and `C ≡ D` speak of every individual. This puts each where it means that. */
import { type Formula, mistake, NOWHERE, type Term, visitTerms } from '../../syntax';
import { formulasIn, type Statements } from './notation';

const isAxiom = (term: Term): boolean => (term.kind === 'implies' || term.kind === 'iff') && term.isAxiom === true;

/** An assertion is true at every state or at none, so it does not tie a claim to one individual. */
const isAssertion = ({ kind }: Formula): boolean => kind === 'at';

export function placeAxioms(statements: Statements): void {
  if (statements.isBare && statements.premises.length === 1 && isAxiom(statements.premises[0]))
    statements.conclusion = statements.premises.pop();
  const { premises, conclusion } = statements;
  statements.assumptions.push(...premises.filter(isAxiom));
  statements.premises = premises.filter((premise) => !isAxiom(premise));
  if (!conclusion && statements.premises.length === 0)
    statements.premises.push({ kind: 'constant', value: true, span: NOWHERE });
  const global = new Set<Term | undefined>([
    ...statements.assumptions,
    statements.premises.every(isAssertion) ? conclusion : undefined,
  ]);
  const local: Term[] = [];
  visitTerms(formulasIn(statements), (term, parent) => {
    if (isAxiom(term) && !global.has(term) && parent?.kind !== 'everywhere') local.push(term);
  });
  for (const axiom of new Set(local)) {
    const operand = { ...axiom };
    for (const field of ['left', 'right', 'isAxiom']) Reflect.deleteProperty(axiom, field);
    Object.assign(axiom, { kind: 'everywhere', operand });
  }
}

/** In `∀x. P(x)` and `∃p. p ∧ q` the name after the quantifier comes back as something else than a role. */
export function refuseQuantifiers(statements: Statements, otherNames: Iterable<string>): void {
  const names = new Set(otherNames);
  const roles: (Term & { kind: 'relation' })[] = [];
  visitTerms(formulasIn(statements), (term) => {
    if (term.kind === 'atom') names.add(term.name);
    if (term.kind === 'relation') roles.push(term);
  });
  const bound = roles.find(({ name }) => names.has(name));
  if (bound)
    throw mistake(
      bound.span,
      `This is a quantifier over ${bound.name}. μscope does not decide quantifiers over individuals, data or propositions.`,
      'In ∃r.C and ∀r.C, r is a role, and has no other use.',
    );
}
