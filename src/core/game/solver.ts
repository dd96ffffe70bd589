import { assert } from '../structures/assert';
import { cyclicComponents } from '../structures/components';
import { BUILDER, GameGraph, type Gate, NO_EDGE, opponentOf, type Player, REFUTER } from './graph';
import { Zielonka } from './zielonka';

/** Why a node was decided: by its own edges, by solving loops, or by sharing the status of an earlier node. */
export type Cause = 'edges' | 'loop' | 'shared';

const UNDECIDED = Number.POSITIVE_INFINITY;
const NO_NODE = -1;
/** A node with more edges than this counts as that many nodes. */
const WIDE = 1000;

/** For a node that is in no class, and so shares no status. */
export const NO_CLASS = -1;

/**
 * Decides nodes of a game while it grows. A node is decided only if its winner wins however the unexpanded nodes turn
 * out, so a decision is never taken back. The caller may put nodes into a *class* if it knows that they
 * have the same winner, as nodes with one label do; the first of them to be decided then decides the others.
 */
export class Solver {
  readonly graph = new GameGraph();
  readonly subgames = new Zielonka(this.graph);
  /** The decided nodes, in the order of their decision. */
  readonly decisions: number[] = [];
  /** A node's place in `decisions`; infinite while it is undecided. */
  readonly rank: number[] = [];
  readonly causes: (Cause | undefined)[] = [];
  private readonly winners: (Player | undefined)[] = [];
  private readonly held: [number[], number[]] = [[], []];
  private readonly shortcuts = new Map<number, Gate>();
  private readonly goalOf = new Map<number, number>();
  private readonly provedBy = new Map<number, number>();
  private readonly classOf: number[] = [];
  private readonly earlierInClass: number[] = [];
  private readonly latestOfClass: number[] = [];
  private readonly firstDecidedOfClass: number[] = [];
  private worklist: number[] = [];
  private openNodes: number[] = [];

  /** Classes must be numbered 0, 1, 2… in the order of their first node. */
  addNode(nodeClass: number): number {
    const node = this.graph.addNode();
    if (nodeClass === this.latestOfClass.length) {
      this.latestOfClass.push(NO_NODE);
      this.firstDecidedOfClass.push(NO_NODE);
    }
    this.classOf.push(nodeClass);
    this.earlierInClass.push(nodeClass === NO_CLASS ? NO_NODE : this.latestOfClass[nodeClass]);
    if (nodeClass !== NO_CLASS) this.latestOfClass[nodeClass] = node;
    this.rank.push(UNDECIDED);
    this.winners.push(undefined);
    this.causes.push(undefined);
    for (const counts of this.held) counts.push(0);
    if (this.decidedInClassOf(node) !== NO_NODE) this.worklist.push(node);
    return node;
  }

  /** `shortcut` is a condition that is known to imply the gate in the end, and so may decide the node earlier. */
  expand(node: number, gate: Gate, edges: readonly { target: number; priority: number }[], shortcut?: Gate): void {
    if (shortcut) this.shortcuts.set(node, shortcut);
    this.graph.expand(node, gate, edges);
    for (const { target } of edges) {
      const winner = this.winners[target];
      if (winner !== undefined) this.held[winner][node]++;
    }
    this.worklist.push(node);
    this.openNodes.push(node);
  }

  /** Declares that if the builder wins `node`, that proves `goal` too, whatever lies between. */
  letDecide(node: number, goal: number): void {
    this.goalOf.set(node, goal);
  }

  /**
   * Gives a node the status of a decided one, whose strategy then proves both. The node may have that status already.
   */
  decideLike(node: number, other: number): void {
    this.provedBy.set(node, this.prover(other));
    if (this.winners[node] === undefined) this.decide(node, this.winners[other] ?? BUILDER, 'shared');
    else this.causes[node] = 'shared';
  }

  winnerOf(node: number): Player | undefined {
    return this.winners[node];
  }

  /** The node whose strategy proves this one's status: itself, or the node that it took its status from. */
  prover(node: number): number {
    if (this.causes[node] !== 'shared') return node;
    return this.prover(this.provedBy.get(node) ?? this.decidedInClassOf(node));
  }

