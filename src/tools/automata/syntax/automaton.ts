export type Acceptance = 'Rabin' | 'Streett';
/** The automaton picks transitions, and the pathfinder picks one successor of each. */
export type Player = 'automaton' | 'pathfinder';

/** States and transitions are referred to by their places in these lists. */
export interface Automaton {
  acceptance: Acceptance;
  states: string[];
  initial: number;
  transitions: Transition[];
  pairs: Pair[];
}

export interface Transition {
  source: number;
  letter: string;
  /** One state for each child of the node that is read; none at a leaf. */
  successors: number[];
}

/**
 * A Rabin pair asks for green infinitely often and red finitely often. A Streett pair asks for the opposite: if green
 * infinitely often, then red too.
 */
export interface Pair {
  name: string;
  green: number[];
  red: number[];
}

/**
 * A winning strategy as a finite graph, from node 0. The automaton's has one move at each node, with all its branches,
 * and unfolds to an accepted tree with its run. The pathfinder's has all moves, with one branch each.
 */
export interface Witness {
  winner: Player;
  nodes: WitnessNode[];
}

export interface WitnessNode {
  state: number;
  /** A branch's `child` is a place among the transition's successors, from 0. */
  moves: { transition: number; branches: { child: number; node: number }[] }[];
}
