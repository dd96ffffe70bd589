import { type Formula, type FormulaOf, negation } from './formula';
import type { Axiom, LogicName } from './names';
import type { Style } from './style';

/**
 * One structure that the states of one sort carry. A plain logic has a single component. In a combination, sort 0 is
 * that of the proper states, at which the question is asked and the assumptions hold.
 */
export interface Component {
  /** The plainest logic with this structure: K for S4, and CTL for CTL*. */
  logic: LogicName;
  sort: number;
  /** The sort of the successors; for a choice, that of each side. */
  targets: number[];
  /** Must every relation of the problem have a successor? */
  serial: boolean;
}

export interface Abbreviation {
  name: string;
  body: Formula;
}

export interface Problem {
  /** The name of a logic, or a combination such as `K * prob`. */
  logic: string;
  components: Component[];
  /** What every relation obeys. Empty in K and KD, whose one-step reasoning needs no help from the frame. */
  axioms: readonly Axiom[];
  nominals: string[];
  /** True if no `logic:` line names the logic. */
  inferred: boolean;
  abbreviations: Abbreviation[];
  assumptions: Formula[];
  /** The formulas of `sat:`, or those left of `|=`. */
  premises: Formula[];
  /** Present exactly if the question is validity or consequence. */
  conclusion?: Formula;
  /** The relations that the problem names, in order of appearance; the unnamed one if it names none. */
  relations: string[];
  /** Those of them whose converse occurs. Missing if none does. */
  converses?: string[];
  atoms: string[];
  /** Has the logic agents at all? If not, `agents` is a placeholder. */
  hasAgents: boolean;
  agents: string[];
  /** Each `[*]` and `<*>` formula that the question or an assumption has. */
  universals: FormulaOf<'everywhere' | 'somewhere'>[];
  /**
   * Set if a program leaves out some actions, as `!a` does. It is the last of `relations`, and stands for all that the
   * problem does not name, since no formula can tell those apart.
   */
  otherActions?: string;
  /** The groups of two or more agents that stand under a D, each sorted. Missing if there is none. */
  pools?: string[][];
  /** What the notation takes for granted: in words, and as those of the `assumptions` that nobody typed. */
  conventions?: { words: string[]; facts: Set<Formula> };
  style?: Style;
}

export const statedAssumptions = ({ assumptions, conventions }: Problem): Formula[] =>
  assumptions.filter((assumption) => !conventions?.facts.has(assumption));

/** A description logician knows K as ALC, and as ALCI if it has inverse roles. */
export const logicAsWritten = ({ logic, style, converses }: Problem): string =>
  style?.description && logic === 'K' ? (converses ? 'ALCI' : 'ALC') : logic;

/** The formulas that hold together at some state exactly if the answer is sat or invalid. */
export const goalOf = ({ premises, conclusion }: Problem): Formula[] =>
  conclusion ? [...premises, negation(conclusion)] : premises;

/** The formulas of the question as typed, and then the assumptions. */
export const formulasOf = ({ premises, conclusion, assumptions }: Problem): Formula[] => [
  ...premises,
  ...(conclusion ? [conclusion] : []),
  ...assumptions,
];

/** Every operator of the problem is in one of these. */
export const everyFormulaOf = (problem: Problem): Formula[] => [
  ...problem.abbreviations.map(({ body }) => body),
  ...formulasOf(problem),
];
