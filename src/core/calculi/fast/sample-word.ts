/**
 * With the past, each position guesses the future of every formula that a later one may look back at. A hopeless guess
 * fails only when all loops below it have been tried, and those can be exponentially many. So a few words are evaluated
 * first. If one satisfies the problem, the first saturation of each label takes the disjuncts that are true in it, and
 * then no guess is wrong. This only orders the search, so the evaluation may be rough.
 *
 * A word has 31 positions, of which the last repeats. The truth of a formula is one bit for each.
 */
import type { Closure, FormulaId } from '../../closure';
import { ROOT, type Tableau } from '../tableau';
import type { Advice } from './justification';

const LAST_POSITION = 30;
const LAST = 1 << LAST_POSITION;
const EVERYWHERE = 2 * LAST - 1;
const MOST_WORDS = 64;
const LONGEST_PREFIX = 3;
/** Over all words, and in passes over the closure for one. Each pass settles at least one more position. */
const [MOST_EVALUATIONS, MOST_PASSES] = [3e6, 300];

function scattered(word: number, atom: number): number {
  const mixed = Math.imul(word + 1, 0x9e3779b1) ^ Math.imul(atom + 1, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 16;
}

/** An atom takes any values for a few positions, and keeps one from then on. */
function signalOf(word: number, atom: number): number {
  const [bits, prefix] = [scattered(word, atom), (1 << (word % (LONGEST_PREFIX + 1))) - 1];
  return (bits & prefix) | (bits & 0x8000 ? EVERYWHERE & ~prefix : 0);
}

/** Evaluates each formula from the values that its parts have so far. True if that changed one. */
function passOver(
  { formulas, complement, regions, loop, memories }: Closure,
  word: number,
  truth: Int32Array,
): boolean {
  const remembered = new Map(
    memories.map(({ atom, formula, argument = 0 }) => [
      atom,
      ((truth[argument] << 1) & EVERYWHERE) | Number(formula.operator === 'Z'),
    ]),
  );
  let hasChanged = false;
  for (const [id, formula] of formulas.entries()) {
    const { kind, args, notation } = formula;
    let value = kind === 'false' ? 0 : kind === 'true' ? EVERYWHERE : truth[args[0]];
    if (kind === 'literal') {
      const signal = remembered.get(formula.atom) ?? signalOf(word, Math.max(id, complement[id]));
      value = formula.positive ? signal : EVERYWHERE ^ signal;
    } else if (kind === 'modal') {
      const forEver = loop[id] < 0 ? value & LAST : regions[loop[id]].kind === 'nu' ? LAST : 0;
      value = (value >> 1) | forEver;
    } else if (notation !== 'lookBack') {
      for (const arg of args) value = kind === 'or' ? value | truth[arg] : value & truth[arg];
    }
    hasChanged ||= value !== truth[id];
    truth[id] = value;
  }
  return hasChanged;
}

export class SampleWord {
  /** The position of each label that has been advised. */
  private readonly positions = new Map<number, number>();

  private constructor(private readonly truth: Int32Array) {}

  /** Undefined if the problem has no past, or none of the words satisfies it. */
  static satisfying(closure: Closure): SampleWord | undefined {
    const { formulas, goal, assumptions, memories, finite } = closure;
    let left = memories.length > 0 && !finite ? MOST_EVALUATIONS : 0;
    for (let word = 0; word < MOST_WORDS && left > 0; word++) {
      const truth = new Int32Array(formulas.length);
      for (let pass = 0; pass < MOST_PASSES && left > 0 && passOver(closure, word, truth); pass++)
        left -= formulas.length;
      if (goal.every((id) => truth[id] & 1) && assumptions.every((id) => truth[id] === EVERYWHERE))
        return new SampleWord(truth);
    }
    return undefined;
  }

  /** Undefined once the search has left the word. */
  adviceAt({ graph, discoveredBy }: Tableau, node: number, label: Int32Array): Advice | undefined {
    const parentOf = (child: number) => graph.source[discoveredBy[child]];
    const before =
      node === ROOT ? -1 : parentOf(node) === ROOT ? undefined : this.positions.get(parentOf(parentOf(node)));
    if (before === undefined) return undefined;
    const position = Math.min(before + 1, LAST_POSITION);
    const advice = (id: FormulaId) => ((this.truth[id] >> position) & 1) === 1;
    if (!label.every(advice)) return undefined;
    this.positions.set(node, position);
    return advice;
  }
}
