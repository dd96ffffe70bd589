/**
 * Makes the SAT solver's decisions as a tableau would. Left to itself the solver assigns every variable, and a state
 * would get modal formulas that nothing asked for. Here a formula is *needed* only if it is in the label, is a part of
 * a needed conjunction, or is the one disjunct picked for a needed disjunction. The search is done when every needed
 * disjunction has a true disjunct, and the saturation is the needed formulas alone.
 *
 * Invariants: a needed formula is true. `needed` and the queues only grow between two retreats, so going back to an
 * earlier decision level is restoring a few counts.
 */

import type { FormulaId } from '../../closure';
import { DONE, type Guide, type Literal } from '../../sat';
import { assert } from '../../structures/assert';
import { type Encoding, Role } from './encoding';

/** The disjunctions of the eventuality in focus are settled first, then those of other eventualities, then the rest. */
const QUEUES = 3;

/** Says which formulas are true at one position of a word that satisfies the label. */
export type Advice = (formula: FormulaId) => boolean;

export class Justification implements Guide {
  /** The formulas of the saturation so far. */
  readonly needed: Int32Array;
  count = 0;
  /** For each needed disjunction, the place of its chosen part in the encoding. */
  readonly chosen: Int32Array;
  value: Int8Array = new Int8Array(0);
  private readonly placeOf: Int32Array;
  private takenApart = 0;
  private readonly queues: Int32Array[];
  /** For each queue, its length and then how much of it is settled. */
  private readonly marks = new Int32Array(2 * QUEUES);
  /** For each call of `next`: its level, and the counts before it. */
  private readonly saved: number[] = [];
  private savedCount = 0;
  /** For each loop of the closure, the last query in which the tracker watched it. */
  private readonly urgentIn: Int32Array;
  private query = 0;
  private advice?: Advice;

  constructor(private readonly encoding: Encoding) {
    const size = encoding.role.length;
    this.needed = new Int32Array(size);
    this.placeOf = new Int32Array(size);
    this.chosen = new Int32Array(size);
    this.queues = Array.from({ length: QUEUES }, () => new Int32Array(size));
    this.urgentIn = new Int32Array(encoding.closure.regions.length);
  }

  begin(label: ArrayLike<FormulaId>, tracked: readonly FormulaId[], advice?: Advice): void {
    this.advice = advice;
    [this.count, this.takenApart, this.savedCount] = [0, 0, 0];
    this.marks.fill(0);
    this.query++;
    for (const id of tracked) this.urgentIn[this.encoding.closure.loop[id]] = this.query;
    for (let index = 0; index < label.length; index++) this.need(label[index]);
  }

  isNeeded(id: FormulaId): boolean {
    return this.placeOf[id] < this.count && this.needed[this.placeOf[id]] === id;
  }

  next(level: number): Literal {
    const { marks, saved, value } = this;
    const { firstPart, part, picks, canWait } = this.encoding;
    this.takeApart();
    saved[this.savedCount++] = level;
    saved[this.savedCount++] = this.count;
    for (let index = 0; index < 2 * QUEUES; index++) saved[this.savedCount++] = marks[index];
    for (let queue = 0; queue < QUEUES; ) {
      if (marks[2 * queue + 1] === marks[2 * queue]) {
        queue++;
        continue;
      }
      const id = this.queues[queue][marks[2 * queue + 1]];
      const last = firstPart[id + 1] - 1;
      const waits = queue === 1 && canWait[id] && value[picks[last]] >= 0 && !this.isNeeded(part[firstPart[id]]);
      const at = this.advisedPartOf(id) ?? (waits ? last : this.bestPartOf(id));
      if (value[picks[at]] === 0) return picks[at];
      marks[2 * queue + 1]++;
      this.chosen[id] = at;
      this.need(part[at]);
      this.takeApart();
      queue = 0;
    }
    return DONE;
  }

  /**
   * A hard query branches by activity, on a variable's last value. That must not decide whether an eventuality is put
   * off.
   */
  allows(variable: number): boolean {
    return variable < this.encoding.isTraced.length && !this.encoding.isTraced[variable];
  }

  retreat(level: number): void {
    const { saved } = this;
    const size = 2 + 2 * QUEUES;
    const before = this.savedCount;
    while (this.savedCount > 0 && saved[this.savedCount - size] > level) this.savedCount -= size;
    if (this.savedCount === before) return;
    this.count = saved[this.savedCount + 1];
    this.takenApart = this.count;
    for (let index = 0; index < 2 * QUEUES; index++) this.marks[index] = saved[this.savedCount + 2 + index];
  }

  private need(id: FormulaId): void {
    if (this.isNeeded(id)) return;
    this.placeOf[id] = this.count;
    this.needed[this.count++] = id;
  }

  private takeApart(): void {
    const { role, firstPart, part, isTraced, closure } = this.encoding;
    while (this.takenApart < this.count) {
      const id = this.needed[this.takenApart++];
      if (role[id] === Role.all) {
        for (let at = firstPart[id]; at < firstPart[id + 1]; at++) this.need(part[at]);
      } else if (role[id] === Role.one) {
        const queue = !isTraced[id] ? 2 : this.urgentIn[closure.loop[id]] === this.query ? 0 : 1;
        this.queues[queue][this.marks[2 * queue]++] = id;
      }
    }
  }

  private advisedPartOf(id: FormulaId): number | undefined {
    const { firstPart, part, picks } = this.encoding;
    for (let at = firstPart[id]; this.advice && at < firstPart[id + 1]; at++)
      if (this.value[picks[at]] >= 0 && this.advice(part[at])) return at;
    return undefined;
  }

  /**
   * The disjunct to pick, among those that are not false. One that puts off an eventuality is the last resort. Of the
   * others, one that is needed anyway is free; failing that the cheapest is taken, and among equals one that is true
   * already.
   */
  private bestPartOf(id: FormulaId): number {
    const { firstPart, part, picks, literalOf, cost } = this.encoding;
    const { value } = this;
    let best = -1;
    for (let at = firstPart[id]; at < firstPart[id + 1]; at++) {
      const truth = value[picks[at]];
      if (truth < 0) continue;
      if (best >= 0 && picks[at] !== literalOf[part[at]] && picks[best] === literalOf[part[best]]) break;
      if (this.isNeeded(part[at]) && picks[at] === literalOf[part[at]]) return at;
      if (best < 0 || (truth > value[picks[best]] && cost[part[at]] === cost[part[best]])) best = at;
    }
    assert(best >= 0, 'propagation leaves a needed disjunction a disjunct');
    return best;
  }
}
