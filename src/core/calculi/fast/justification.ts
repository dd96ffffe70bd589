/**
 * Makes the SAT solver's decisions as a tableau would. Left to itself the solver assigns every variable, and a state
 * would get modal formulas that nothing asked for. Here a formula is *needed* only if it is in the label, is a part of
 * a needed conjunction, or is the one disjunct picked for a needed disjunction. The search is done when every needed
 * disjunction has a true disjunct, and the saturation is the needed formulas alone.
 *
 * On a reflexive frame the state then tries to meet its own diamonds, which saves their successors. The frame's cuts
 * come last, when it is known what the state has anyway.
 *
 * Invariants: a needed formula is true. `needed` and the queues only grow between two retreats, so going back to an
 * earlier decision level is restoring a few counts.
 */

import type { FormulaId } from '../../closure';
import { DONE, type Guide, type Literal } from '../../sat';
import { assert } from '../../structures/assert';
import { type DueCut, DueCuts } from './due-cuts';
import { type Encoding, Role } from './encoding';

/** The disjunctions of the eventuality in focus are settled first, then those of other eventualities, then the rest. */
const Queue = { focus: 0, eventualities: 1, plain: 2, diamonds: 3 } as const;
const QUEUES = 4;
/** The counts that a decision saves: its level, the needed formulas, two for each queue, and three for the cuts. */
const SAVED = 2 + 2 * QUEUES + 3;
const NO_FORMULA = -1;

/** Says which formulas are true at one position of a word that satisfies the label. */
export type Advice = (formula: FormulaId) => boolean;

