import type { Budget } from './checking';
import { HEAD, WatchedClauses } from './watched-clauses';

/** After this many checks, the derived clauses that none of them needed are set aside. */
const CHECKS_PER_ROUND = 200;
const NO_CLAUSE = -1;

/** Variable v is 2v, and its negation 2v + 1. */
const coded = (literal: number) => (literal > 0 ? 2 * literal : 1 - 2 * literal);

/**
 * Clauses over variables from 1, with signs, and what unit propagation makes of them. It is written apart from the SAT
 * solver, so that one fault cannot deceive both.
 *
 * A proof never forgets a clause, yet a step needs few of the old ones. So those that are `idle` are consulted only when
 * the `busy` ones give nothing more. That changes the time of a check, and not its outcome.
 */
export class UnitPropagation {
  private readonly isTrue: Uint8Array;
  private readonly trail: Int32Array;
  private size = 0;
  private hasConflict = false;
  private readonly busy: WatchedClauses;
  private readonly idle: WatchedClauses;
  /** For each true literal, the clause that gave it: twice its place, plus one if it is idle. */
  private readonly reasonOf: Int32Array;
  private conflict = NO_CLAUSE;
  private readonly seenIn: Int32Array;
  private checks = 0;
  private stamps = 0;
  private derived: number[] = [];
  private readonly awakened = new Set<number>();
  /** The clauses that go when the current supposition ends. */
  private supposed?: number[];

  constructor(
    variables: number,
    private readonly budget: Budget,
  ) {
    const literals = 2 * variables + 2;
    this.isTrue = new Uint8Array(literals);
    this.trail = new Int32Array(variables);
    this.reasonOf = new Int32Array(literals);
    this.seenIn = new Int32Array(literals);
    this.busy = new WatchedClauses(literals);
    this.idle = new WatchedClauses(literals);
  }

  add(literals: readonly number[]): void {
    this.store(literals);
  }

  /** Adds the clause if it follows by unit propagation, and says whether it does. */
  derive(literals: readonly number[]): boolean {
    if (!this.implies(literals)) return false;
    const clause = this.store(literals);
    if (this.supposed) return true;
    if (clause !== NO_CLAUSE && literals.length > 2) this.derived.push(clause);
    this.sortOut();
    return true;
  }

  /** Runs `work` with these literals true. They are then taken back, with the clauses that it has added. */
  supposing(literals: readonly number[], work: () => void): void {
    const [size, hadConflict] = [this.size, this.hasConflict];
    const supposed: number[] = [];
    this.supposed = supposed;
    for (const literal of literals) this.set(coded(literal), NO_CLAUSE);
    this.propagate();
    work();
    for (const clause of supposed) this.busy.remove(clause);
    this.supposed = undefined;
    this.takeBack(size, hadConflict);
  }

  implies(clause: readonly number[]): boolean {
    if (this.hasConflict) return true;
    const { size } = this;
    for (const literal of clause) this.set(coded(-literal), NO_CLAUSE);
    this.propagate();
    const follows = this.hasConflict;
    if (follows) this.noteNeeded(size);
    this.takeBack(size, false);
    return follows;
  }

  private store(literals: readonly number[]): number {
    const { isTrue, seenIn } = this;
    if (this.hasConflict) return NO_CLAUSE;
    // What holds now stays for as long as the clause does, so only its open literals count.
    const open: number[] = [];
    const stamp = ++this.stamps;
    for (const signed of literals) {
      const literal = coded(signed);
      if (isTrue[literal]) return NO_CLAUSE;
      if (!isTrue[literal ^ 1] && seenIn[literal] !== stamp) open.push(literal);
      seenIn[literal] = stamp;
    }
    if (open.length > 1) {
      const clause = this.busy.add(open, this.checks);
      this.supposed?.push(clause);
      return clause;
    }
    if (open.length === 0) this.hasConflict = true;
    else this.set(open[0], NO_CLAUSE);
    this.propagate();
    return NO_CLAUSE;
  }

  private takeBack(size: number, hadConflict: boolean): void {
    while (this.size > size) this.isTrue[this.trail[--this.size]] = 0;
    this.busy.propagated = size;
    this.idle.propagated = size;
    this.hasConflict = hadConflict;
  }

  private set(literal: number, reason: number): void {
    if (this.hasConflict || this.isTrue[literal]) return;
    if (this.isTrue[literal ^ 1]) {
      this.hasConflict = true;
      this.conflict = reason;
      return;
    }
    this.isTrue[literal] = 1;
    this.reasonOf[literal] = reason;
    this.trail[this.size++] = literal;
  }

  private propagate(): void {
    const { busy, idle, trail } = this;
    let work = 1;
    while (!this.hasConflict && idle.propagated < this.size) {
      const clauses = busy.propagated < this.size ? busy : idle;
      work += this.visit(clauses, trail[clauses.propagated++] ^ 1);
    }
    this.budget.spend(work, 'checking the learned clauses');
  }

  /** Goes through the clauses that watch a false literal, and returns the work done. */
  private visit(clauses: WatchedClauses, failed: number): number {
    const list = clauses.watching[failed];
    if (!list) return 1;
    const { isTrue } = this;
    const { store } = clauses;
    const { length } = list;
    let kept = 0;
    for (let index = 0; index < length; index += 2) {
      const clause = list[index];
      let other = list[index + 1];
      if (!isTrue[other] && !this.hasConflict) {
        const first = clause + HEAD;
        const end = first + store[clause];
        if (end === first) continue;
        other = store[first] ^ store[first + 1] ^ failed;
        if (!isTrue[other]) {
          let at = first + 2;
          while (at < end && isTrue[store[at] ^ 1]) at++;
          if (at < end) {
            store[first] = other;
            store[first + 1] = store[at];
            store[at] = failed;
            clauses.watch(store[first + 1], clause, other);
            continue;
          }
          this.set(other, 2 * clause + Number(clauses === this.idle));
        }
      }
      list[kept++] = clause;
      list[kept++] = other;
    }
    if (kept < length) list.length = kept;
    return 1 + length / 2;
  }

  /** Marks the clauses behind the conflict, back to this place of the trail. */
  private noteNeeded(start: number): void {
    const { seenIn, trail } = this;
    const stamp = ++this.stamps;
    const note = (reason: number) => {
      if (reason === NO_CLAUSE) return;
      const { store } = reason & 1 ? this.idle : this.busy;
      const clause = reason >> 1;
      if (reason & 1) this.awakened.add(clause);
      store[clause + 1] = this.checks;
      for (let at = clause + HEAD, end = at + store[clause]; at < end; at++) seenIn[store[at] ^ 1] = stamp;
    };
    note(this.conflict);
    for (let place = this.size - 1; place >= start; place--)
      if (seenIn[trail[place]] === stamp) note(this.reasonOf[trail[place]]);
  }

  /** Before: nothing is supposed, so a clause's watches are as good in one store as in the other. */
  private sortOut(): void {
    const { busy, idle } = this;
    for (const clause of this.awakened) {
      this.derived.push(busy.add(idle.literalsOf(clause), this.checks));
      idle.remove(clause);
    }
    this.awakened.clear();
    if (++this.checks % CHECKS_PER_ROUND !== 0) return;
    this.derived = this.derived.filter((clause) => {
      if (busy.store[clause + 1] >= this.checks - CHECKS_PER_ROUND) return true;
      idle.add(busy.literalsOf(clause), 0);
      busy.remove(clause);
      return false;
    });
  }
}
