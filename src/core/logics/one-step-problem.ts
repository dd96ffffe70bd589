import type { Closure, FormulaId, ModalOperator } from '../closure';
import { Inconclusive } from '../numbers';
import { signsOf } from '../syntax';

export interface ModalLiteral {
  id: FormulaId;
  operator: ModalOperator;
  args: readonly FormulaId[];
}

/**
 * One argument of one literal. A successor must satisfy the arguments that it selects, and traces follow only those.
 */
export interface Selected {
  literal: FormulaId;
  index: number;
  argument: FormulaId;
}

/** Writes a formula for the reader. */
export type Show = (formula: FormulaId) => string;

/** A set of slots, as bits: what one successor is asked for. */
export type Demand = bigint;

/** A kind of successor to do without, and with it every kind that asks for more. */
export interface Avoided {
  side: number;
  slots: number[];
}

const MOST_DEMANDS = 20_000;

export const includes = (whole: Demand, part: Demand): boolean => (whole & part) === part;
export const unionOf = (demands: readonly Demand[]): Demand => demands.reduce((all, demand) => all | demand, 0n);

export const demandFrom = (slots: readonly number[]): Demand => unionOf(slots.map((slot) => 1n << BigInt(slot)));

export function bitsOf(demand: Demand): number[] {
  const bits: number[] = [];
  for (let bit = 0, rest = demand; rest > 0n; bit++, rest >>= 1n) if (rest & 1n) bits.push(bit);
  return bits;
}

/**
 * The modal literals that one component has at a state, with the successors to avoid. Each argument of each literal
 * has a slot. Arguments that are the same formula share one, unless a trace can come back through them: then it
 * matters which literal a successor serves.
 */
export class OneStepProblem {
  private slots?: { members: Selected[][]; byLiteral: Map<FormulaId, Demand[]> };
  private conflicts?: { clashes: Demand[]; opposites: Demand[] };

  constructor(
    private readonly closure: Closure,
    readonly literals: readonly ModalLiteral[],
    readonly avoided: readonly Avoided[],
  ) {}

  /** The slots of a literal's arguments. */
  slotsOf(literal: FormulaId): Demand[] {
    return this.numbering().byLiteral.get(literal) ?? [];
  }

  selectionOf(demand: Demand): Selected[] {
    return bitsOf(demand).flatMap((slot) => this.numbering().members[slot]);
  }

  demandOf(selection: readonly Selected[]): Demand {
    return unionOf(selection.map(({ literal, index }) => this.slotsOf(literal)[index]));
  }

  /** What is avoided once `more` is too, which makes every larger entry needless. */
  avoidedWith(more: Avoided): Avoided[] {
    return [
      ...this.avoided.filter(
        ({ side, slots }) => side !== more.side || !more.slots.every((slot) => slots.includes(slot)),
      ),
      more,
    ];
  }

  avoids(demand: Demand, side = 0): boolean {
    return this.avoided.some(
      (avoided) => avoided.side === side && avoided.slots.every((slot) => (demand >> BigInt(slot)) & 1n),
    );
  }

  /** Neither avoided nor contradictory on its face. */
  allows(demand: Demand): boolean {
    return !this.avoids(demand) && !this.contradictions().clashes.some((clash) => includes(demand, clash));
  }

  /**
   * The slots of which every successor must hold one of two: those of an argument in which an operator is not monotone.
   */
  get decided(): Demand {
    return unionOf(this.contradictions().opposites);
  }

  /** The largest allowed demands within `slots` that decide each pair in `pairs`. Few conflicts make few demands. */
  largestDemands(slots: Demand, pairs: readonly Demand[]): Demand[] {
    const avoided = this.avoided.map((entry) => demandFrom(entry.slots));
    let demands = [slots];
    for (const conflict of [...this.contradictions().clashes, ...avoided]) {
      const kept = demands.filter((demand) => !includes(demand, conflict));
      const shrunk = demands
        .filter((demand) => includes(demand, conflict))
        .flatMap((demand) => bitsOf(conflict).map((bit) => demand ^ (1n << BigInt(bit))));
      demands = kept.concat(
        shrunk.filter(
          (demand) => pairs.every((pair) => demand & pair) && !kept.some((other) => includes(other, demand)),
        ),
      );
      if (demands.length > MOST_DEMANDS)
        throw new Inconclusive(
          `A state has more than ${MOST_DEMANDS.toLocaleString('en')} kinds of successor, which is the limit.`,
        );
    }
    return demands;
  }

  show(demand: Demand, show: Show): string {
    return `{${[...new Set(this.selectionOf(demand).map(({ argument }) => argument))].map(show).join(', ')}}`;
  }

  private numbering(): NonNullable<OneStepProblem['slots']> {
    if (this.slots) return this.slots;
    const { loop } = this.closure;
    const members: Selected[][] = [];
    const shared = new Map<FormulaId, number>();
    const slotFor = (selected: Selected): Demand => {
      const { literal, argument } = selected;
      const recurs = loop[literal] >= 0 && loop[literal] === loop[argument];
      const slot = (recurs ? undefined : shared.get(argument)) ?? members.push([]) - 1;
      if (!recurs) shared.set(argument, slot);
      members[slot].push(selected);
      return 1n << BigInt(slot);
    };
    const byLiteral = new Map(
      this.literals.map(({ id, args }) => [
        id,
        args.map((argument, index) => slotFor({ literal: id, index, argument })),
      ]),
    );
    this.slots = { members, byLiteral };
    return this.slots;
  }

  private contradictions(): NonNullable<OneStepProblem['conflicts']> {
    if (this.conflicts) return this.conflicts;
    const { formulas, complement } = this.closure;
    const opposites = this.literals.flatMap(({ id, operator }) => {
      const slots = [...this.slotsOf(id)];
      const signs = operator.kind === 'other' ? signsOf(operator.operator) : [];
      return signs
        .map((sign) => slots.splice(0, sign === 0 ? 2 : 1))
        .flatMap((pair) => (pair.length === 2 ? [unionOf(pair)] : []));
    });
    const argumentOf = this.numbering().members.map(([{ argument }]) => argument);
    const plain = argumentOf.flatMap((argument, slot) => {
      const partner = argumentOf.indexOf(complement[argument]);
      if (formulas[argument].kind === 'false') return [1n << BigInt(slot)];
      return partner > slot ? [(1n << BigInt(slot)) | (1n << BigInt(partner))] : [];
    });
    this.conflicts = { opposites, clashes: [...new Set([...plain, ...opposites])] };
    return this.conflicts;
  }
}

/** Takes from each demand, one by one, the slots outside `fixed` that it can do without. */
export function leanest(demands: readonly Demand[], fixed: Demand, suffice: (demands: Demand[]) => boolean): Demand[] {
  const lean = [...demands];
  for (const index of lean.keys()) {
    for (const bit of bitsOf(lean[index] & ~fixed)) {
      lean[index] ^= 1n << BigInt(bit);
      if (!suffice(lean)) lean[index] ^= 1n << BigInt(bit);
    }
  }
  return lean;
}

/** Numbers the distinct demands of a solution as they come up. */
export class SuccessorList {
  private readonly indexes = new Map<Demand, number>();
  readonly successors: { selection: Selected[]; label: string }[] = [];

  constructor(private readonly problem: OneStepProblem) {}

  add(demand: Demand, label: string): number {
    const index =
      this.indexes.get(demand) ?? this.successors.push({ selection: this.problem.selectionOf(demand), label }) - 1;
    this.indexes.set(demand, index);
    return index;
  }
}