export interface Steering {
  advice?: Advice;
  /** For each modal formula, one that the query's clauses make true with it and that is needed too; otherwise -1. */
  brings?: Int32Array;
}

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
  private brings?: Int32Array;
  private readonly due?: DueCuts;
  private cutsSettled = 0;

  constructor(private readonly encoding: Encoding) {
    const { role, closure, frame } = encoding;
    this.needed = new Int32Array(role.length);
    this.placeOf = new Int32Array(role.length);
    this.chosen = new Int32Array(role.length);
    this.queues = Array.from({ length: QUEUES }, () => new Int32Array(role.length));
    this.urgentIn = new Int32Array(closure.regions.length);
    if (frame.settlesCuts) this.due = new DueCuts(closure, frame.serialRelations);
  }

  begin(label: ArrayLike<FormulaId>, tracked: readonly FormulaId[], { advice, brings }: Steering): void {
    this.advice = advice;
    this.brings = brings;
    [this.count, this.takenApart, this.savedCount, this.cutsSettled] = [0, 0, 0, 0];
    this.marks.fill(0);
    this.query++;
    this.due?.begin();
    for (const id of tracked) this.urgentIn[this.encoding.closure.loop[id]] = this.query;
    for (let index = 0; index < label.length; index++) this.need(label[index]);
  }

  isNeeded(id: FormulaId): boolean {
    return this.placeOf[id] < this.count && this.needed[this.placeOf[id]] === id;
  }

  next(level: number): Literal {
    const { marks, value, due } = this;
    const { part, picks, literalOf, ownArgument } = this.encoding;
    this.takeApart();
    this.save(level);
    for (;;) {
      let queue = 0;
      while (queue < QUEUES && marks[2 * queue + 1] === marks[2 * queue]) queue++;
      let wanted: FormulaId;
      if (queue < Queue.diamonds) {
        const id = this.queues[queue][marks[2 * queue + 1]];
        const at = this.partOf(id, queue);
        if (value[picks[at]] === 0) return picks[at];
        marks[2 * queue + 1]++;
        this.chosen[id] = at;
        wanted = part[at];
      } else if (queue === Queue.diamonds) {
        wanted = ownArgument[this.queues[queue][marks[2 * queue + 1]]];
        if (value[literalOf[wanted]] === 0) return literalOf[wanted];
        marks[2 * queue + 1]++;
        if (value[literalOf[wanted]] < 0) continue;
      } else {
        if (!due || this.cutsSettled === due.count) return DONE;
        wanted = this.caseOf(due.cuts[this.cutsSettled], due);
        if (wanted !== NO_FORMULA && value[literalOf[wanted]] === 0) return literalOf[wanted];
        this.cutsSettled++;
        if (wanted === NO_FORMULA) continue;
      }
      this.need(wanted);
      this.takeApart();
    }
  }

  /**
   * A hard query branches by activity, on a variable's last value. That must not decide whether an eventuality is put
   * off.
   */
  allows(variable: number): boolean {
    return variable < this.encoding.isTraced.length && !this.encoding.isTraced[variable];
  }

  retreat(level: number): void {
    const { saved, due } = this;
    const before = this.savedCount;
    while (this.savedCount > 0 && saved[this.savedCount - SAVED] > level) this.savedCount -= SAVED;
    if (this.savedCount === before) return;
    let at = this.savedCount + 1;
    this.count = saved[at++];
    this.takenApart = this.count;
    for (let index = 0; index < 2 * QUEUES; index++) this.marks[index] = saved[at++];
    this.cutsSettled = saved[at++];
    if (!due) return;
    due.count = saved[at++];
    due.reachedCount = saved[at];
  }

  private save(level: number): void {
    const { saved, due } = this;
    saved[this.savedCount++] = level;
    saved[this.savedCount++] = this.count;
    for (let index = 0; index < 2 * QUEUES; index++) saved[this.savedCount++] = this.marks[index];
    saved[this.savedCount++] = this.cutsSettled;
    saved[this.savedCount++] = due ? due.count : 0;
    saved[this.savedCount++] = due ? due.reachedCount : 0;
  }

  private need(id: FormulaId): void {
    if (this.isNeeded(id)) return;
    this.placeOf[id] = this.count;
    this.needed[this.count++] = id;
  }

  private enqueue(queue: number, id: FormulaId): void {
    this.queues[queue][this.marks[2 * queue]++] = id;
  }

  private takeApart(): void {
    const { role, firstPart, part, isTraced, ownArgument, closure } = this.encoding;
    while (this.takenApart < this.count) {
      const id = this.needed[this.takenApart++];
      if (role[id] === Role.all) {
        for (let at = firstPart[id]; at < firstPart[id + 1]; at++) this.need(part[at]);
      } else if (role[id] === Role.one) {
        const isUrgent = isTraced[id] && this.urgentIn[closure.loop[id]] === this.query;
        this.enqueue(isUrgent ? Queue.focus : isTraced[id] ? Queue.eventualities : Queue.plain, id);
      } else if (role[id] === Role.kept) {
        if (ownArgument[id] !== NO_FORMULA) this.enqueue(Queue.diamonds, id);
        if (this.brings && this.brings[id] !== NO_FORMULA) this.need(this.brings[id]);
        this.due?.kept(id);
      }
    }
  }

  /**
   * The case of a cut to pick, unless it is settled. Its box is denied at the successors, if it is not expected there,
   * and if what it would demand of this state is not needed here anyway.
   */
  private caseOf(cut: DueCut, due: DueCuts): FormulaId {
    const { never, demand, settledBy, argument } = cut;
    for (let index = 0; index < settledBy.length; index++) if (this.isNeeded(settledBy[index])) return NO_FORMULA;
    const { literalOf } = this.encoding;
    if (this.value[literalOf[never]] < 0) return demand;
    return this.value[literalOf[demand]] >= 0 && (due.isExpected(cut) || this.isNeeded(argument)) ? demand : never;
  }

  private partOf(id: FormulaId, queue: number): number {
    const { firstPart, part, picks, canWait } = this.encoding;
    const last = firstPart[id + 1] - 1;
    for (let at = firstPart[id]; this.advice && at <= last; at++)
      if (this.value[picks[at]] >= 0 && this.advice(part[at])) return at;
    const waits =
      queue === Queue.eventualities &&
      canWait[id] &&
      this.value[picks[last]] >= 0 &&
      !this.isNeeded(part[firstPart[id]]);
    return waits ? last : this.bestPartOf(id);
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
