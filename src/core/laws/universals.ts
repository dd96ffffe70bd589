import { goalOf, type Problem, partsAndBodyOf, signWithin, type Term } from '../syntax';

/**
 * The places in `universals` of those that some state may be asked to make true everywhere. Only these need the root's
 * cut, of which each doubles its cases. The others occur only as ⟨*⟩φ, which any state can meet by a new one.
 * Before: models are not words, and the problem has no announcements.
 */
export function universalsToCut(problem: Problem): number[] {
  const [negative, positive] = [new Set<Term>(), new Set<Term>([...goalOf(problem), ...problem.assumptions])];
  const pending = [...positive].map((term): [Term, boolean] => [term, true]);
  const meet = (term: Term, isPositive: boolean) => {
    const met = isPositive ? positive : negative;
    if (!met.has(term)) pending.push([term, isPositive]);
    met.add(term);
  };
  for (const [term, isPositive] of pending) {
    // ⟨*⟩φ needs φ in its own sign only. The cut on [*]φ brings ⟨*⟩¬φ too.
    const isDemand = term.kind === (isPositive ? 'somewhere' : 'everywhere');
    for (const [index, part] of partsAndBodyOf(term).entries()) {
      const [sign] = isDemand ? [1] : signWithin(term, index);
      if (sign >= 0) meet(part, isPositive);
      if (sign <= 0) meet(part, !isPositive);
    }
  }
  return problem.universals.flatMap((term, place) =>
    (term.kind === 'everywhere' ? positive : negative).has(term) ? [place] : [],
  );
}
