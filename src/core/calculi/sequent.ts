/**
 * Sequents, and their codes. A graph may have millions of nodes, so it stores each sequent as a row of integers, and
 * interns that. A code is a head of four numbers, then the expanded formulas, the avoided successors, and the label.
 *
 * Invariant: equal sequents have equal codes, or the cache would miss. So every list in a code is sorted.
 */

import type { FormulaId } from '../closure';
import type { Avoided } from '../logics';
import { assert } from '../structures/assert';
import type { Interner } from '../structures/interner';

/** What a node has to satisfy. Whether it can does not depend on the tracker's state. */
export interface Sequent {
  /** Ascending, without `true`. */
  label: FormulaId[];
  /**
   * The formulas on unguarded cycles that have been expanded since the last modal step, each with the disjunct chosen
   * (0 if there is no choice). They are not expanded again: a trace that returns to one follows the same choice.
   */
  expanded: ReadonlyMap<FormulaId, number>;
  /** Set if those choices lead a least fixpoint back to itself: the formula whose expansion closed the circle. */
  circle?: FormulaId;
  /** Marks a state of the fast engine. That engine saturates every other label, even one that has only literals. */
  saturated?: boolean;
  /** The sort of state, which is 0 unless logics are combined. */
  sort: number;
  /** At an alternative: the successors to do without. */
  avoided: readonly (Avoided & { component: number })[];
}

export const NOTHING_EXPANDED: Sequent['expanded'] = new Map();
export const NOTHING_AVOIDED: Sequent['avoided'] = [];

/** The head has the circle, the sort, the number of expanded formulas, and the number of avoided successors. */
const HEAD = 4;
/** In place of a circle, where there is none. */
const PLAIN = -1;
export const SATURATED = -2;
/** In the fast engine: the code goes on with a list of formulas that several labels share, and one formula more. */
const SHARING = -3;

export const sortIn = (code: Int32Array): number => code[1];

export const isAlternative = (code: Int32Array): boolean => code[3] > 0;

export function labelIn(code: Int32Array): Int32Array {
  assert(code[2] === 0 && code[3] === 0, 'the label follows the head only if nothing is expanded or avoided');
  return code.subarray(HEAD);
}

let scratch = new Int32Array(0);

/**
 * The fast engine's way to encode a sequent that is just an ascending label, with the formula `extra` inserted unless
 * it is -1. To save allocations the result is in a shared buffer, which the next call overwrites.
 */
export function encodeLabel(label: Int32Array, sort: number, saturated: boolean, extra = -1): Int32Array {
  if (scratch.length <= HEAD + label.length) scratch = new Int32Array(2 * (HEAD + label.length));
  const code = scratch.subarray(0, HEAD + label.length + Number(extra >= 0));
  code[0] = saturated ? SATURATED : PLAIN;
  code[1] = sort;
  code.set(label, HEAD);
  if (extra < 0) return code;
  let at = code.length - 1;
  for (; at > HEAD && code[at - 1] > extra; at--) code[at] = code[at - 1];
  assert(at === HEAD || code[at - 1] !== extra, 'no formula is in a label twice');
  code[at] = extra;
  return code;
}

/** The code of a label that is the list with the id `shared`, and `extra` unless that is -1. */
export const encodeSharing = (shared: number, extra: number): number[] => [SHARING, 0, 0, 0, shared, extra];

/** The plain code of a sequent, which may have been stored by `encodeSharing` with one of these lists. */
export const spelledOut = (code: Int32Array, lists: Interner): Int32Array =>
  code[0] === SHARING ? encodeLabel(lists.get(code[HEAD]), 0, false, code[HEAD + 1]).slice() : code;

export function encodeSequent({ label, expanded, circle, saturated, sort, avoided }: Sequent): number[] {
  for (let at = 1; at < label.length; at++) assert(label[at - 1] < label[at], 'a label is ascending');
  const head = [circle ?? (saturated ? SATURATED : PLAIN), sort, expanded.size, avoided.length];
  if (expanded.size > 0)
    for (const [formula, choice] of [...expanded].sort((a, b) => a[0] - b[0])) head.push(formula, choice);
  // Sorted as text, so that the order in which successors were ruled out makes no difference.
  if (avoided.length > 0)
    head.push(
      ...avoided
        .map(({ component, side, slots }) => [component, side, slots.length, ...slots])
        .sort()
        .flat(),
    );
  return head.concat(label);
}

export function decodeSequent(code: Int32Array): Sequent {
  let at = HEAD;
  const take = (count: number) => Array.from({ length: count }, () => code[at++]);
  const expanded =
    code[2] === 0 ? NOTHING_EXPANDED : new Map(Array.from({ length: code[2] }, () => [code[at++], code[at++]]));
  const avoided =
    code[3] === 0
      ? NOTHING_AVOIDED
      : Array.from({ length: code[3] }, () => ({ component: code[at++], side: code[at++], slots: take(code[at++]) }));
  const label: FormulaId[] = [];
  while (at < code.length) label.push(code[at++]);
  return {
    label,
    expanded,
    circle: code[0] < 0 ? undefined : code[0],
    saturated: code[0] === SATURATED,
    sort: code[1],
    avoided,
  };
}

export function inLabel(label: readonly FormulaId[], formula: FormulaId): boolean {
  let [low, high] = [0, label.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (label[middle] < formula) low = middle + 1;
    else high = middle;
  }
  return label[low] === formula;
}

/** The ascending label with `removed` taken out and `added`, in any order, put in. */
export function changedLabel(
  label: readonly FormulaId[],
  removed: FormulaId | undefined,
  added: FormulaId[],
): FormulaId[] {
  added.sort((a, b) => a - b);
  const result: FormulaId[] = [];
  let last = -1;
  for (let old = 0, fresh = 0; old < label.length || fresh < added.length; ) {
    const takesOld = fresh === added.length || (old < label.length && label[old] <= added[fresh]);
    const formula = takesOld ? label[old++] : added[fresh++];
    if (formula === last || formula === removed) continue;
    result.push(formula);
    last = formula;
  }
  return result;
}
