import { LOGICS } from '../logics';
import { type Binding, type Formula, type FormulaOf, negation } from '../syntax';
import type { Reading, Top } from './reading';

/** How far into a fixpoint the search for its variable goes. */
const FIXPOINT_DEPTH = 64;

/**
 * Finds formulas that are false on their face: ◇⊥, φ U ⊥, P>1/2 ⊥. A least fixpoint is false if its body is false once
 * its variable is, so μZ. P>1/2 Z is too.
 */
export class Falsity {
  /** The variables of the least fixpoints entered. Under a negated ν it is ¬Z that is false, which `false` records. */
  private readonly empty = new Map<Binding, boolean>();

  constructor(private readonly reading: Reading) {}

  /** Before: whichever of its parts are false on their face have become ⊥. */
  isPlain(top: Top): boolean {
    return this.isFalse(top, top.bare.kind === 'mu' || top.bare.kind === 'nu' ? FIXPOINT_DEPTH : 1);
  }

  private isFalse(top: Top, depth: number): boolean {
    const { op, args, bare, positive } = top;
    if (op === 'false') return true;
    if (bare.kind === 'variable') return this.empty.get(bare.binding) === positive;
    if (depth === 0) return false;
    const fails = (part: Formula) => this.isFalse(this.reading.topOf(part), depth - 1);
    switch (op) {
      case 'true':
      case 'iff':
      case 'WX':
        return false;
      case 'and':
      case 'M':
        return args.some(fails);
      case 'or':
      case 'W':
        return args.every(fails);
      case 'other':
        return this.otherIsFalse(top, fails);
      default:
        return fails(args[args.length - 1]);
    }
  }

  private otherIsFalse({ bare, positive }: Top, fails: (part: Formula) => boolean): boolean {
    const signed = (part: Formula) => (positive ? part : negation(part));
    switch (bare.kind) {
      case 'abbreviation':
        return this.reading.topOf(signed(bare.body)).op === 'false';
      case 'mu':
      case 'nu': {
        if ((bare.kind === 'mu') === positive) this.empty.set(bare.binding, positive);
        const isEmpty = fails(signed(bare.body));
        this.empty.delete(bare.binding);
        return isEmpty;
      }
      case 'box':
      case 'diamond':
        return (
          (bare.kind === 'diamond') === positive && this.modelsOf(bare).field === 'edges' && fails(signed(bare.operand))
        );
      case 'operator':
        return this.isOutOfReach(bare, positive, fails);
      default:
        return false;
    }
  }

  private modelsOf({ component = 0 }: { component?: number }) {
    return LOGICS[this.reading.problem.components[component].logic].models;
  }

  /** Does a linear bound fail even if each operand has the weight that suits it best? */
  private isOutOfReach(formula: FormulaOf<'operator'>, polarity: boolean, fails: (part: Formula) => boolean): boolean {
    const { operator, operands, dual = false } = formula;
    if (!('polynomial' in operator) || operator.relation === '=' || operator.modulus) return false;
    const positive = polarity !== dual;
    const isProbability = operator.family === 'probability';
    const addsUpToOne = isProbability && !this.modelsOf(formula).mayLoseWeight;
    let best = 0n;
    for (const { coefficient, variables } of operator.polynomial) {
      if (variables.length > 1) return false;
      const factor = positive ? coefficient : -coefficient;
      const operand = variables.map((index) => (dual ? negation(operands[index]) : operands[index])).at(0);
      if (!operand) best += factor;
      else if (factor <= 0n) best += addsUpToOne && fails(negation(operand)) ? factor : 0n;
      else if (fails(operand)) continue;
      else if (isProbability) best += factor;
      else return false;
    }
    return (operator.relation === '>') === positive ? best <= 0n : best < 0n;
  }
}
