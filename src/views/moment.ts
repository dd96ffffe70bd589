import { type Application, ROOT, type Tableau } from '../core/calculi';
import type { Closure, FormulaId } from '../core/closure';
import { BUILDER, NO_EDGE } from '../core/game';
import { NO_NODE, type Run } from '../core/run/run';
import { printShort } from '../core/syntax';
import type { Prose } from './prose';
import { shortNamesOf } from './short-names';

export type Status = 'unexpanded' | 'undecided' | 'sat' | 'unsat';

export const STATUS_WORDS = { sat: 'satisfiable', unsat: 'unsatisfiable' } as const;

/**
 * A *moment* is a run as it stood after a given step, which is what every view is drawn from. A run never removes or
 * changes a node, so a moment copies nothing: it is the run, with the counts of nodes, edges and decisions at that step.
 */
export class Moment {
  readonly tableau: Tableau;
  readonly closure: Closure;
  readonly nodeCount: number;
  readonly edgeCount: number;

  constructor(
    readonly run: Run,
    readonly position: number,
  ) {
    this.tableau = run.tableau;
    this.closure = run.setup.closure;
    this.nodeCount = run.history.nodes[position];
    this.edgeCount = run.history.edges[position];
  }

  /** The node that this step expanded, if it expanded one. */
  get expandedNode(): number | undefined {
    const node = this.run.history.expanded[this.position];
    return node === NO_NODE ? undefined : node;
  }

  /** The nodes that this step decided. */
  get decidedNodes(): number[] {
    const { decisions } = this.run.history;
    return this.tableau.solver.decisions.slice(decisions[this.position - 1] ?? 0, decisions[this.position]);
  }

  /** Hidden alternatives are left out, at least in a graph small enough for anyone to notice. */
  get unexpandedCount(): number {
    const hidden = this.nodeCount > 2000 ? [] : [...Array(this.nodeCount).keys()].filter((node) => this.isHidden(node));
    return this.nodeCount - this.run.history.expansions[this.position] - hidden.length;
  }

  has(node: number): boolean {
    return node >= 0 && node < this.nodeCount;
  }

  isExpanded(node: number): boolean {
    return (this.run.expandedAt[node] ?? Infinity) <= this.position;
  }

  isDecided(node: number): boolean {
    return this.tableau.solver.rank[node] < this.run.history.decisions[this.position];
  }

  status(node: number): Status {
    if (this.isDecided(node)) return this.tableau.solver.winnerOf(node) === BUILDER ? 'sat' : 'unsat';
    return this.isExpanded(node) ? 'undecided' : 'unexpanded';
  }

  edgesOf(node: number): number[] {
    return this.isExpanded(node) ? this.tableau.graph.edgesOf(node) : [];
  }

  /** Does this edge lead to an alternative for a successor that has given no cause for one? */
  isDormant(edge: number): boolean {
    const successor = this.tableau.replacedAlong(edge);
    return successor !== undefined && ['unexpanded', 'sat'].includes(this.status(successor));
  }

  /** An alternative is left out of the drawing until it is expanded, or a successor that it replaces is lost. */
  isHidden(node: number): boolean {
    const { graph, hasAlternatives } = this.tableau;
    if (!hasAlternatives || node === ROOT || this.status(node) !== 'unexpanded') return false;
    for (let edge = graph.lastIncoming[node]; edge !== NO_EDGE; edge = graph.earlierIncoming[edge]) {
      const successor = this.tableau.replacedAlong(edge);
      if (edge < this.edgeCount && (successor === undefined || this.status(successor) === 'unsat')) return false;
    }
    return true;
  }

  isCacheHit(edge: number): boolean {
    return this.tableau.discoveredBy[this.tableau.graph.target[edge]] !== edge;
  }

  applicationAt(node: number): Application | undefined {
    return this.isExpanded(node) ? this.tableau.applicationAt(node) : undefined;
  }

  text(formula: FormulaId, maxLength: number): string {
    return printShort(this.closure.surface[formula], maxLength);
  }

  /** A formula as a drawing has it, where the key explains its short names. */
  drawn = (formula: FormulaId): string => shortNamesOf(this.closure).text(formula);

  /** A formula for use in a sentence. */
  say = (formula: FormulaId): Prose => [{ formula: this.text(formula, 48) }];
}
