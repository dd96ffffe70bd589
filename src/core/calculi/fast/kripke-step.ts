import type { Closure, FormulaId } from '../../closure';
import { hasUniversalModality, sendsDemandsBack } from '../../closure';
import type { Solver } from '../../game';
import { LOGICS } from '../../logics';
import type { LogicComponent } from '../modal-rule';

const ANY = -1;
const NO_DIAMOND = -1;

/**
 * A fast path for the modal rule of K and KD. It reads the successors straight off the label, with no one-step problem
 * and no objects. The views and the witness use the general rule instead, so both must give the same successors in the
 * same order: one for each diamond, then one for each serial relation that has none.
 */
export class KripkeStep {
  private readonly relationOf: Int32Array;
  private readonly isBox: Uint8Array;
  /** The arguments of modal formula f are those from `firstArgument[f]` up to `firstArgument[f + 1]`. */
  private readonly firstArgument: Int32Array;
  private readonly argument: FormulaId[] = [];
  /** The last round of `boxedAlong` that met each formula. `true` counts as met for ever, since no label has it. */
  private readonly seen: Int32Array;
  private readonly scratch: Int32Array;
  private round = 0;

  /**
   * Nominals, a frame's rule, special witnesses and the universal modality add to the rule, and other logics have their
   * own. Cuts add to it unless the saturations have made them.
   */
  static suits(closure: Closure, components: readonly LogicComponent[], settlesCuts: boolean): boolean {
    const looksBack = settlesCuts ? closure.nominals.length > 0 || closure.frameRule : sendsDemandsBack(closure);
    const isPlain = !looksBack && !hasUniversalModality(closure) && closure.witnessFacts.size === 0;
    return isPlain && components.length === 1 && LOGICS[components[0].logic].isRelational === true;
  }

  constructor(
    private readonly closure: Closure,
    readonly relations: readonly string[],
    private readonly serial: boolean,
  ) {
    const { formulas } = closure;
    const numbers = new Map(relations.map((name, index) => [name, index]));
    [this.relationOf, this.seen, this.scratch] = [0, 1, 2].map(() => new Int32Array(formulas.length));
    this.isBox = new Uint8Array(formulas.length);
    this.firstArgument = new Int32Array(formulas.length + 1);
    for (let id = 0; id < formulas.length; id++) {
      const formula = formulas[id];
      if (formula.kind === 'modal') for (const arg of formula.args) this.argument.push(arg);
      this.firstArgument[id + 1] = this.argument.length;
      if (formula.kind === 'true') this.seen[id] = 2 ** 31 - 1;
      if (formula.kind !== 'modal' || formula.operator.kind === 'other') continue;
      const { kind, relation } = formula.operator;
      // Converses and intersections are numbered after the relations of the problem.
      if (relation !== undefined && !numbers.has(relation)) numbers.set(relation, numbers.size);
      this.relationOf[id] = relation === undefined ? ANY : (numbers.get(relation) ?? ANY);
      this.isBox[id] = Number(kind === 'box');
    }
  }

  /** For each successor of a state: its diamond, if it has one, and its relation. */
  demandsOf(state: Int32Array): { diamond: FormulaId; relation: number }[] {
    const demands: { diamond: FormulaId; relation: number }[] = [];
    for (let index = 0; index < state.length; index++)
      if (!this.isBox[state[index]]) demands.push({ diamond: state[index], relation: this.relationOf[state[index]] });
    for (let relation = 0; this.serial && relation < this.relations.length; relation++)
      if (!demands.some((demand) => demand.relation === relation)) demands.push({ diamond: NO_DIAMOND, relation });
    return demands;
  }

  /** The successor by which the refuter wins a state. */
  beatenAt(solver: Solver, node: number, state: Int32Array): { edge: number; diamond: FormulaId; relation: number } {
    const [edge] = solver.strategyAt(node);
    return { edge, ...this.demandsOf(state)[edge - solver.graph.firstEdge[node]] };
  }

  /** Does a modal formula give its argument to the successor for this diamond and relation? */
  reaches(literal: FormulaId, diamond: FormulaId, relation: number): boolean {
    const own = this.relationOf[literal];
    return this.isBox[literal] ? own === relation || own === ANY : literal === diamond;
  }

  /** What every successor along the relation gets, ascending. The next call overwrites the result. */
  boxedAlong(state: Int32Array, relation: number): Int32Array {
    const { seen, scratch, firstArgument, argument } = this;
    const round = ++this.round;
    let count = 0;
    const add = (id: FormulaId) => {
      if (seen[id] >= round) return;
      seen[id] = round;
      scratch[count++] = id;
    };
    for (const id of this.closure.assumptions) add(id);
    for (let index = 0; index < state.length; index++) {
      const id = state[index];
      if (!this.reaches(id, NO_DIAMOND, relation)) continue;
      for (let at = firstArgument[id]; at < firstArgument[id + 1]; at++) add(argument[at]);
    }
    return scratch.subarray(0, count).sort();
  }

  /** What a diamond adds to the last `boxedAlong`, or -1 if nothing. */
  addedBy(diamond: FormulaId): FormulaId {
    const argument = diamond === NO_DIAMOND ? -1 : this.argument[this.firstArgument[diamond]];
    return argument >= 0 && this.seen[argument] < this.round ? argument : -1;
  }
}
