import { type Formula, isProgram, negation, partsOf, type Term } from '../syntax';
import { headOf } from '../translation';
import type { Reading } from './reading';

/** The operators that are numbered as the negations of their duals. */
const NEGATIONS = new Set(['false', 'or', 'WX', 'G', 'R', 'W', 'A']);

/** Gives formulas that are written alike one number, and their negations its negative. */
export class Likeness {
  private readonly numbers = new Map<Term, number>();
  private readonly keys = new Map<string, number>();

  constructor(private readonly reading: Reading) {}

  /** Before: the term is `add`ed. */
  of(term: Term): number {
    if (isProgram(term)) return this.numbers.get(term) ?? Number.NaN;
    const { bare, positive } = this.reading.bareOf(term);
    return (positive ? 1 : -1) * (this.numbers.get(bare) ?? Number.NaN);
  }

  has(bare: Term): boolean {
    return this.numbers.has(bare);
  }

  /** Before: its parts are added, and no law will change it. */
  add(bare: Term): void {
    if (bare.kind === 'atom') this.numbers.set(bare, this.keyed(`atom ${bare.name}`));
    else this.numbers.set(bare, isProgram(bare) ? this.asWritten(bare) : this.numberFor(bare));
  }

  private numberFor(bare: Formula): number {
    const { reading } = this;
    const own = reading.topOf(bare);
    if (own.op === 'other') return this.asWritten(bare);
    const sign = NEGATIONS.has(own.op) ? -1 : 1;
    const formula = sign > 0 ? bare : negation(bare);
    const { op, args } = sign > 0 ? own : reading.topOf(formula);
    const numbers = (op === 'and' ? reading.conjunctsOf(formula) : args).map((arg) => this.of(arg));
    // These two hand a negation on to their last argument.
    if (op !== 'iff' && (op !== 'X' || reading.pathsEnd)) return sign * this.keyed(`${op} ${numbers}`);
    const last = numbers.pop() ?? 0;
    return Math.sign(last) * this.keyed(`${op} ${numbers} ${Math.abs(last)}`);
  }

  private asWritten(term: Term): number {
    const parts = partsOf(term).map((part) => this.of(part));
    return this.keyed(`${term.kind}:${parts}:${('component' in term && term.component) || 0}:${headOf(term)}`);
  }

  private keyed(key: string): number {
    return this.keys.get(key) ?? this.keys.set(key, this.keys.size + 1).size;
  }
}
