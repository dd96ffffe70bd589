/**
 * The caching graph, which both engines build. A node is a sequent together with a tracker state. When a rule concludes
 * a pair that is there already, the edge goes to the old node: that is global caching, and it turns infinite branches
 * into loops. Each edge carries the tracker's priority for that step, so the graph is a parity game, which the solver
 * decides while it grows. Its players are the builder, who claims that a node is satisfiable, and the refuter.
 *
 * Invariants: nodes are numbered in the order of discovery, alike in `nodes` and in the solver's graph; a node is
 * expanded once, and its edges are in the order of its rule's conclusions; nothing is ever removed.
 */

import type { Closure, FormulaId, TraceStep } from '../closure';
import { type GameGraph, NO_CLASS, NO_EDGE, REFUTER, Solver } from '../game';
import { assert } from '../structures/assert';
import { Interner } from '../structures/interner';
import type { Deferral, TrackerPicture, TrackerState, Tracking } from '../trackers';
import type { LogicComponent } from './modal-rule';
import { decodeSequent, encodeSequent, type Sequent, spelledOut } from './sequent';
import type { Shortcuts } from './simplification';
import { type Application, type Conclusion, TextbookCalculus } from './textbook';

export const ROOT = 0;
const NO_NODE = -1;

/** Estimates of what the arrays of the graph, the solver and the run hold for each. */
const BYTES_PER_NODE = 260;
const BYTES_PER_EDGE = 50;

export interface Edge {
  target: number;
  priority: number;
}

/**
 * The engines differ in how they take a label apart, which is `expand`. For comparison, caching can be switched off: a
 * pair is then a new node unless it is its own ancestor. That *plain tree* unfolds the same game, so it has the same
 * winner.
 */
export abstract class Tableau {
  readonly solver = new Solver();
  readonly graph: GameGraph = this.solver.graph;
  readonly calculus: TextbookCalculus;
  /** The edge by which each node was first reached. Every other edge is a cache hit. */
  readonly discoveredBy: number[] = [];
  protected readonly sequents = new Interner();
  protected readonly sharedLists = new Interner();
  protected readonly nodes = new Interner();
  private readonly trackerStates = new Interner();
  /** In a plain tree: the pairs that have occurred, and the first node of each. */
  private readonly pairs = new Interner();
  private readonly firstCopies: number[] = [];
  /** For each edge to an alternative, the successor that the alternative does without. */
  private readonly replaces = new Map<number, number>();

  constructor(
    readonly closure: Closure,
    components: readonly LogicComponent[],
    readonly tracking: Tracking,
    protected readonly shortcuts: Shortcuts,
  ) {
    this.calculus = new TextbookCalculus(
      shortcuts.settlesCuts ? { ...closure, frameCuts: new Map() } : closure,
      components,
      shortcuts,
    );
    this.rootFor(this.calculus.root().sequent);
  }

  /** The formulas from which a user may pick the one to expand. */
  abstract principalsAt(node: number): FormulaId[];

  /** Is the modal rule, or a clash, all that is left? */
  abstract isState(node: number): boolean;

  /** What expanding a node would do, where that can be told without doing it. */
  abstract preview(node: number, principal?: FormulaId): Application | undefined;

  /** The rule that was applied to an expanded node. Applications are recomputed, to save memory. */
  abstract applicationAt(node: number): Application;

  abstract expand(node: number, principal?: FormulaId): void;

  get bytes(): number {
    const interned =
      this.sequents.bytes + this.sharedLists.bytes + this.trackerStates.bytes + this.nodes.bytes + this.pairs.bytes;
    return interned + BYTES_PER_NODE * this.graph.nodeCount + BYTES_PER_EDGE * this.graph.edgeCount;
  }

  get isPlainTree(): boolean {
    return this.shortcuts.plainTree === true;
  }

  get hasAlternatives(): boolean {
    return this.replaces.size > 0;
  }

  /** For each formula, the one that the rules have treated as its negation, or -1. A refutation has to list these. */
  get duals(): Int32Array {
    return this.calculus.simplifier.duals;
  }

  /** Draws what conclusions it can from the latest statuses, beyond the solver's. True if that decided a node. */
  shareVerdicts(): boolean {
    return false;
  }

  /** Decides an unexpanded node by comparing its label with decided ones, if that is possible. */
  recall(_node: number): boolean {
    return false;
  }

  /** The formulas of a lost node that its refutation needs. */
  coreOf(node: number): FormulaId[] {
    return this.sequentOf(node).label;
  }

  /** For an edge to an alternative, the node that it would replace. */
  replacedAlong(edge: number): number | undefined {
    return this.replaces.get(edge);
  }

  /** The atoms that an edge makes true, where its target's label leaves them out. */
  atomsAlong(_edge: number): FormulaId[] {
    return [];
  }

  /** The node at which a search for this sequent starts. */
  rootFor(sequent: Sequent): number {
    const { state } = this.tracking.tracker.step([], { links: [], label: sequent.label });
    return this.nodeFor(encodeSequent(sequent), state, NO_EDGE, NO_NODE);
  }

