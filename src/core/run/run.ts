import { FastTableau, ROOT, type Tableau, TextbookTableau } from '../calculi';
import { BUILDER } from '../game';
import { Inconclusive } from '../numbers';
import { Frontier } from './frontier';
import { type Budget, isRevisedFast } from './method';
import type { Move } from './moves';
import type { Setup } from './setup';

export type Verdict = 'sat' | 'unsat' | 'valid' | 'invalid';

/** Adaptive propagation solves loops after every expansion up to this many, which covers what a class can watch. */
const EAGER_EXPANSIONS = 200;

export const NO_NODE = -1;

/**
 * A tableau and the steps that made it. Nothing is ever removed from a tableau, so its state after any step is a
 * prefix, given by a few counts; that is all the timeline needs.
 */
export class Run {
  readonly tableau: Tableau;
  readonly moves: Move[] = [];
  /** Indexed by step, where step 0 is the start. */
  readonly history = {
    /** The node that the step expanded; `NO_NODE` for a propagation. */
    expanded: [NO_NODE],
    nodes: [1],
    expansions: [0],
    edges: [0],
    decisions: [0],
  };
  /** The step at which each expanded node was expanded. */
  readonly expandedAt: (number | undefined)[] = [undefined];
  private readonly frontier: Frontier;
  private expansions = 0;
  private loopsDueAt = 1;

  constructor(readonly setup: Setup) {
    const { closure, components, tracking, method, problem } = setup;
    this.tableau =
      method.engine === 'fast'
        ? new FastTableau(closure, components, tracking, problem, isRevisedFast(method))
        : new TextbookTableau(closure, components, tracking, {
            simplification: method.simplification === 'on',
            semanticBranching: method.semanticBranching === 'on',
            backjumping: method.backjumping === 'on',
            subsetCaching: method.subsetCaching === 'on' && method.caching === 'on',
            plainTree: method.caching === 'off',
          });
    this.frontier = new Frontier(this.tableau, method);
  }

  get length(): number {
    return this.history.nodes.length - 1;
  }

  /** The solver's answer. It is unchecked until `certify` has run. */
  get verdict(): Verdict | undefined {
    const winner = this.tableau.solver.winnerOf(ROOT);
    if (winner === undefined) return undefined;
    if (this.setup.problem.conclusion) return winner === BUILDER ? 'invalid' : 'valid';
    return winner === BUILDER ? 'sat' : 'unsat';
  }

  /** Which limit the run has reached, if any. */
  exceeds({ nodes, megabytes }: Budget): string | undefined {
    if (this.tableau.graph.nodeCount >= nodes)
      return `The run reached its budget of ${nodes.toLocaleString('en')} nodes.`;
    if (this.tableau.bytes >= megabytes * 2 ** 20)
      return `The run reached its budget of ${megabytes.toLocaleString('en')} MB.`;
    return undefined;
  }

  /**
   * One automatic step: solving the loops, if that is due and decides something; otherwise one expansion and what
   * follows from it at once. False if `goal` is already decided. Shared links replay through this: do not change it.
   */
  step(goal = ROOT): boolean {
    const { solver } = this.tableau;
    if (!this.has(goal) || solver.winnerOf(goal) !== undefined) return false;
    const { propagation, worklist, engine } = this.setup.method;
    this.frontier.aimAt(goal);
    const due = this.frontier.peek() === undefined || (propagation !== 'once' && this.expansions >= this.loopsDueAt);
    let node = NO_NODE;
    if (!due || !this.solveLoops()) {
      const next = this.frontier.peek() ?? this.frontier.resumePostponed() ?? stuck();
      if (!this.tableau.recall(next)) node = next;
      if (node !== NO_NODE) this.grow(node);
      if (propagation !== 'once' && (worklist === 'on' || engine === 'fast')) {
        do solver.propagateLocally();
        while (this.tableau.shareVerdicts());
      }
      this.frontier.dropDecided();
    }
    const last = this.moves.at(-1);
    if (last?.kind === 'auto' && (last.from ?? ROOT) === goal) last.steps++;
    else this.moves.push(goal === ROOT ? { kind: 'auto', steps: 1 } : { kind: 'auto', steps: 1, from: goal });
    this.record(node);
    return true;
  }

  /** Applies a rule by hand, which changes no status. False if the rule does not apply there. */
  expand(node: number, formula?: number): boolean {
    const { tableau } = this;
    if (!this.has(node) || tableau.graph.gates[node]) return false;
    const sequent = tableau.sequentOf(node);
    const principals = tableau.principalsAt(node);
    const principal = formula === undefined ? undefined : sequent.label[formula];
    if (formula === undefined ? principals.length > 0 : !principals.includes(principal ?? -1)) return false;
    this.grow(node, principal);
    this.loopsDueAt = this.expansions;
    this.moves.push(formula === undefined ? { kind: 'expand', node } : { kind: 'expand', node, formula });
    this.record(node);
    return true;
  }

  propagate(): void {
    this.solveLoops();
    this.moves.push({ kind: 'propagate' });
    this.record(NO_NODE);
  }

  /** Makes the moves, pausing after each step. False if it had to stop at one that does not apply. */
  *replay(moves: readonly Move[]): Generator<void, boolean, void> {
    for (const move of moves) {
      for (let count = move.kind === 'auto' ? move.steps : 1; count > 0; count--) {
        if (move.kind === 'propagate') this.propagate();
        else if (!(move.kind === 'auto' ? this.step(move.from) : this.expand(move.node, move.formula))) return false;
        yield;
      }
    }
    return true;
  }

  private has(node: number): boolean {
    return Number.isInteger(node) && node >= 0 && node < this.tableau.graph.nodeCount;
  }

  private grow(node: number, principal?: number): void {
    if (this.setup.refusal) throw new Inconclusive(this.setup.refusal);
    this.tableau.expand(node, principal);
    while (this.expandedAt.length < this.tableau.graph.nodeCount) this.expandedAt.push(undefined);
    this.expandedAt[node] = this.length + 1;
    this.expansions++;
    this.frontier.expanded(node);
  }

  /** Solving costs about one visit to each undecided node, so waiting in proportion keeps the total linear. */
  private solveLoops(): boolean {
    const { solver } = this.tableau;
    const before = solver.decisions.length;
    let undecided: number;
    do undecided = solver.propagateFully();
    while (this.tableau.shareVerdicts());
    const { propagation, engine } = this.setup.method;
    const eager = propagation === 'each-step' || (engine === 'textbook' && this.expansions < EAGER_EXPANSIONS);
    this.loopsDueAt = this.expansions + (eager ? 1 : 1 + undecided);
    this.frontier.sweep();
    return solver.decisions.length > before;
  }

  private record(expanded: number): void {
    const { history, tableau } = this;
    history.expanded.push(expanded);
    history.nodes.push(tableau.graph.nodeCount);
    history.expansions.push(this.expansions);
    history.edges.push(tableau.graph.edgeCount);
    history.decisions.push(tableau.solver.decisions.length);
  }
}

function stuck(): never {
  throw new Error('The graph is fully expanded, yet the solver left its root undecided.');
}
