import type { Axiom, Formula, FormulaOf, Operator } from '../syntax';
import type { Block, PathFormula } from './block';
import type { FrameRule } from './frame-rule';

export type FormulaId = number;

export type ModalOperator = { component: number } & (
  | {
      kind: 'box' | 'diamond';
      /** A direction, as in `syntax/converse.ts`. Missing for `[-]` and `<->`. */
      relation?: string;
    }
  /** Any other operator, or its negation. Its arguments are those of `argumentsOf`. */
  | { kind: 'other'; operator: Operator; positive: boolean }
);

/** How a formula was written, where that names its rule better than its negation normal form does. */
export type Notation =
  | 'plain'
  | 'implies'
  | 'iff'
  | 'temporal'
  | 'sequence'
  | 'choice'
  | 'test'
  | 'star'
  | 'delta'
  | 'dual'
  | 'demonicStar'
  | 'demonicChoice'
  /** An X-formula with the cuts on the past that it calls for, and one such cut. */
  | ('lookBack' | 'remember')
  | 'reflexive'
  /** E; C on reflexive frames, and on others; a box that also holds along the relations of groups under a D. */
  | ('everyone' | 'common' | 'commonBelief' | 'pooled')
  /** On Euclidean frames with a converse: a box with all that it says of its cluster, and □⁺⁻. */
  | ('cluster' | 'connected')
  /** An announcement, by what follows it. */
  | `announced${'Fact' | 'Junction' | 'Box' | 'Diamond' | 'Truth' | 'Program'}`;

/** A formula's rule in schematic form, where its logic has one of its own. The side formulas are left out. */
export type Figure = [name: string, premise: string, ...conclusions: string[]];

/**
 * A formula in negation normal form. A fixpoint's one argument is its unfolding, and a variable is simply its binder's
 * id. Ids follow the text from left to right, parts before wholes, except that a binder comes before its body.
 */
export type ClosureFormula = { args: FormulaId[]; notation: Notation; block?: Block; figure?: Figure } & (
  | { kind: 'true' | 'false' | 'and' | 'or' | 'mu' | 'nu' | 'everywhere' | 'somewhere' }
  /** The negation of its argument. It does nothing but clash with that. */
  | { kind: 'denied' }
  /** True. It stays in the label to record something about the state. With `finalAlong`, it is true only of a state that sees just itself along that relation. */
  | { kind: 'mark'; finalAlong?: string }
  /** A granted @ formula has been settled for the whole model; any other is a demand. */
  | { kind: 'at'; nominal: string; granted?: boolean }
  | { kind: 'literal'; atom: string; positive: boolean }
  | { kind: 'modal'; operator: ModalOperator }
);

/** A case split that a frame makes valid, and the formulas that show that a state has made it. */
export interface FrameCut {
  axiom: Axiom | 'converse';
  /** The direction of the successors that call for it, if that is not its box's own. */
  along?: string;
  cut: FormulaId;
  settledBy: FormulaId[];
}

/** @iφ as settled one way, as settled the other way, and the choice between the two. */
export interface Grant {
  granted: FormulaId;
  denied: FormulaId;
  cut: FormulaId;
}

export interface Nominal {
  name: string;
  literal: FormulaId;
  /** The marks of the root, which creates the named state, and of that state. */
  exists: FormulaId;
  home: FormulaId;
  /** For each formula that can be asked of the named state. */
  grants: Map<FormulaId, Grant>;
}

/** A formula Y φ or Z φ, and the atom that stands for it in the tableau. */
export interface Memory {
  atom: string;
  formula: FormulaOf<'past'>;
  /** Its argument φ. Missing in a closure that is only evaluated in a model. */
  argument?: FormulaId;
}

/** The formulas that can occur in a problem's tableau. */
export interface ClosureGraph {
  formulas: ClosureFormula[];
  /** Each formula as the user would write it. */
  surface: Formula[];
  /** The same, but spelled out one level where `surface` has the name of a `let`. */
  unnamedSurface: Formula[];
  /** The short names that stand for fixpoints in `surface`. */
  names: Map<FormulaId, string>;
  /** For a literal or a formula that can be denied, its negation if that occurs; otherwise -1. */
  complement: number[];
  goal: FormulaId[];
  assumptions: FormulaId[];
}