  /** Equal for nodes that differ in their tracker state alone. */
  sequentIdOf(node: number): number {
    return this.nodes.at(node, 0);
  }

  sequentOf(node: number): Sequent {
    return decodeSequent(this.codeOf(node));
  }

  pictureOf(node: number): TrackerPicture<number> {
    return this.tracking.tracker.picture(this.trackerStateOf(node));
  }

  deferral(state: number): Deferral {
    return this.tracking.automaton.deferrals[state];
  }

  /** The node that a conclusion of `node` would be, if it is in the cache; otherwise -1. */
  cached(node: number, { sequent, step }: Conclusion): number {
    const { state } = this.tracking.tracker.step(this.trackerStateOf(node), step);
    const pair = [this.sequents.find(encodeSequent(sequent)), this.trackerStates.find(state)];
    return this.isPlainTree ? this.ancestorWith(pair, node) : this.nodes.find(pair);
  }

  /**
   * Can the expansion of this node wait? An alternative is needed only once the successor that it does without has
   * proved unsatisfiable, and a state tries one alternative at a time: that of its first such successor. So a node can
   * wait if every edge to it is the edge to an alternative whose turn has not come.
   */
  isPostponed(node: number): boolean {
    const { graph, solver, replaces } = this;
    const replacesLost = (edge: number) => solver.winnerOf(replaces.get(edge) ?? -1) === REFUTER;
    for (let edge = graph.lastIncoming[node]; edge !== NO_EDGE; edge = graph.earlierIncoming[edge]) {
      if (!replaces.has(edge) || graph.edgesOf(graph.source[edge]).find(replacesLost) === edge) return false;
    }
    return node !== ROOT;
  }

  protected applyRule(node: number, application: Application): void {
    assert(!this.graph.gates[node], 'a node is expanded once');
    const firstEdge = this.graph.edgeCount;
    const edges = application.conclusions.map(({ sequent, step }, index) =>
      this.reach(node, encodeSequent(sequent), step, firstEdge + index),
    );
    const modal = application.rule === 'modal' ? application : undefined;
    for (const [successor, alternative] of modal?.shortcut ? modal.alternatives.entries() : []) {
      if (alternative !== undefined) this.replaces.set(firstEdge + alternative, edges[successor].target);
    }
    if (modal?.continuation?.kind === 'restart') {
      this.calculus.noteRestart(this.sequentOf(node), modal.continuation.cut);
      this.solver.letDecide(edges[0].target, ROOT);
    }
    this.solver.expand(node, application.gate, edges, modal?.shortcut);
  }

  protected codeOf(node: number): Int32Array {
    return spelledOut(this.sequents.get(this.sequentIdOf(node)), this.sharedLists);
  }

  protected trackerStateOf(node: number): TrackerState {
    return this.trackerStates.get(this.nodes.at(node, 1));
  }

  /** The edge from a node to a conclusion, whose node is looked up or made. `edge` is the number that it will get. */
  protected reach(from: number, sequent: ArrayLike<number>, step: TraceStep, edge: number): Edge {
    const { state, priority } = this.tracking.tracker.step(this.trackerStateOf(from), step);
    return { target: this.nodeFor(sequent, state, edge, from), priority };
  }

  /** Tells the solver of a node that was just added to `nodes`. */
  protected addNode(node: number, nodeClass: number, edge: number): void {
    const added = this.solver.addNode(nodeClass);
    assert(added === node, 'the tableau and the solver number their nodes alike');
    this.discoveredBy.push(edge);
  }

  private nodeFor(sequent: ArrayLike<number>, state: TrackerState, edge: number, from: number): number {
    const sequentId = this.sequents.intern(sequent);
    const pair = [sequentId, this.trackerStates.intern(state)];
    if (this.isPlainTree) return this.treeNodeFor(pair, edge, from);
    const node = this.nodes.intern(pair);
    if (node === this.graph.nodeCount) this.addNode(node, sequentId, edge);
    return node;
  }

  /** In a plain tree a node is in no class of the solver, so it takes no status from others with its label. */
  private treeNodeFor(pair: number[], edge: number, from: number): number {
    const ancestor = this.ancestorWith(pair, from);
    if (ancestor !== NO_NODE) return ancestor;
    const node = this.nodes.intern([...pair, edge]);
    this.firstCopies[this.pairs.intern(pair)] ??= node;
    this.addNode(node, NO_CLASS, edge);
    return node;
  }

  /**
   * The node with this pair on the branch that ends in `last`. Ancestors are older, so none lies above the first copy.
   */
  private ancestorWith(pair: number[], last: number): number {
    const first = this.firstCopies[this.pairs.find(pair)] ?? Infinity;
    for (let node = last; node >= first; node = this.graph.source[this.discoveredBy[node]] ?? NO_NODE)
      if (this.nodes.at(node, 0) === pair[0] && this.nodes.at(node, 1) === pair[1]) return node;
    return NO_NODE;
  }
}
