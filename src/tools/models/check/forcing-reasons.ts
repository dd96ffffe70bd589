import type { Model } from '../../../core/certificate';
import type { Formula } from '../../../core/syntax';
import { printState } from '../text/statements';

/** Why an intuitionistic ¬, → or ↔ holds or fails at a world: by what is forced there and later. */
export function forcingStep(
  formula: Formula,
  state: number,
  { model, names }: { model: Model; names: string[] },
  holds: (formula: Formula, state: number) => boolean,
  short: (formula: Formula) => string,
): { words?: string; part?: Formula; state?: number } {
  if (formula.kind !== 'not' && formula.kind !== 'implies' && formula.kind !== 'iff') return {};
  const [left, right] = formula.kind === 'not' ? [formula.operand] : [formula.left, formula.right];
  const here = printState(names[state]);
  if (holds(formula, state)) {
    if (!right) return { words: `${short(left)} holds neither at ${here} nor at any later world` };
    const claim =
      formula.kind === 'iff'
        ? `${short(left)} and ${short(right)} hold at the same worlds`
        : `each world with ${short(left)} has ${short(right)}`;
    return { words: `from ${here} on, ${claim}` };
  }
  const refutes = (at: number) =>
    holds(left, at) ? !right || !holds(right, at) : formula.kind === 'iff' && !!right && holds(right, at);
  const at = [state, ...model.states[state].edges.map(({ to }) => to)].find(refutes) ?? state;
  const there = printState(names[at]);
  const later = at === state ? '' : `${there} is later than ${here}, and `;
  if (!right) return { words: later, part: left, state: at };
  const [forced, unforced] = holds(left, at) ? [left, right] : [right, left];
  return { words: `${later}${short(forced)} holds at ${there}, but `, part: unforced, state: at };
}
