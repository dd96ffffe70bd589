import { type Binding, type Formula, isProgram, negation, operatorKey, partsOf, type Term } from '../../syntax';
import { noSuchCase } from '../checking';
import type { Terms } from './terms';

/** All that a term's meaning depends on, besides its kind, its parts and its binding. */
function detailsOf(term: Term): unknown {
  switch (term.kind) {
    case 'atom':
    case 'relation':
      return term.name;
    case 'constant':
      return term.value;
    case 'box':
    case 'diamond':
    case 'delta':
      return term.component ?? 0;
    case 'operator':
      return [term.component ?? 0, term.dual === true, operatorKey(term.operator)];
    case 'quantified':
      return [term.component ?? 0, term.quantifier, term.coalition && operatorKey(term.coalition)];
    case 'temporal':
      return [term.operator, term.isWeak === true];
    case 'until':
    case 'past':
      return term.operator;
    case 'announcement':
      return term.isDual === true;
    case 'at':
      return term.nominal;
    case 'anyRelation':
      return term.except ?? [];
    case 'group':
      return term.knowledge;
    case 'abbreviation':
    case 'variable':
    case 'mu':
    case 'nu':
    case 'not':
    case 'and':
    case 'or':
    case 'implies':
    case 'iff':
    case 'everywhere':
    case 'somewhere':
    case 'converse':
    case 'test':
    case 'star':
    case 'dual':
    case 'demonicStar':
    case 'sequence':
    case 'choice':
    case 'demonicChoice':
      return 0;
    default:
      return noSuchCase(term, 'an operator of the problem');
  }
}

/** Are two formulas written alike, but for where their negations stand and how their junctions are bracketed? */
export function areSame(terms: Terms, first: Formula, second: Formula): boolean {
  /** The walk is depth-first, so this holds the binders that it is under. */
  const counterparts = new Map<Binding, Binding>();
  const pending: [Term, Term][] = [[first, second]];
  const compare = (own: readonly Term[], others: readonly Term[]) => {
    if (own.length !== others.length) return false;
    for (const [place, part] of own.entries()) pending.push([part, others[place]]);
    return true;
  };
  const areWrittenAlike = (left: Term, right: Term) => {
    if (left.kind !== right.kind || JSON.stringify(detailsOf(left)) !== JSON.stringify(detailsOf(right))) return false;
    if (left.kind === 'abbreviation' && right.kind === 'abbreviation') return left.body === right.body;
    if (left.kind === 'variable' && right.kind === 'variable')
      return (counterparts.get(left.binding) ?? left.binding) === right.binding;
    if ('binding' in left && 'binding' in right) counterparts.set(left.binding, right.binding);
    return compare(partsOf(left), partsOf(right));
  };
  const agree = (left: Term, right: Term) => {
    if (isProgram(left) || isProgram(right)) return areWrittenAlike(left, right);
    const [own, other] = [terms.headOf(left), terms.headOf(right)];
    if (own.op !== other.op) return false;
    if (!own.op) return own.isNegated === other.isNegated && areWrittenAlike(own.term, other.term);
    if (own.op === 'and') return compare(terms.conjunctsOf(left), terms.conjunctsOf(right));
    if (own.op === 'or') return compare(terms.conjunctsOf(negation(left)), terms.conjunctsOf(negation(right)));
    return compare(own.args, other.args);
  };
  for (let pair = pending.pop(); pair; pair = pending.pop()) if (!agree(...pair)) return false;
  return true;
}
