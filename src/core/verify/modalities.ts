import type { Model, Structure } from '../certificate';
import {
  type Deep,
  type Formula,
  type FormulaOf,
  type Operator,
  operatorKey,
  type Problem,
  type Program,
  UNNAMED_RELATION,
} from '../syntax';
import type { Budget } from './checking';
import { Games } from './games';
import { automatonOf, both, complementOf, either, Kripke, type StateSet, same } from './kripke';
import { checkedLogic, satisfies } from './logics/table';
import { remembering } from './remembering';
import { scopeOf, structureAt } from './structures';

const sizeOf = (structure?: Structure) => 1 + (structure?.game?.outcomes.length ?? structure?.edges.length ?? 0);

/** The modal operations of one component of a logic, on all states of a model. */
export class Modalities {
  private readonly isMonotone: boolean;
  private readonly structures: (Structure | undefined)[];
  private readonly kripke: Kripke;
  private readonly games: Games;
  private readonly size: number;
  /** An iteration, or a long chain of one operator, changes few states from one application to the next. */
  private readonly lastApplied = new Map<string, { operands: StateSet[]; result: StateSet }>();
  private readonly predecessors: number[][] = [];

  constructor(
    private readonly problem: Problem,
    private readonly component: number,
    model: Model,
    private readonly budget: Budget,
  ) {
    this.isMonotone = checkedLogic(problem.components[component].logic).playsGames === true;
    this.structures = model.states.map((state) => structureAt(problem, component, state));
    this.kripke = new Kripke(this.structures);
    this.games = new Games(this.structures, budget);
    this.size = this.structures.reduce((sum, structure) => sum + sizeOf(structure), 0);
  }

  /** An operator, or its dual. */
  apply(operator: Operator, dual: boolean, operands: StateSet[]): StateSet {
    const { agents, components } = this.problem;
    this.budget.spend(this.size, 'evaluating a modality in the model');
    const extensions = operands.map((set) => (state: number) => (set[state] === 1) !== dual);
    const key = operatorKey(operator, dual);
    const last = this.lastApplied.get(key);
    const result = last?.result.slice() ?? new Uint8Array(this.structures.length);
    for (const state of last ? this.statesAffected(last.operands, operands) : result.keys()) {
      const structure = this.structures[state];
      this.budget.spend(40 * sizeOf(structure), 'evaluating a modality in the model');
      result[state] = Number(
        structure !== undefined &&
          satisfies(structure, components[this.component].logic, agents, operator, extensions) !== dual,
      );
    }
    this.lastApplied.set(key, { operands, result });
    return result;
  }

  /** The states with a successor at which some operand has changed. */
  private statesAffected(before: StateSet[], after: StateSet[]): Set<number> {
    if (this.predecessors.length === 0) {
      for (const _ of this.structures) this.predecessors.push([]);
      for (const [state, structure] of this.structures.entries())
        for (const successor of structure ? scopeOf(structure) : []) this.predecessors[successor].push(state);
    }
    const affected = new Set<number>();
    for (const [index, set] of after.entries()) {
      for (let state = 0; state < set.length; state++)
        if (set[state] !== before[index][state])
          for (const predecessor of this.predecessors[state]) affected.add(predecessor);
    }
    return affected;
  }

  /** The diamond of one relation. */
  readonly someSuccessor = remembering((target, relation: string) => {
    if (this.isMonotone) return this.games.step(relation, target);
    this.budget.spend(50 + this.size, 'running a program in the model');
    return this.kripke.someSuccessor(relation, target);
  });

  /** Its box. */
  readonly everySuccessor = remembering((target, relation: string) => {
    if (this.isMonotone) return complementOf(this.games.step(relation, complementOf(target)));
    this.budget.spend(50 + this.size, 'running a program in the model');
    return this.kripke.everySuccessor(relation, target);
  });

  *diamond(program: Program, target: StateSet, test: (condition: Formula) => Deep<StateSet>): Deep<StateSet> {
    if (this.isMonotone) return yield* this.games.force(program, target, test);
    const automaton = yield* automatonOf(program, test);
    this.budget.spend(100 + (1 + automaton.length) * this.size, 'running a program in the model');
    return this.kripke.someRun(automaton, target);
  }

  /** AX and EX, or with a coalition `<<C>>X` and `[[C]]X`. */
  next(everyPath: boolean, { coalition }: FormulaOf<'quantified'>, target: StateSet): StateSet {
    if (coalition) return this.apply(coalition, !everyPath, [target]);
    return (everyPath ? this.everySuccessor : this.someSuccessor)(target, UNNAMED_RELATION);
  }

  /** The least set that holds `target`, and each state of `guard` whose `next` it is in. */
  until(everyPath: boolean, formula: FormulaOf<'quantified'>, guard: StateSet, target: StateSet): StateSet {
    this.budget.spend(this.size, 'evaluating an until in the model');
    if (!formula.coalition && !this.isMonotone) return this.kripke.until(everyPath, guard, target);
    for (let value = target; ; ) {
      const next = either(target, both(guard, this.next(everyPath, formula, value)));
      if (same(next, value)) return value;
      value = next;
    }
  }
}
