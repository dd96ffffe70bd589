import type { Structure } from '../../certificate';
import { type Axiom, type Component, type Operator, type Problem, UNNAMED_RELATION } from '../../syntax';
import type { Budget } from '../checking';
import type { State } from './state';

/** Is a state in some set? */
export type Extension = (state: number) => boolean;

/** What the checker knows of one logic. It shares no code with the reasoner's `core/logics`. */
export interface CheckedLogic {
  /** The conditions on each relation. */
  axioms?: Axiom[];
  /** Truth is forcing: an atom that is true at a state is true at all that it sees. */
  atomsPersist?: boolean;
  /** A model is a single path from its initial state. */
  isLinear?: boolean;
  /** That path ends. */
  isFinite?: boolean;
  /** A and E range over the infinite paths of its one relation. */
  hasPathQuantifiers?: boolean;
  /** Where edges have weights: how 1 compares with their sum at a state. Counts may have any sum. */
  totalWeight?: '=' | '>=' | 'any';
  /** Boxes and diamonds speak of monotone neighbourhoods, not of edges. */
  playsGames?: boolean;
  /** For a model: what is wrong with the structure of a state, as in “State 3 …”; false if nothing is. */
  flawOf(structure: Structure, problem: Problem, budget: Budget): string | false;
  /**
   * For a model: does an operator hold at a state, given where its operands do? Undefined if it is not this logic's.
   * Boxes and diamonds are not asked for.
   */
  satisfies?(
    structure: Structure,
    operator: Operator,
    operands: Extension[],
    agents: readonly string[],
  ): boolean | undefined;
  /**
   * For a refutation: is it impossible to meet a state's literals without a successor that has been ruled out? A
   * logic with the rules of K has 'relational' instead, and a refutation then names the diamond that fails.
   */
  oneStepFails: 'relational' | ((state: State, component: Component, problem: Problem) => boolean);
}

export const anyStructure = (): false => false;

/** Is there a relation of the problem to which none of these edges or neighbourhoods belongs? */
export const lacksRelation = (entries: { relation?: string }[], { relations }: Problem): boolean =>
  relations.some((name) => !entries.some(({ relation = UNNAMED_RELATION }) => relation === name));
