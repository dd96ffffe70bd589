import type { LawStep } from '../../certificate';
import type { Formula } from '../../syntax';
import { demand } from '../checking';
import type { Head, Terms } from './terms';

/** One claimed use of a law. Each method fails the check unless the formula is as it expects. */
export class Use {
  constructor(
    readonly terms: Terms,
    readonly formula: Formula,
    private readonly step: LawStep,
  ) {}

  needs(condition: unknown): asserts condition {
    demand(condition, `The law “${this.step.law}” does not apply to the formula at place ${this.step.at}.`);
  }

  is(formula: Formula, op: Head['op']): boolean {
    return this.terms.headOf(formula).op === op;
  }

  /** The arguments of a formula that has one of these operators. */
  argsOf(formula: Formula, ...ops: Head['op'][]): Formula[] {
    const { op, args } = this.terms.headOf(formula);
    this.needs(ops.includes(op));
    return args;
  }

  /** All conjuncts of a conjunction, and the step's choice of them, which is not empty. */
  conjuncts(conjunction = this.formula): { all: Formula[]; places: number[]; chosen: Formula[] } {
    const all = this.terms.conjunctsOf(conjunction);
    const { operands: places = [] } = this.step;
    const areThere = places.every((place) => Number.isInteger(place) && place >= 0 && place < all.length);
    this.needs(this.is(conjunction, 'and') && places.length > 0 && areThere);
    return { all, places, chosen: places.map((place) => all[place]) };
  }
}

/** Gives a formula that is equivalent to the one in use, at every state or position and whatever its free variables mean. */
export type Law = (use: Use) => Formula;

export function without(formulas: Formula[], places: number[]): Formula[] {
  const dropped = new Set(places);
  return formulas.filter((_, place) => !dropped.has(place));
}
