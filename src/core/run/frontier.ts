import FlatQueue from 'flatqueue';
import { ROOT, type Tableau } from '../calculi';
import { missingMoves, NO_EDGE, REFUTER, type Solver } from '../game';
import { isRevisedFast, type Method } from './method';

/**
 * Depth-first, the fast engine gives one expansion in this many, a *glance*, to the node nearest the root. A refutation
 * there is then found even while the search is deep in something that never ends. From revision 2, every other glance
 * goes to the oldest successor that the depth-first search has passed by, which may fail at once however deep it lies.
 */
const GLANCE_INTERVAL = 8;

/**
 * The unexpanded nodes that can still matter to the goal, in the order of expansion. A node is needed while it is
 * undecided and an edge from a needed node leads to it. Counting those edges misses loops that only need each other,
 * so `sweep` starts afresh from the goal.
 */
export class Frontier {
  goal = ROOT;
  private readonly solver: Solver;
  private readonly queue = new FlatQueue<number>();
  /** The same nodes by depth, for glances. */
  private readonly nearest?: FlatQueue<number>;
  private readonly passedBy?: FlatQueue<number>;
  private readonly depths = [0];
  /**
   * The place in the queue of each node that a glance expanded. Its successors get the same place, not the front, so
   * that the depth-first search goes on where it was.
   */
  private readonly glanced = new Map<number, number>();
  /** For each node, the number of edges to it from needed nodes; 0 if it is not needed itself. */
  private readonly support: number[] = [];
  /** The nodes that have had support since the last restart. */
  private supported: number[] = [];
  private readonly resumed = new Set<number>();
  private expansions = 0;
  private decisionsSeen = 0;
  private decisionsAtSweep = 0;

  constructor(
    private readonly tableau: Tableau,
    private readonly method: Method,
  ) {
    this.solver = tableau.solver;
    if (method.engine === 'fast' && method.order === 'depth-first') this.nearest = new FlatQueue();
    if (this.nearest && isRevisedFast(method)) this.passedBy = new FlatQueue();
    this.gain([ROOT]);
  }

  aimAt(goal: number): void {
    if (goal === this.goal) return;
    this.goal = goal;
    this.restart();
  }

  sweep(): void {
    if (this.decisionsAtSweep < this.solver.decisions.length) this.restart();
  }

  /** To be called right after an expansion, before anything is decided. */
  expanded(node: number): void {
    if (this.glances && node !== this.queue.peek()) this.glanced.set(node, this.turnOf(node));
    this.expansions++;
    this.resumed.delete(node);
    if (this.support[node]) this.gain(this.solver.graph.successorsOf(node));
  }

  /** To be called after each propagation. */
  dropDecided(): void {
    const { decisions, graph } = this.solver;
    const { support } = this;
    if (this.decisionsSeen === decisions.length) return;
    const dropped = decisions.slice(this.decisionsSeen).filter((node) => support[node]);
    this.decisionsSeen = decisions.length;
    for (const node of dropped) support[node] = 0;
    if (this.method.engine === 'fast') for (const node of dropped) this.requeueReserves(node);
    for (const node of dropped)
      for (const target of graph.successorsOf(node))
        if (support[target] && --support[target] === 0) dropped.push(target);
  }

  peek(): number | undefined {
    const next = this.firstDueIn(this.queue);
    if (!this.nearest || !this.glances) return next;
    const looksAside = this.expansions % (2 * GLANCE_INTERVAL) > GLANCE_INTERVAL;
    return (
      (looksAside && this.passedBy ? this.firstDueIn(this.passedBy) : undefined) ??
      this.firstDueIn(this.nearest) ??
      next
    );
  }

  /**
   * For when every unexpanded node is postponed, because the node that it stands behind is on an undecided loop. Trying
   * them all would be far too many, so only those are resumed that the refuter would need to win the loop.
   */
  resumePostponed(): number | undefined {
    for (const node of missingMoves(this.solver, this.goal)) {
      this.resumed.add(node);
      this.enqueue(node);
    }
    return this.peek();
  }

  private get glances(): boolean {
    return this.nearest !== undefined && this.expansions % GLANCE_INTERVAL === GLANCE_INTERVAL - 1;
  }

  private firstDueIn(queue: FlatQueue<number>): number | undefined {
    for (let node = queue.peek(); node !== undefined; node = queue.peek()) {
      if (
        this.support[node] &&
        !this.solver.graph.gates[node] &&
        (node === this.goal || this.resumed.has(node) || !this.tableau.isPostponed(node))
      )
        return node;
      queue.pop();
    }
    return undefined;
  }

  /** When a saturation is lost, the reserve behind it may be needed. It is its parent's last successor. */
  private requeueReserves(node: number): void {
    const { graph } = this.solver;
    if (this.solver.winnerOf(node) !== REFUTER) return;
    for (let edge = graph.lastIncoming[node]; edge !== NO_EDGE; edge = graph.earlierIncoming[edge]) {
      const source = graph.source[edge];
      const last = graph.target[graph.firstEdge[source] + graph.degree[source] - 1];
      if (this.support[source] && !graph.gates[last]) this.enqueue(last);
    }
  }

  private restart(): void {
    this.decisionsSeen = this.solver.decisions.length;
    this.decisionsAtSweep = this.decisionsSeen;
    for (const node of this.supported) this.support[node] = 0;
    this.supported = [];
    this.queue.clear();
    this.nearest?.clear();
    this.passedBy?.clear();
    this.gain([this.goal]);
  }

  private gain(targets: number[]): void {
    const { graph } = this.solver;
    for (const node of targets) {
      if (this.solver.winnerOf(node) !== undefined) continue;
      while (this.support.length <= node) this.support.push(0);
      const support = this.support[node]++;
      if (support === 0) this.supported.push(node);
      if (!graph.gates[node]) this.enqueue(node);
      else if (support === 0) for (const target of graph.successorsOf(node)) targets.push(target);
    }
  }

  private enqueue(node: number): void {
    this.queue.push(node, this.turnOf(node));
    if (!this.nearest) return;
    const { depths, tableau } = this;
    while (depths.length <= node) depths.push(depths[tableau.graph.source[tableau.discoveredBy[depths.length]]] + 1);
    this.nearest.push(node, depths[node]);
    const parent = tableau.graph.source[tableau.discoveredBy[node]];
    if (this.passedBy && parent !== undefined && !this.glanced.has(parent) && tableau.isState(parent))
      this.passedBy.push(node, node);
  }

  /** Breadth-first: the oldest node. Depth-first: the one reached last, and of siblings the leftmost. */
  private turnOf(node: number): number {
    const { graph } = this.solver;
    const edge = graph.lastIncoming[node];
    if (this.method.order === 'breadth-first' || edge === NO_EDGE) return node;
    const parent = graph.source[edge];
    return this.glanced.get(parent) ?? edge - 2 * graph.firstEdge[parent] - graph.degree[parent];
  }
}
