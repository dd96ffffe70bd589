/** The certificates, as plain JSON. docs/reference/formats.md describes them. */

export interface ModelEdge {
  to: number;
  /** Missing for the unnamed relation. */
  relation?: string;
  /** A multiplicity or a probability, exact; missing where edges have none. */
  weight?: string;
}

export interface Game {
  /** For each agent, its moves. Text is a move's name; a name that is not listed means the first move. */
  moves: (string | number)[][];
  /** The outcome of each joint move, the last agent's move varying fastest. */
  outcomes: number[];
}

/** What one logic puts on a state. */
export interface Structure {
  edges: ModelEdge[];
  /** Each stands for all sets that hold its `states` and, in E, none of those `without`. */
  neighbourhoods?: { relation?: string; states: number[]; without?: number[] }[];
  /** A set selects by the first entry of whose `when` it holds all and of whose `unless` none; otherwise nothing. */
  selections?: { when: number[]; unless: number[]; selected: number[] }[];
  /** A preorder on copies of states: chains with nothing between them, each with the most preferred first. */
  chains?: number[][];
  game?: Game;
  /** The side of a choice, 0 or 1. Its one edge leads there. */
  side?: number;
}

/** In a combination of logics a state has a sort, and its structures are its `parts`, one for each logic of that sort. */
export interface State extends Structure {
  atoms: string[];
  sort?: number;
  parts?: Structure[];
}

export interface Model {
  initial: number;
  states: State[];
}

/** A formula in negation normal form; `args` are indexes into the table, and a variable is its binder's index. */
export interface TableFormula {
  op:
    | 'true'
    | 'false'
    | 'atom'
    | 'not'
    | 'and'
    | 'or'
    | 'box'
    | 'diamond'
    | 'mu'
    | 'nu'
    | 'operator'
    | 'everywhere'
    | 'somewhere'
    | 'at'
    /** The state sees only itself along the relation `name`. */
    | 'final'
    | 'denied';
  args: number[];
  /** The atom of `atom` and `not`, or the relation of a modality: empty for the unnamed one, missing for any; or an `operator` with its sign. */
  name?: string;
  /** Set if the modality goes against its relation. */
  converse?: boolean;
  /** The logic of a modality in a combination; missing means the first. */
  component?: number;
  /** Missing means 0. A trace is bad if the highest priority that recurs on it is odd. */
  priority?: number;
  /** In CTL*: the block that the formula is, with indexes into `paths`. Its `args` are the conclusions of its rule. */
  block?: { quantifier: 'A' | 'E'; members: number[]; principal?: number };
}

/** A path formula in negation normal form. The argument of a `state` is in the table of formulas; all others are earlier paths. */
export interface TablePath {
  op: 'state' | 'and' | 'or' | 'X' | 'F' | 'G' | 'U' | 'R' | 'W' | 'M';
  args: number[];
}

export type RefutationNode = {
  label: number[];
  /** Missing means 0. */
  sort?: number;
  /** Formulas already expanded at this state, each with the index of the disjunct chosen. */
  expanded?: [formula: number, choice: number][];
  children: number[];
} & (
  | { rule: 'clash' | 'circle' }
  /** Of a disjunction, `cases` lists the disjuncts that have a child, if the label makes the others false. */
  | { rule: 'local'; principal: number; cases?: number[] }
  | { rule: 'weaken' }
  /** Each saturation of the label has all of some child's label and that child's `choices`, by the proof's first `after` steps and these `steps`. */
  | { rule: 'saturate'; choices: number[][]; after: number; steps?: number[][] }
  | { rule: 'diamond'; principal: number }
  /** One of these diamonds is met first, and the others from there: one child for each. */
  | { rule: 'first'; diamonds: number[] }
  | { rule: 'somewhere'; principal: number }
  | { rule: 'nominal'; name: string }
  | { rule: 'cut'; cut: number }
  | { rule: 'restart'; cut: number }
  | { rule: 'serial'; relation: string; component?: number }
  /** Every way to meet the component's literals has one of these successors: one for each child. */
  | {
      rule: 'one-step';
      component?: number;
      successors: { selects: [literal: number, argument: number][]; side?: number }[];
    }
);

/**
 * A clause that follows by unit propagation; the denial of a least fixpoint and some choices that lead it round in a
 * circle; or the denial of a node's label.
 */
export type ProofStep = number[] | { circle: number[] } | { node: number };

export type LawName =
  | 'false'
  | ('false conjunct' | 'true conjuncts' | 'clash' | 'weaker' | 'repeats' | 'gather X' | 'gather F G' | 'gather G')
  | ('constant side' | 'opposite sides' | 'X sides')
  | ('timeless' | 'eventual' | 'F X' | 'F until' | 'at once' | 'unhindered' | 'same wait')
  | ('E state' | 'E or' | 'E and' | 'E ahead')
  | ('global' | 'global conjuncts' | 'global disjuncts' | 'unused binder');

/** One use of an equivalence, on the formula at a place of the problem or on its negation. */
export interface LawStep {
  law: LawName;
  at: number;
  negated?: boolean;
  /** The conjuncts that the law concerns. */
  operands?: number[];
}

export interface Refutation {
  /** What turns the problem as typed into the one that the table holds. */
  laws?: LawStep[];
  /** Set if that problem is one of CTL*, and the table holds it as LTL, or with marks in place of its E-blocks. */
  pathsAs?: 'one word' | 'marks';
  /** Which of that problem's `[*]` and `<*>` formulas have a cut in the goal, if not all do. */
  cuts?: number[];
  formulas: TableFormula[];
  paths?: TablePath[];
  /** Set if the operators of CTL are blocks too. */
  alwaysBlocks?: boolean;
  goal: number[];
  assumptions: number[];
  /** Pairs of formulas, each the negation of the other. */
  duals?: [number, number][];
  /** Variables that stand for a disjunction's being settled by one of its disjuncts. */
  choices?: [formula: number, index: number][];
  proof?: ProofStep[];
  /** The first is the root. */
  nodes: RefutationNode[];
}

export type Certificate = { model: Model } | { refutation: Refutation };

export type Check = { outcome: 'passed' } | { outcome: 'failed' | 'unchecked'; reason: string };
