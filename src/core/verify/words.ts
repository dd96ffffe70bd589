import type { Model } from '../certificate';
import type { PastOperator } from '../syntax';
import { noSuchCase } from './checking';
import type { StateSet } from './kripke';

/** The states of a word in order, and the one that follows the last unless the word ends there. */
export function positionsOf({ states, initial }: Model): { positions: number[]; again?: number } {
  const positions = new Set<number>();
  let state: number | undefined = initial;
  for (; state !== undefined && !positions.has(state); state = states[state].edges.at(0)?.to) positions.add(state);
  return { positions: [...positions], again: state };
}

/** The truth of an operator at a position, from its operands there and from what the position before had, if any. */
function truthOf(
  operator: PastOperator,
  [left, right]: boolean[],
  before: { operand: boolean; whole: boolean } | undefined,
): boolean {
  switch (operator) {
    case 'Y':
      return before?.operand ?? false;
    case 'Z':
      return before?.operand ?? true;
    case 'O':
      return left || (before?.whole ?? false);
    case 'H':
      return left && (before?.whole ?? true);
    case 'S':
      return right || (left && (before?.whole ?? false));
    case 'T':
      return right && (left || (before?.whole ?? true));
    default:
      return noSuchCase(operator, 'an operator of the past');
  }
}

/**
 * Where an operator of the past holds in a word. Undefined if the second round of the loop would start with another
 * value than the first: then no set of states describes it, and the loop has to be unrolled. If the two start alike, all
 * rounds are alike, since each value depends only on the operands and the value before.
 */
export function pastOnWord(operator: PastOperator, operands: StateSet[], word: Model): StateSet | undefined {
  const { positions, again } = positionsOf(word);
  const value = new Uint8Array(word.states.length);
  const truthAt = (state: number, before?: number) =>
    Number(
      truthOf(
        operator,
        operands.map((operand) => operand[state] === 1),
        before === undefined ? undefined : { operand: operands[0][before] === 1, whole: value[before] === 1 },
      ),
    );
  for (const [place, state] of positions.entries()) value[state] = truthAt(state, positions[place - 1]);
  return again === undefined || truthAt(again, positions.at(-1)) === value[again] ? value : undefined;
}

/** A lasso with some states copied, so that its loop starts later. The copies come after the states that it had. */
export interface Unrolled {
  model: Model;
  /** For each state, the one that it is a copy of, or itself. */
  originals: number[];
}

/** The same word, with a loop that starts `steps` positions later. */
export function unrolledBy(word: Model, steps: number): Unrolled {
  const { positions, again } = positionsOf(word);
  const [states, originals] = [[...word.states], [...word.states.keys()]];
  if (again === undefined) return { model: word, originals };
  const loopStart = positions.indexOf(again);
  const leadOn = (to: number) => {
    const last = positions[positions.length - 1];
    states[last] = { ...states[last], edges: [{ ...states[last].edges[0], to }] };
  };
  for (let step = 0; step < steps; step++) {
    const original = originals[positions[loopStart + step]];
    leadOn(states.length);
    positions.push(states.push(word.states[original]) - 1);
    originals.push(original);
  }
  leadOn(positions[loopStart + steps]);
  return { model: { ...word, states }, originals };
}
