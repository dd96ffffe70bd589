/**
 * The model-checking game of a formula on a model, solved in full.
 *
 * Each pair of a formula of the closure and a state is a node for the reasoner's own parity game solver, with the
 * priority of its formula. The verifier's choice of a set is no node. It is a gate, which asks whether the options
 * that she wins make up a legal set.
 */

import type { Model, Structure } from '../../../core/certificate';
import type { Closure, FormulaId } from '../../../core/closure';
import { ALL_MUST_HOLD, BUILDER, type Gate, ONE_MUST_HOLD, REFUTER, Solver } from '../../../core/game';
import { type Formula, type Problem, signsOf } from '../../../core/syntax';
import { closureOf } from '../../../core/translation';
import { withMemories } from '../check/past';
import { type Offer, offerAt, type StateClaim } from './offers';

const MOST_POSITIONS = 300_000;

/** The closure of some formulas, as its `goal`, without the rules that a tableau adds for frames and nominals. */
export const plainClosure = (problem: Problem, premises: Formula[]): Closure =>
  closureOf(
    {
      ...problem,
      premises,
      conclusion: undefined,
      assumptions: [],
      axioms: [],
      converses: undefined,
      nominals: [],
      universals: [],
    },
    false,
    true,
  );

export const isTooLarge = ({ formulas, overflows }: Closure, { states }: Model): boolean =>
  overflows || formulas.length * states.length > MOST_POSITIONS;

/** The operands in which a formula is neither monotone nor antitone. The parser sees to it that they are closed. */
export function unsignedArgs({ formulas }: Closure, id: FormulaId): FormulaId[] {
  const formula = formulas[id];
  if (formula.kind !== 'modal' || formula.operator.kind !== 'other') return [];
  const signs = signsOf(formula.operator.operator).flatMap((sign) => (sign === 0 ? [sign, sign] : [sign]));
  return formula.args.filter((_, arg) => signs[arg] === 0);
}

export class Arena {
  private readonly solver = new Solver();
  private readonly model: Model;
  private readonly size: number;
  private readonly verifierWins: Uint8Array;
  private readonly solved = new Set<FormulaId>();

  constructor(
    private readonly problem: Problem,
    model: Model,
    readonly closure: Closure,
    /** Structures to use in place of a state's own. The verifier may pick a different one at each visit. */
    private readonly variants?: (state: number, component: number) => Structure[] | undefined,
  ) {
    this.model = withMemories(problem, model, closure);
    this.size = model.states.length;
    this.verifierWins = new Uint8Array(closure.formulas.length * this.size);
    for (let node = 0; node < this.verifierWins.length; node++) this.solver.graph.addNode();
    // A gate must be monotone, so where the operator is not, its operands are settled first.
    for (const id of this.reachable(closure.goal, () => true).sort((a, b) => a - b))
      this.solveFrom(unsignedArgs(closure, id));
    this.solveFrom(closure.goal);
  }

  private nodeOf = ({ formula, state }: StateClaim) => formula * this.size + state;
  private nodesOf = (ids: FormulaId[]) =>
    ids.flatMap((formula) => this.model.states.map((_, state) => this.nodeOf({ formula, state })));

  holds = (claim: StateClaim): boolean => this.verifierWins[this.nodeOf(claim)] === 1;
  offerAt = ({ formula, state }: StateClaim): Offer =>
    offerAt(this.problem, this.model, this.closure.formulas[formula], state);

  /** Options, by index, that are enough for the claim's winner, and keep to one winning strategy. */
  strategyAt(claim: StateClaim): number[] {
    const node = this.nodeOf(claim);
    return this.solver.subgames.strategyAt(node).map((edge) => edge - this.solver.graph.firstEdge[node]);
  }

  /** Where a fixpoint's body holds if its variable holds at `value`. It solves again, so `strategyAt` is wrong afterwards. */
  unfold(binder: FormulaId, value: Set<number>): Set<number> {
    const [body] = this.closure.formulas[binder].args;
    // What has a smaller id lies outside the binder, and keeps its value.
    const given = (node: number) =>
      Math.floor(node / this.size) === binder ? value.has(node % this.size) : this.verifierWins[node] === 1;
    const { subgames } = this.solver;
    subgames.solve(this.nodesOf(this.reachable([body], (id) => id > binder)), (node) =>
      given(node) ? BUILDER : REFUTER,
    );
    const isWon = (node: number) => (body > binder ? subgames.winnerOf(node) === BUILDER : given(node));
    return new Set([...this.model.states.keys()].filter((state) => isWon(this.nodeOf({ formula: body, state }))));
  }

  reachable(roots: FormulaId[], isInside: (id: FormulaId) => boolean): FormulaId[] {
    const found = new Set(roots.filter(isInside));
    for (const id of found) for (const arg of this.closure.formulas[id].args) if (isInside(arg)) found.add(arg);
    return [...found];
  }

  private gateOf(claim: StateClaim, offer: Offer): Gate {
    if (offer.picker !== 'both') return offer.picker === 'builder' ? ONE_MUST_HOLD : ALL_MUST_HOLD;
    const formula = this.closure.formulas[claim.formula];
    const variants = formula.kind === 'modal' ? this.variants?.(claim.state, formula.operator.component) : undefined;
    const settled = new Map(offer.opposites.flat().map((option) => [option, this.holds(offer.options[option])]));
    const needed = [...settled.keys()].filter((option) => settled.get(option));
    return (won) => {
      const isChosen = (option: number) => settled.get(option) ?? (option >= 0 && won.has(option));
      return needed.every(won.has) && (variants ?? [undefined]).some((structure) => offer.allows(isChosen, structure));
    };
  }

  private solveFrom(roots: FormulaId[]): void {
    const { graph, subgames } = this.solver;
    const ids = this.reachable(roots, (id) => !this.solved.has(id));
    for (const formula of ids) {
      this.solved.add(formula);
      for (let state = 0; state < this.size; state++) {
        const offer = this.offerAt({ formula, state });
        const priority = this.closure.priority[formula];
        const edges = offer.options.map((option) => ({ target: this.nodeOf(option), priority }));
        graph.expand(this.nodeOf({ formula, state }), this.gateOf({ formula, state }, offer), edges);
      }
    }
    const nodes = this.nodesOf(ids);
    subgames.solve(nodes, (node) => (this.verifierWins[node] ? BUILDER : REFUTER));
    for (const node of nodes) this.verifierWins[node] = Number(subgames.winnerOf(node) === BUILDER);
  }
}
