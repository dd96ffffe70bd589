import type { Model } from '../certificate';
import type { FormulaId, FormulaTable, FrameCut, FrameRule } from '../closure';
import type { Axiom, Formula } from '../syntax';

/** The successors of each state along one relation. */
export type Relation = Set<number>[];

/** A box of the problem. */
export interface Box {
  relation: string;
  argument: FormulaId;
  /** The modal formula, which gives the argument to each successor. */
  literal: FormulaId;
  /** What stands in a label where the box was typed. It is `literal`, unless a condition wraps that. */
  whole: FormulaId;
  /** ◇□φ, if the closure has it. */
  somewhere?: FormulaId;
}

/** The problem's formulas, for a frame that builds a modal rule of its own. */
export interface RuleContext {
  table: FormulaTable;
  assumptions: readonly FormulaId[];
  boxes: readonly Box[];
  diamonds: readonly Pick<Box, 'relation' | 'argument' | 'literal'>[];
}

/** A model, with the tableau node that each state came from. */
export interface Draft {
  model: Model;
  nodes: number[];
  /** The states that have to be in the model, with or without an edge to them. The initial one is first. */
  roots: number[];
}

/**
 * All that the reasoner knows of one frame condition: how it changes the tableau of K, and how the graph that is read
 * off that tableau becomes such a frame. The checker has a description of its own, in `core/verify/frames`.
 */
export interface FrameCondition {
  /** As in “reflexive frames”. */
  adjective: string;
  /** What the signs mean that only its rules write. */
  key?: string;
  /** Set if every state has a successor: one that the modal rule has to build, or the state itself. */
  successor?: 'built' | 'itself';
  /** A box goes to each successor along with its argument. */
  keepsBoxes?: boolean;
  /** A formula to stand for a box, if that asks something of the state itself. */
  wrapBox?(table: FormulaTable, box: Box, surface: Formula): FormulaId;
  /** A formula to stand for a diamond, if the state itself may meet that. It goes into the table under `key`. */
  wrapDiamond?(table: FormulaTable, key: string, relation: string, argument: FormulaId, surface: Formula): FormulaId;
  /** For a condition under which the successors of a state depend on each other. It is built after the cuts. */
  rule?(context: RuleContext): FrameRule;
  /** For a condition under which a successor's box speaks of its predecessor. `cuts.ts` explains the technique. */
  cut?: {
    /** Undefined where the cut of another axiom makes this one needless. */
    on(table: FormulaTable, box: Box, axioms: readonly Axiom[]): Omit<FrameCut, 'axiom'> | undefined;
    /** What follows here from □φ at a successor, for the figure of the rule. */
    consequence: string;
    /** The same for the narration: “a successor with □φ …”. */
    effect: string;
  };
  /**
   * For a condition under which a diamond can always be met by a special successor, such as the last state at which its
   * argument holds.
   */
  witness?: {
    /** What that successor satisfies besides. No trace leads to these formulas. */
    facts(table: FormulaTable, diamond: Pick<Box, 'literal' | 'relation'>): FormulaId[];
    /** The name of the modal rule, and the facts as its figure shows them. */
    rule: string;
    conclusion: string;
    /** The diamond as the figure shows it, if not as ◇φ. */
    diamond?: string;
    /** For the narration: “it is taken to be …”. */
    description: string;
  };
  /** Set if merging all states that have one nominal could break the condition, or what its rule has settled. */
  excludesNominals?: boolean;
  /** Copies states before any edge is added, where sharing them would make `close` add too many. */
  unshare?(draft: Draft): Draft;
  /** Adds the edges that the condition implies. */
  close?(relation: Relation): void;
}
