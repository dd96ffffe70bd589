import { type Formula, printShort } from '../../../core/syntax';
import { printState } from '../text/statements';

export const MOST_LISTED = 12;

/** A reason, which may pass the blame to a part. */
export interface Step {
  words?: string;
  part?: Formula;
  state?: number;
}

export const short = (formula: Formula): string => printShort(formula, 60);

/** “a”, “a and b”, “a, b and c”. */
export const listOf = (items: string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');

/** Some states by name, or their number if they are many. */
export const stateList = (states: number[], names: string[]): string =>
  states.length > MOST_LISTED ? `${states.length} states` : listOf(states.map((state) => printState(names[state])));
