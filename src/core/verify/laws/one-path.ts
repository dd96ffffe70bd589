/**
 * A refutation in LTL serves for a problem of CTL* if each model of the problem has a path that satisfies it without
 * its quantifiers. That is so if the problem asks for at most one path, and otherwise speaks of all.
 */
import { type Deep, descend, type Formula, negation, runDeep } from '../../syntax';
import { demand } from '../checking';
import type { Terms } from './terms';

/**
 * Suppose that a formula holds on a path. Then without its quantifiers it holds on `all` paths from the same state, or
 * at least on `that` path, or at least on `some` path from that state.
 */
type Kept = 'all' | 'that' | 'some';

const TOO_MANY = 'The problem may need more than one path, but the refutation speaks of one.';

/** Fails unless one path is enough. Then it makes each quantified formula stand for its operand. */
export function dropQuantifiers(terms: Terms, goal: Formula): void {
  const known = [new Map<Formula, Kept>(), new Map<Formula, Kept>()];
  const operands = new Map<Formula, Formula>();

  function* keptOf(formula: Formula): Deep<Kept> {
    const { term, isNegated } = terms.current(formula);
    const kept = known[Number(isNegated)].get(term) ?? (yield* descend(byOperator(formula)));
    known[Number(isNegated)].set(term, kept);
    return kept;
  }

  function* byOperator(formula: Formula): Deep<Kept> {
    const { op, args, term, isNegated } = terms.headOf(formula);
    if (term.kind === 'atom' || term.kind === 'constant') return 'all';
    if (term.kind === 'abbreviation') return yield* keptOf(isNegated ? negation(term.body) : term.body);
    demand(op, TOO_MANY);
    const parts: Kept[] = [];
    for (const arg of op === 'iff' ? args.concat(args.map(negation)) : args) parts.push(yield* keptOf(arg));
    const weakest = parts.includes('some') ? 'some' : parts.includes('that') ? 'that' : 'all';
    if (term.kind === 'quantified') {
      operands.set(term, term.operand);
      return weakest !== 'that' ? weakest : op === 'A' ? 'all' : 'some';
    }
    if (op === 'or') return weakest;
    if (weakest !== 'some') return op === 'and' || op === 'iff' ? weakest : 'that';
    // The path can turn off only where it owes nothing more: at the end of a wait, and with state formulas until then.
    const mayTurnAt = { and: parts.indexOf('some'), X: 0, F: 0, U: 1, W: 1, R: 0, M: 0 };
    const turn = Object.entries(mayTurnAt).find(([name]) => name === op)?.[1];
    demand(
      parts.every((kept, place) => place === turn || kept === 'all'),
      TOO_MANY,
    );
    return 'some';
  }

  runDeep(keptOf(goal));
  for (const assumption of terms.problem.assumptions) demand(runDeep(keptOf(assumption)) === 'all', TOO_MANY);
  for (const [term, operand] of operands) terms.equate(term, operand);
}
