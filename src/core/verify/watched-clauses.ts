/** A clause is its place in the store: its length, the check that last needed it, and then its literals. */
export const HEAD = 2;
const REMOVED = 0;

/** Clauses by the two literals that they watch, which are their first two. A literal is a number, and its negation that xor 1. */
export class WatchedClauses {
  store = new Int32Array(256);
  end = 0;
  /** For each literal: pairs of a clause that watches it, and a literal whose truth saves looking at that clause. */
  readonly watching: (number[] | undefined)[];
  /** How much of the trail these clauses have seen. */
  propagated = 0;

  constructor(literals: number) {
    this.watching = new Array(literals).fill(undefined);
  }

  add(literals: ArrayLike<number>, neededIn: number): number {
    const clause = this.end;
    this.end += HEAD + literals.length;
    if (this.end > this.store.length) {
      const larger = new Int32Array(2 * this.end);
      larger.set(this.store);
      this.store = larger;
    }
    this.store[clause] = literals.length;
    this.store[clause + 1] = neededIn;
    this.store.set(literals, clause + HEAD);
    this.watch(literals[0], clause, literals[1]);
    this.watch(literals[1], clause, literals[0]);
    return clause;
  }

  watch(literal: number, clause: number, other: number): void {
    const list = this.watching[literal];
    if (list) list.push(clause, other);
    else this.watching[literal] = [clause, other];
  }

  literalsOf(clause: number): Int32Array {
    return this.store.subarray(clause + HEAD, clause + HEAD + this.store[clause]);
  }

  /** Its watches go when propagation meets them. */
  remove(clause: number): void {
    this.store[clause] = REMOVED;
  }
}
