import type { Closure, FormulaId } from '../../closure';
import { hasUniversalModality, sendsDemandsBack } from '../../closure';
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
    for (const [id, formula] of formulas.entries()) {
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

  /** Does a modal formula give its argument to the successor for this diamond and relation? */
  reaches(literal: FormulaId, diamond: FormulaId, relation: number): boolean {
    const own = this.relationOf[literal];
    return this.isBox[literal] ? own === relation || own === ANY : literal === diamond;
  }

  /** What every successor along the relation gets, ascending. The next call overwrites the result. */
  boxedAlong(state: Int32Array, relation: number): Int32Array {
    const { formulas, assumptions } = this.closure;
    const { seen, scratch } = this;
    const round = ++this.round;
    let count = 0;
    const add = (ids: FormulaId[]) => {
      for (const id of ids) {
        if (seen[id] >= round) continue;
        seen[id] = round;
        scratch[count++] = id;
      }
    };
    add(assumptions);
    for (let index = 0; index < state.length; index++)
      if (this.reaches(state[index], NO_DIAMOND, relation)) add(formulas[state[index]].args);
    return scratch.subarray(0, count).sort();
  }

  /** What a diamond adds to the last `boxedAlong`, or -1 if nothing. */
  addedBy(diamond: FormulaId): FormulaId {
    const argument = diamond === NO_DIAMOND ? -1 : this.closure.formulas[diamond].args[0];
    return argument >= 0 && this.seen[argument] < this.round ? argument : -1;
  }
}
