import { mistake } from './diagnostic';
import { type Binding, type Formula, partsOf, type Term } from './formula';
import { type Sign, signsOf } from './operators';

const NOT_MONOTONE = {
  count: 'in an equation, or in a term of mixed signs',
  probability: 'in an equation, or in a term of mixed signs',
  neighbourhood: 'under a modality of E',
  conditional: 'in an antecedent',
};

/** How a term depends on one of its parts, and unless it does so positively, where that part stands, in words. */
export function signWithin(parent: Term, index: number): [Sign, string] {
  const { kind } = parent;
  if (kind === 'iff') return [0, 'under “<->”'];
  if (kind === 'everywhere' || kind === 'somewhere') return [0, 'under the universal modality'];
  if (kind === 'announcement' && index === 0) return [0, 'in an announcement'];
  if (kind === 'not') return [-1, 'under a negation'];
  if (kind === 'implies' && index === 0) return [-1, 'on the left of an implication'];
  if (kind === 'box' && index === 0) return [-1, 'in a test under a box'];
  if (kind === 'dual') return [-1, 'in a test under a dual'];
  if (kind !== 'operator' || parent.operator.family === 'coalition' || parent.operator.family === 'choice')
    return [1, ''];
  const sign = signsOf(parent.operator)[index];
  return [sign, sign === 0 ? NOT_MONOTONE[parent.operator.family] : 'under an upper bound'];
}

/** How many sign flips and positions that are not monotone lie above a term, and the nearest of each. */
interface Position {
  flips: number;
  lastFlip: string;
  barriers: number;
  lastBarrier: string;
}

/** Throws at the first variable that does not occur positively, since then its fixpoint need not exist. */
export function requireMonotone(formulas: Formula[]): void {
  const binders = new Map<Binding, Position>();
  const top: Position = { flips: 0, lastFlip: '', barriers: 0, lastBarrier: '' };
  const stack = formulas.map((formula): [Term, Position] => [formula, top]).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [term, position] = next;
    if (term.kind === 'mu' || term.kind === 'nu') binders.set(term.binding, position);
    if (term.kind === 'variable') {
      const binder = binders.get(term.binding) ?? top;
      const { name } = term.binding;
      const suggestion = `A fixpoint’s body runs as far right as it can: bracket it if you meant less. Otherwise rewrite it so that more ${name} never makes it less true.`;
      if (position.barriers > binder.barriers) {
        throw mistake(
          term.span,
          `The variable ${name} stands ${position.lastBarrier}, ${position.lastBarrier.includes('universal') ? 'which takes closed formulas only' : 'which is not monotone'}.`,
          suggestion,
        );
      }
      if ((position.flips - binder.flips) % 2 === 1) {
        throw mistake(term.span, `The variable ${name} occurs negatively, ${position.lastFlip}.`, suggestion);
      }
    }
    const parts = partsOf(term);
    for (let index = parts.length - 1; index >= 0; index--) {
      const [sign, where] = signWithin(term, index);
      const change =
        sign < 0
          ? { flips: position.flips + 1, lastFlip: where }
          : { barriers: position.barriers + 1, lastBarrier: where };
      stack.push([parts[index], sign > 0 ? position : { ...position, ...change }]);
    }
  }
}
