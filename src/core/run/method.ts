import { TRACKER_NAMES } from '../trackers';

const SWITCH = ['off', 'on'] as const;

export const METHOD_CHOICES = {
  engine: ['textbook', 'fast'],
  order: ['depth-first', 'breadth-first'],
  propagation: ['each-step', 'adaptive', 'once'],
  tracker: ['auto', ...TRACKER_NAMES],
  unguarded: ['direct', 'transform'],
  ctl: ['fixpoints', 'blocks'],
  caching: SWITCH,
  simplification: SWITCH,
  semanticBranching: SWITCH,
  backjumping: SWITCH,
  subsetCaching: SWITCH,
  worklist: SWITCH,
} as const;

export type MethodSettings = { [Setting in keyof typeof METHOD_CHOICES]: (typeof METHOD_CHOICES)[Setting][number] };

/** How a run proceeds. No choice here changes a verdict. */
export interface Method extends MethodSettings {
  /**
   * The order of the search. Stored runs are lists of moves, so they replay only in the order that made them. A change
   * to that order adds a number here, and applies only from that number on.
   * docs/reference/formats.md lists what is fixed.
   */
  revision: 1 | 2;
}

export const DEFAULT_METHOD: Method = {
  revision: 2,
  engine: 'textbook',
  order: 'depth-first',
  propagation: 'adaptive',
  tracker: 'auto',
  unguarded: 'direct',
  ctl: 'fixpoints',
  caching: 'on',
  simplification: 'off',
  semanticBranching: 'off',
  backjumping: 'off',
  subsetCaching: 'off',
  worklist: 'on',
};

/** Revision 2 changes the fast engine alone. */
export const isRevisedFast = ({ engine, revision }: Method): boolean => engine === 'fast' && revision >= 2;

/** A run pauses, undecided, when it outgrows either. */
export interface Budget {
  nodes: number;
  megabytes: number;
}

export const DEFAULT_BUDGET: Budget = { nodes: 2_000_000, megabytes: 700 };
