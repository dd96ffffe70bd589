import { type Deep, descend, type Formula, runDeep } from '../syntax';
import type { Reading, Top } from './reading';

const LONGEST_WORD = 6;
const MOST_WORDS = 2000;
const MOST_EVALUATIONS = 200_000;

/** An operator with the places of its arguments, or an atom. */
interface Gate {
  op: Top['op'] | 'not';
  args: number[];
}

/** The formulas as a list in which parts come before wholes, and the places of the roots in it. */
function circuitOf(reading: Reading, roots: Formula[]): { gates: Gate[]; outputs: number[] } {
  const gates: Gate[] = [];
  const places = new Map<Formula | string, number>();
  function* place(formula: Formula): Deep<number> {
    const { bare, positive } = reading.bareOf(formula);
    if (!positive) return gates.push({ op: 'not', args: [yield* descend(place(bare))] }) - 1;
    if (bare.kind === 'abbreviation') return yield* descend(place(bare.body));
    const key = bare.kind === 'atom' ? bare.name : bare;
    const known = places.get(key);
    if (known !== undefined) return known;
    const { op, args: parts } = reading.topOf(bare);
    const args: number[] = [];
    for (const part of parts) args.push(yield* descend(place(part)));
    places.set(key, gates.length);
    return gates.push({ op, args }) - 1;
  }
  return { gates, outputs: roots.map((root) => runDeep(place(root))) };
}

/** The truth of each gate, with one bit for each position. After the last position comes the one at `loop`. */
function truthIn(gates: Gate[], length: number, loop: number, signal: () => number): number[] {
  const all = (1 << length) - 1;
  const next = (bits: number) => (bits >> 1) | (((bits >> loop) & 1) << (length - 1));
  /** The least or the greatest Z = now ∨ (meanwhile ∧ X Z). */
  const until = (meanwhile: number, now: number, isWeak: boolean) => {
    let bits = isWeak ? all : 0;
    for (let round = 0; round <= length; round++) bits = now | (meanwhile & next(bits));
    return bits;
  };
  const truth: number[] = [];
  const bitsOf = ({ op, args }: Gate): number => {
    const [first, last] = [truth[args[0]], truth[args[args.length - 1]]];
    switch (op) {
      case 'other':
        return signal() & all;
      case 'true':
      case 'and':
        return args.reduce((bits, arg) => bits & truth[arg], all);
      case 'false':
      case 'or':
        return args.reduce((bits, arg) => bits | truth[arg], 0);
      case 'not':
        return all ^ first;
      case 'iff':
        return all ^ first ^ last;
      case 'A':
      case 'E':
        return first;
      case 'X':
      case 'WX':
        return next(first);
      case 'F':
        return until(all, first, false);
      case 'G':
        return until(first, 0, true);
      case 'U':
      case 'W':
        return until(first, last, op === 'W');
      case 'M':
      case 'R':
        return until(last, first & last, op === 'R');
    }
  };
  for (const gate of gates) truth.push(bitsOf(gate));
  return truth;
}

/**
 * Does one of some short words satisfy the goal and the assumptions? They are the same words on each run.
 * Before: the formulas have only atoms, connectives and the temporal operators of the future.
 */
export function hasShortWord(reading: Reading, goal: Formula): boolean {
  const { gates, outputs } = circuitOf(reading, [goal, ...reading.problem.assumptions]);
  const [asked, ...assumed] = outputs;
  let state = 1;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return state >>> 16;
  };
  for (let word = 0; word < Math.min(MOST_WORDS, MOST_EVALUATIONS / gates.length); word++) {
    const length = 1 + (word % LONGEST_WORD);
    const truth = truthIn(gates, length, random() % length, random);
    if (truth[asked] & 1 && assumed.every((place) => truth[place] === (1 << length) - 1)) return true;
  }
  return false;
}