export interface Extras {
  /** For each box of the problem, where the frame lets a successor's box speak of its predecessor. */
  frameCuts: Map<FormulaId, FrameCut[]>;
  /** For each diamond, what the frame lets its successor have besides the argument. */
  witnessFacts: Map<FormulaId, FormulaId[]>;
  /** Missing if each diamond gets a successor of its own, as in K. */
  frameRule?: FrameRule;
  nominals: Nominal[];
  /** Is some relation followed in both directions? */
  isTwoWay: boolean;
  memories: Memory[];
  /** Set where the translation knows more negations than `dualsOf` would find. */
  knownDuals?: Int32Array;
  /** The members of blocks. */
  paths: PathFormula[];
  /** Set if there were too many blocks to list. The closure is then of no use. */
  overflows: boolean;
}

/**
 * A maximal set of formulas in which a trace can circle with fixpoints of one kind outermost.
 * A trace is bad if it ends up inside a least region and unfolds that region's own binders for ever.
 */
export interface Region {
  kind: 'mu' | 'nu';
  members: FormulaId[];
  binders: FormulaId[];
  /** The regions of the other kind that remain once `binders` are removed. */
  inner: Region[];
  /** Odd for a least region, even for a greatest one, and above those of the inner regions. */
  priority: number;
}

export interface Cycles {
  /** Outer regions first. */
  regions: Region[];
  /** A binder has its region's priority; every other formula has 0. The highest priority on a cycle decides it. */
  priority: number[];
  /** Formulas that reach each other share a number here; all others have -1. */
  loop: number[];
  /** Formulas that reach each other without passing a modality share a number here; all others have -1. */
  unguardedGroup: number[];
}

export interface Closure extends ClosureGraph, Extras, Cycles {
  /** Is the logic K, KD or a temporal one, in which no successor serves two diamonds? */
  relational: boolean;
  /** Is a model one word? */
  linear: boolean;
  /** Does that word end? */
  finite: boolean;
  alwaysBlocks: boolean;
}

/** One way in which a formula turns into another in a step, with the highest priority unfolded on the way. */
export interface TraceLink {
  from: FormulaId;
  to: FormulaId;
  priority: number;
}

/** What one edge of the tableau does to traces: the letter that a tracker reads. */
export interface TraceStep {
  /** The one formula that a local rule replaces; all others stay. Missing at a modal step, where none stays. */
  principal?: FormulaId;
  /** Set where the fast engine takes a whole label apart. That has no principal either, but is no modal step. */
  saturates?: boolean;
  links: TraceLink[];
  /** The label after the step. */
  label: Iterable<FormulaId>;
}

/**
 * Can a state make a demand on a state other than its successors? It can through a nominal, through a box under B, 5 or a
 * converse, and under a frame's own rule. Then what else a successor has matters to its predecessor, so no shortcut may
 * swap it for one with a larger label, leave its atoms out, or blame its loss on a few formulas of the predecessor.
 */
export const sendsDemandsBack = ({ nominals, frameCuts, frameRule, isTwoWay }: Closure): boolean =>
  isTwoWay || frameRule !== undefined || nominals.length + frameCuts.size > 0;

/** Does `[*]` or `<*>` occur? A state then hands on more than the arguments of its modal formulas. */
export const hasUniversalModality = ({ formulas }: Closure): boolean =>
  formulas.some(({ kind }) => kind === 'everywhere' || kind === 'somewhere');

export const isFixpoint = ({ kind }: ClosureFormula): boolean => kind === 'mu' || kind === 'nu';

/** The kind of fixpoint that a trace unfolds by passing this formula. A block does so at its modal step. */
export function fixpointKind({ kind, block }: ClosureFormula): 'mu' | 'nu' | undefined {
  if (block && kind === 'modal') return (block.quantifier === 'E') === (block.watched !== undefined) ? 'mu' : 'nu';
  return kind === 'mu' || kind === 'nu' ? kind : undefined;
}
