/**
 * The textbook engine: each node applies one rule of `textbook.ts` to one formula. The rest of this file is two
 * optional shortcuts from Hausmann's “Optimizing Coalgebraic Modal Logic Reasoning”.
 *
 * Backjumping: the *core* of an unsatisfiable node is the part of its label that the refutation uses. If a parent has
 * that whole core already, its own case split was irrelevant, and it is unsatisfiable without trying the other cases.
 * Subset caching: see `label-cache.ts`.
 *
 * Invariant: a core is unsatisfiable by itself. Where that is in doubt, as on a loop, the core is the whole label.
 */

import type { FormulaId } from '../closure';
import { hasUniversalModality, sendsDemandsBack } from '../closure';
import { BUILDER, NO_EDGE, REFUTER } from '../game';
import { assert } from '../structures/assert';
import { LabelCache } from './label-cache';
import { inLabel, type Sequent } from './sequent';
import { Tableau } from './tableau';
import type { Application } from './textbook';

/** Is the sequent just a label? Only then does its status say something of other nodes with those formulas. */
const isPlain = ({ expanded, avoided, circle }: Sequent) =>
  expanded.size + avoided.length === 0 && circle === undefined;

export class TextbookTableau extends Tableau {
  private readonly principals: (FormulaId | undefined)[] = [];
  private readonly cores = new Map<number, FormulaId[]>();
  private readonly labels = this.shortcuts.subsetCaching
    ? new LabelCache(this.closure.formulas.length, 1 + Math.max(...this.calculus.components.map(({ sort }) => sort)))
    : undefined;
  /** Does a successor depend on more than the modal formulas that ask for it? */
  private readonly isGlobal = sendsDemandsBack(this.closure) || hasUniversalModality(this.closure);
  private decisionsSeen = 0;

  principalsAt(node: number): FormulaId[] {
    return this.calculus.principals(this.sequentOf(node));
  }

  isState(node: number): boolean {
    return this.principalsAt(node).length === 0;
  }

  preview(node: number, principal?: FormulaId): Application {
    return this.calculus.apply(this.sequentOf(node), principal);
  }

  applicationAt(node: number): Application {
    return this.preview(node, this.principals[node]);
  }

  expand(node: number, principal?: FormulaId): void {
    const application = this.preview(node, principal);
    while (this.principals.length <= node) this.principals.push(undefined);
    if (application.rule === 'local') this.principals[node] = application.principal;
    this.applyRule(node, application);
  }

  override coreOf(node: number): FormulaId[] {
    return this.cores.get(this.solver.prover(node)) ?? super.coreOf(this.solver.prover(node));
  }

  override recall(node: number): boolean {
    const sequent = this.labels && this.sequentOf(node);
    const other = sequent && isPlain(sequent) ? this.labels?.find(sequent.label, sequent.sort) : undefined;
    if (other !== undefined) this.solver.decideLike(node, other);
    return other !== undefined;
  }

  override shareVerdicts(): boolean {
    const { solver, labels, shortcuts } = this;
    const before = solver.decisions.length;
    for (; (labels || shortcuts.backjumping) && this.decisionsSeen < before; this.decisionsSeen++) {
      const node = solver.decisions[this.decisionsSeen];
      const sequent = this.sequentOf(node);
      if (!isPlain(sequent)) continue;
      if (solver.winnerOf(node) === BUILDER) {
        if (!this.isGlobal && solver.prover(node) === node) labels?.addWon(node, sequent.label, sequent.sort);
        continue;
      }
      if (shortcuts.backjumping) this.jumpBackFrom(node, sequent);
      if (solver.prover(node) === node) labels?.addLost(node, this.coreOf(node), sequent.sort);
    }
    return solver.decisions.length > before;
  }

  /** A node that has all that its child's refutation needs is lost as well, whatever its other branches would bring. */
  private jumpBackFrom(node: number, { label, sort }: Sequent): void {
    const { solver, graph } = this;
    // A trace may pass through any formula of a loop, so there the whole label is to blame.
    if (solver.causes[node] === 'edges') this.cores.set(node, this.blame(node, label));
    const core = this.coreOf(node);
    for (let edge = graph.lastIncoming[node]; edge !== NO_EDGE; edge = graph.earlierIncoming[edge]) {
      const parent = graph.source[edge];
      const isSettled = solver.rank[parent] < solver.rank[node] || (solver.causes[parent] ?? 'edges') !== 'edges';
      if (isSettled || this.principals[parent] === undefined) continue;
      const sequent = this.sequentOf(parent);
      if (isPlain(sequent) && sequent.sort === sort && core.every((id) => inLabel(sequent.label, id)))
        solver.decideLike(parent, node);
    }
  }

  /** The core of a node that is lost by its edges, from the cores of its children. */
  private blame(node: number, label: FormulaId[]): FormulaId[] {
    const { graph, solver } = this;
    assert(solver.winnerOf(node) === REFUTER, 'only a lost node has a core');
    const application = this.applicationAt(node);
    const children = solver
      .strategyAt(node)
      .map((edge) => ({ index: edge - graph.firstEdge[node], core: this.coreOf(graph.target[edge]) }));
    if (application.rule === 'clash') return label.filter((id) => application.formulas.includes(id));
    if (application.rule === 'local') {
      const { principal, conclusions, cases } = application;
      const { kind, args } = this.closure.formulas[principal];
      if ((kind === 'or' && cases.length < args.length) || !conclusions.every(({ sequent }) => isPlain(sequent)))
        return label;
      const inherited = children.flatMap(({ index, core }) =>
        core.filter((id) => !conclusions[index].step.links.some(({ to }) => to === id)),
      );
      const blamed = new Set([principal, ...inherited]);
      return label.filter((id) => blamed.has(id));
    }
    if (application.rule !== 'modal' || this.isGlobal) return label;
    const { relational, selection = [] } = (children.length > 0 && application.successors.at(children[0].index)) || {};
    if (!relational || application.parts.length > 1)
      return label.filter((id) => this.closure.formulas[id].kind === 'modal');
    const blamed = new Set(
      selection.filter(({ argument }) => children[0].core.includes(argument)).map(({ literal }) => literal),
    );
    return label.filter((id) => blamed.has(id) || id === relational.demandedBy);
  }
}
