import type { Structure } from '../certificate';
import type { Axiom, Dialect, Formula, LogicName, Problem } from '../syntax';
import type { OneStepLogic, Signature } from './one-step';

/** The kinds of modal operator, by the words with which a refusal names them: “LTL has no named relations”. */
export type OperatorKind =
  | 'boxes or diamonds'
  | 'named relations'
  | 'programs'
  | 'modality for any relation'
  | 'game operators'
  | 'CTL operators'
  | 'graded modalities'
  | 'constraints on counts'
  | 'probabilistic modalities'
  | 'coalition modalities'
  | 'conditionals'
  | 'choice operator';

/** What the states of a logic's models carry, and how the page speaks of that. */
export interface Models {
  /** The field of a state that the operators read. */
  field: Exclude<keyof Structure, 'side'>;
  /** What the number on an edge is, if edges have one. */
  weights?: 'count' | 'probability';
  /** The probabilities at a state may add up to less than 1. */
  mayLoseWeight?: boolean;
  /** A neighbourhood stands for one set, not for all its supersets. So a box is not monotone. */
  hasExactSets?: boolean;
  /** What “Read as” calls the models. */
  words: string;
  /** How to read their drawing. */
  key?: string;
}

/**
 * All that the reasoner knows of one logic. Fixpoints, assumptions, stepping and explanations are common to all logics,
 * and need no mention. The checker has a description of its own, in `core/verify/logics`.
 */
export interface Logic {
  /** Other names for the `logic:` line, in lower case. Missing if no such line can name it. */
  aliases?: string[];
  /** What a verdict calls it, if not by its name: “valid in graded logic”. */
  title?: string;
  /** The logic that it refines, whose structure its states carry: K for S4. Its component goes by that name. */
  base?: LogicName;
  operators: readonly OperatorKind[];
  dialect?: Dialect;
  /**
   * How temporal operators may stand: each under its own A or E, as in CTL; in any path formula under a quantifier, as
   * in CTL*; or with no quantifier, on a word.
   */
  paths?: 'paired' | 'quantified' | 'linear';
  /** Is truth forcing: do atoms persist, and do ¬, → and ↔ speak of every later world? */
  isIntuitionistic?: boolean;
  /** Must the modal rule give a successor to a state that has no diamond? */
  serial?: boolean;
  /** The conditions on each relation, where they go beyond seriality. */
  axioms?: readonly Axiom[];
  /** Formulas that hold at every state, for a problem with these names. */
  assumptions?(problem: Problem): Formula[];
  /** If it cannot be combined with other logics: what can be instead. */
  refusesCombinations?: string;
  /** If it does not go with nominals: what does. */
  refusesNominals?: string;
  /** May a relation be followed backwards? */
  hasConverse?: boolean;
  oneStep(signature: Signature): OneStepLogic;
  /** Is its modal rule that of K, in which each diamond gets a successor of its own with all the boxes? */
  isRelational?: boolean;
  models: Models;
}
