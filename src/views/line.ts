import type { FormulaId } from '../core/closure';

/** One formula of a node. */
export interface Line {
  /** Missing for a line that only counts others. */
  formula?: FormulaId;
  text: string;
  /** `done` marks an unguarded formula that has been expanded in this state already; `origin`, one that the others come from; `aside`, words. */
  mark?: 'focus' | 'clash' | 'done' | 'origin' | 'aside';
  /** Where the tracker holds it: its places in the permutation, or the Safra nodes that own it. */
  note?: string;
  /** What a click on it expands: the formula at this place in the label, or a node whose rule takes no single formula. */
  expands?: number | 'node';
  /** Punctuation that follows it in a running text. */
  suffix?: string;
}
