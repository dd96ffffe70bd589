import type { Closure, ClosureFormula, FormulaId } from '../../closure';
import { type Literal, positive } from '../../sat';
import { UNNAMED_RELATION } from '../../syntax';
import { type Encoding, Role } from './encoding';

/** An until of LTL, or its like: a least fixpoint that has one way to be put off, to the next position. */
export interface Eventuality {
  binder: FormulaId;
  /** The choice that puts it off. */
  putOff: Literal;
  /** Its place among the eventualities. */
  index: number;
}

/** How the formulas of one position of an infinite word turn into those of the next. */
export class WordShape {
  readonly eventualities = new Map<FormulaId, Eventuality>();
  /** For each formula φ, X φ if the closure has it; otherwise -1. */
  private readonly nextOf: Int32Array;
  /** For each X φ, φ; otherwise -1. */
  readonly argumentOf: Int32Array;
  /** The last call of `subsetsOf` that had each formula. */
  private readonly seen: Int32Array;
  private round = 0;

  /** Is a model an infinite word, with X as the only modality? */
  static suits({ linear, finite, formulas }: Closure): boolean {
    const isNext = ({ operator }: ClosureFormula & { kind: 'modal' }) =>
      operator.kind === 'box' && operator.relation === UNNAMED_RELATION;
    return linear && !finite && formulas.every((formula) => formula.kind !== 'modal' || isNext(formula));
  }

  constructor(private readonly encoding: Encoding) {
    const { formulas, regions, loop, unguardedGroup } = encoding.closure;
    this.nextOf = new Int32Array(formulas.length).fill(-1);
    this.argumentOf = new Int32Array(formulas.length).fill(-1);
    this.seen = new Int32Array(formulas.length);
    for (const [id, { kind, args }] of formulas.entries()) {
      if (kind !== 'modal' || formulas[args[0]].kind === 'true') continue;
      this.nextOf[args[0]] = id;
      this.argumentOf[id] = args[0];
    }
    const choicesIn = new Map<number, Literal[]>();
    for (const [place, [id]] of encoding.choices.entries())
      choicesIn.set(loop[id], [...(choicesIn.get(loop[id]) ?? []), positive(formulas.length + place)]);
    for (const [place, { kind, members, binders, inner }] of regions.entries()) {
      const [binder] = binders;
      const choices = choicesIn.get(place) ?? [];
      const steps = members.filter((id) => encoding.role[id] === Role.kept);
      const isPlain = binders.length === 1 && inner.length === 0 && members.every((id) => unguardedGroup[id] < 0);
      if (kind === 'mu' && isPlain && choices.length === 1 && steps.length === 1 && steps[0] === this.nextOf[binder])
        this.eventualities.set(binder, { binder, putOff: choices[0], index: this.eventualities.size });
    }
  }

  /** The label of the next position, ascending. */
  after(state: Int32Array): Int32Array {
    const label: FormulaId[] = [];
    for (let index = 0; index < state.length; index++)
      if (this.argumentOf[state[index]] >= 0) label.push(this.argumentOf[state[index]]);
    return this.withAssumptions(label).sort();
  }

  withAssumptions(label: readonly FormulaId[]): Int32Array {
    const { assumptions, formulas } = this.encoding.closure;
    if (assumptions.length === 0) return new Int32Array(label);
    return Int32Array.from(new Set([...label, ...assumptions.filter((id) => formulas[id].kind !== 'true')]));
  }

  /** The X-formulas that give this label to the next position, if the closure has them all. */
  before(label: readonly FormulaId[]): FormulaId[] | undefined {
    const state = label.map((id) => this.nextOf[id]);
    return state.includes(-1) ? undefined : state;
  }

  /** Is it like G φ? Then every later label has it too. */
  staysForEver(id: FormulaId): boolean {
    const { formulas } = this.encoding.closure;
    const body = formulas[id].kind === 'nu' ? formulas[formulas[id].args[0]] : undefined;
    return body?.kind === 'and' && body.args.includes(this.nextOf[id]);
  }

  /** A test for being a part of this label. It is good until the next call. */
  subsetsOf(label: ArrayLike<FormulaId>): (part: readonly FormulaId[]) => boolean {
    const { seen } = this;
    const round = ++this.round;
    for (let index = 0; index < label.length; index++) seen[label[index]] = round;
    return (part) => part.every((id) => seen[id] === round);
  }
}