  /** Edges that suffice for the winner of a node that is its own prover. */
  strategyAt(node: number): number[] {
    const { graph, rank, winners } = this;
    const wonBefore = (target: number) => winners[target] === winners[node] && rank[target] < rank[node];
    if (this.causes[node] === 'loop') return this.subgames.strategyAt(node);
    return graph.edgesOf(node).filter((edge) => wonBefore(graph.target[edge]));
  }

  /** Decides what follows without looking at loops. */
  propagateLocally(): void {
    for (const node of this.worklist) {
      if (this.winners[node] !== undefined) continue;
      const decided = this.decidedInClassOf(node);
      if (this.winsByEdges(node, BUILDER)) this.decide(node, BUILDER, 'edges');
      else if (this.winsByEdges(node, REFUTER)) this.decide(node, REFUTER, 'edges');
      else if (decided !== NO_NODE) this.decide(node, this.winners[decided] ?? BUILDER, 'shared');
    }
    this.worklist = [];
  }

  /** Decides everything that can be decided, and returns what doing so again would cost, in undecided nodes. */
  propagateFully(): number {
    const { graph, winners } = this;
    const isOpen = (node: number) => winners[node] === undefined && graph.gates[node] !== undefined;
    const openSuccessors = (node: number) => {
      const open: number[] = [];
      for (let edge = graph.firstEdge[node], end = edge + graph.degree[node]; edge < end; edge++)
        if (isOpen(graph.target[edge])) open.push(graph.target[edge]);
      return open;
    };
    this.propagateLocally();
    // A shared status can decide a node in a component that was already passed, so repeat until nothing changes.
    for (let before = -1; before < this.decisions.length; ) {
      before = this.decisions.length;
      this.openNodes = this.openNodes.filter(isOpen);
      for (const component of cyclicComponents(this.openNodes, openSuccessors)) {
        this.solveLoops(component.filter(isOpen), BUILDER);
        this.solveLoops(component.filter(isOpen), REFUTER);
      }
    }
    return this.openNodes.reduce((cost, node) => cost + (graph.degree[node] > WIDE ? graph.degree[node] : 1), 0);
  }

  /** Decides the nodes that the player wins even if every undecided exit goes to the opponent. */
  private solveLoops(nodes: number[], player: Player): void {
    const exitWinner = (target: number) => this.winners[target] ?? opponentOf(player);
    this.subgames.solve(nodes, exitWinner);
    for (const node of nodes)
      if (this.subgames.winnerOf(node) === player && this.winners[node] === undefined)
        this.decide(node, player, 'loop');
    this.propagateLocally();
  }

  private decidedInClassOf(node: number): number {
    return this.classOf[node] === NO_CLASS ? NO_NODE : this.firstDecidedOfClass[this.classOf[node]];
  }

  private winsByEdges(node: number, player: Player): boolean {
    const { graph } = this;
    const [count, holds] = [this.held[player][node], (edge: number) => this.winners[graph.target[edge]] === player];
    const shortcut = player === BUILDER ? this.shortcuts.get(node) : undefined;
    return (
      shortcut?.({ count, total: graph.degree[node], has: (index) => holds(graph.firstEdge[node] + index) }) ||
      graph.suffices(node, player, count, holds)
    );
  }

  private decide(node: number, winner: Player, cause: Cause): void {
    const { graph } = this;
    assert(this.winners[node] === undefined, 'a node is decided once');
    this.winners[node] = winner;
    this.causes[node] = cause;
    this.rank[node] = this.decisions.push(node) - 1;
    for (let edge = graph.lastIncoming[node]; edge !== NO_EDGE; edge = graph.earlierIncoming[edge]) {
      this.held[winner][graph.source[edge]]++;
      this.worklist.push(graph.source[edge]);
    }
    const goal = winner === BUILDER ? this.goalOf.get(node) : undefined;
    if (goal !== undefined && this.winners[goal] === undefined) this.decideLike(goal, node);
    const nodeClass = this.classOf[node];
    if (nodeClass === NO_CLASS || this.firstDecidedOfClass[nodeClass] !== NO_NODE) return;
    this.firstDecidedOfClass[nodeClass] = node;
    for (let member = this.latestOfClass[nodeClass]; member !== NO_NODE; member = this.earlierInClass[member])
      this.worklist.push(member);
  }
}
