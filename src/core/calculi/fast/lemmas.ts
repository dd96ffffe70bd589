import type { FormulaId } from '../../closure';
import { REFUTER, type Solver } from '../../game';
import { assert } from '../../structures/assert';
import type { KripkeStep } from './kripke-step';
import type { Core, Lemma, Saturator } from './saturator';

const CONFLICTS_FOR_A_CORE = 1000;

/** What learning needs to know of the graph. */
export interface LearnedFrom {
  solver: Solver;
  /** The sort and the label of a state that is no alternative. */
  plainStateAt(node: number): { sort: number; label: Int32Array } | undefined;
  labelOf(node: number): Int32Array;
  casesOf(head: number): { edges: number[] };
}

/**
 * A lost state teaches the SAT solver a clause, a *lemma*, so that no later saturation of any label contains it. In K
 * the lemma has only the diamond and the boxes to blame.
 */
export class Lemmas {
  /** For the heads of lost labels, the part that is to blame. */
  readonly cores = new Map<number, Core>();
  private decisionsSeen = 0;

  constructor(
    private readonly tableau: LearnedFrom,
    private readonly saturator: Saturator,
    private readonly kripke: KripkeStep | undefined,
  ) {}

  learnFromLostStates(): void {
    const { solver } = this.tableau;
    for (; this.decisionsSeen < solver.decisions.length; this.decisionsSeen++) {
      const node = solver.decisions[this.decisionsSeen];
      if (solver.winnerOf(node) !== REFUTER || solver.causes[node] === 'shared') continue;
      const state = this.tableau.plainStateAt(node);
      if (state) this.saturator.learn(this.lemmaFrom(node, state.label), state.sort);
    }
  }

  /** In K, a state is lost by one diamond and the boxes that give its successor's core. */
  private lemmaFrom(node: number, state: Int32Array): Lemma {
    const { kripke, tableau } = this;
    if (!kripke) return { node, label: [...state] };
    const { solver } = tableau;
    const { formulas, assumptions } = this.saturator.encoding.closure;
    const { edge, diamond, relation } = kripke.beatenAt(solver, node, state);
    const successor = solver.prover(solver.graph.target[edge]);
    const core = this.satCoreOf(successor, solver.rank[node]);
    const missing = new Set(core?.label ?? tableau.labelOf(successor));
    const needed = (literal: FormulaId) => {
      const before = missing.size;
      for (const arg of formulas[literal].args) missing.delete(arg);
      return missing.size < before;
    };
    if (diamond >= 0) needed(diamond);
    const label: FormulaId[] = [];
    for (let index = 0; index < state.length; index++) {
      const id = state[index];
      if (id === diamond || (missing.size > 0 && kripke.reaches(id, diamond, relation) && needed(id))) label.push(id);
    }
    assert(missing.size <= assumptions.length, 'a core comes from modal formulas and assumptions');
    return { node, label, successor: { diamond, relation: kripke.relations[relation], node: successor, core } };
  }

  /**
   * The part of a lost label that is to blame, if the SAT solver can tell. It can once every state of the label has
   * become a lemma, which is so if they were all decided `before` the state that is now being learned from.
   */
  private satCoreOf(head: number, before: number): Core | undefined {
    const { saturator, tableau, cores } = this;
    const { solver } = tableau;
    const isLearned = (edge: number) => solver.rank[solver.prover(solver.graph.target[edge])] < before;
    if (cores.has(head) || !tableau.casesOf(head).edges.every(isLearned)) return cores.get(head);
    const label = tableau.labelOf(head);
    saturator.begin(label, 0, []);
    if (saturator.next(CONFLICTS_FOR_A_CORE) === false)
      cores.set(head, { ...saturator.exhaustion, label: saturator.coreOf(label) });
    return cores.get(head);
  }
}
