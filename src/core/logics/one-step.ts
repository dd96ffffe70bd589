import type { Structure } from '../certificate';
import type { FormulaId, FrameSuccessor } from '../closure';
import type { Style } from '../syntax';
import type { OneStepProblem, Selected, Show } from './one-step-problem';

export interface Successor {
  selection: Selected[];
  /** What its edge is labelled with. */
  label: string;
  /** Which of the component's target sorts it has; missing means the first. */
  side?: number;
  /** In K and KD: the diamond that calls for it, if seriality does not, and its relation, if the problem names that. */
  relational?: { demandedBy?: FormulaId; relation?: string };
  /** Set if it comes from a frame's own rule. */
  byFrame?: FrameSuccessor;
}

/** One way to meet the literals of a state, given that all its successors are satisfiable. */
export interface Solution {
  successors: Successor[];
  /** The state's part of the model, given the state that each successor became. */
  structure(states: number[]): Structure;
}

export interface OneStepLogic {
  /** The rule, as the inspector prints it. */
  rule: { name: string; premise: string; conclusion: string };
  /**
   * A solution in which no successor is one that the problem avoids; undefined exactly if there is none. It should ask
   * as little of its successors as it can, because whatever a lost successor asked for is avoided from then on.
   */
  solve(problem: OneStepProblem): Solution | undefined;
  /** Does every solution need every successor of this one? Then no other is ever looked for. */
  isRigid?(problem: OneStepProblem): boolean;
  /** The one-step problem in words: how it is solved, or why it cannot be. */
  describe(problem: OneStepProblem, show: Show): string[];
  /** For a problem with no solution: why, as one clause. Where this is missing, the literals are merely listed. */
  whyUnsolvable?(problem: OneStepProblem, show: Show): string | undefined;
  /** Why the solution has its successor of this index, as one clause, where that is more than what it selects. */
  whyNeeded?(problem: OneStepProblem, successor: number, show: Show): string | undefined;
}

/** What a logic may need to know of the whole problem. */
export interface Signature {
  relations: readonly string[];
  agents: readonly string[];
  serial: boolean;
  style?: Style;
}

/** The name of the relation along which `<->` is met: one that the problem does not name. */
export function otherRelation({ relations }: Pick<Signature, 'relations'>): string {
  let name = 'other';
  while (relations.includes(name)) name += "'";
  return name;
}

/** A model leaves out the name of the unnamed relation. */
export const along = (relation: string): { relation?: string } => (relation ? { relation } : {});
