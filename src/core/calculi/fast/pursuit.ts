/**
 * In a word, finds a way from a label to a position that fulfils one eventuality, or shows that there is none. Trying
 * saturations blindly would visit exponentially many labels that differ only in what does not matter. This is
 * property-directed reachability (Bradley; Eén, Mishchenko and Brayton), with labels for states.
 *
 * A *bound* is a part of a label, with a level: no label that has it fulfils the eventuality within that many steps. A
 * query at a level asks for a saturation that fulfils it at once, or leads outside all bounds of the level below. If
 * there is none, the core of the query is a new bound. Once some level has no bound, those above it lead only to each
 * other, so they put the eventuality off for ever.
 *
 * Invariant: every saturation of a bound puts the eventuality off, and leads to a bound at most one level lower.
 */
import FlatQueue from 'flatqueue';
import type { FormulaId } from '../../closure';
import { Interner } from '../../structures/interner';
import { type Bound, Bounds, LEVELS } from './bounds';
import { refuteBounds, refuteLabel } from './hopeless';
import type { Saturation, Saturator } from './saturator';
import type { WordShape } from './word-shape';

const CONFLICTS_PER_QUERY = 2000;
/** So that Stop is heard. */
const QUERIES_PER_STEP = 100;
/**
 * Queries are paid for from a credit. Only ways that are found earn much, since where lemmas come one after another, as
 * for pigeonholes, the plain search is faster.
 */
const CREDIT = { atFirst: 1000, forEachLabel: 0.25, forEachWay: 100 };

/** A label that has not been shown to be more than `level` steps from the goal, with the saturation that led to it. */
interface Lead {
  label: Int32Array;
  level: number;
  from?: { lead: Lead; saturation: Saturation };
}

/** A search pauses before each query. */
type Search<T = void> = Generator<void, T, void>;

export class Pursuit {
  private readonly bounds = new Map<FormulaId, Bounds>();
  /** For an eventuality and a label: the first saturation on a way to the goal. */
  private readonly planned = new Interner();
  private readonly plans = new Map<number, Saturation>();
  private credit = CREDIT.atFirst;
  private unfinished?: { key: number; search: Search };

  constructor(
    private readonly saturator: Saturator,
    private readonly shape: WordShape,
  ) {
    Bounds.chainLevels(saturator);
    for (const [binder, eventuality] of shape.eventualities)
      this.bounds.set(binder, new Bounds(saturator, shape, eventuality));
  }

  /**
   * A saturation of the label that is on a way to fulfil the binder. Undefined if none is known; the label may then
   * have become a lemma. A pursuit that is `unfinished` goes on when it is asked again.
   */
  stepFrom(label: Int32Array, binder: FormulaId): Saturation | 'unfinished' | undefined {
    const bounds = this.bounds.get(binder);
    if (!bounds) return undefined;
    const key = this.keyOf(label, binder);
    const resumed = this.unfinished?.key === key ? this.unfinished.search : undefined;
    if (!resumed) this.credit += CREDIT.forEachLabel;
    if (this.plans.has(key) || this.credit < QUERIES_PER_STEP) return this.plans.get(key);
    const search = resumed ?? this.pursue(label.slice(), bounds);
    if (resumed) this.unfinished = undefined;
    for (const end = this.credit - QUERIES_PER_STEP; this.credit > end; )
      if (search.next().done) return this.plans.get(key);
    this.unfinished = { key, search };
    return 'unfinished';
  }

  /** To be called when a saturation has been lost, since plans may lead through it. */
  forgetPlans(): void {
    this.plans.clear();
  }

  private keyOf(label: Int32Array, binder: FormulaId): number {
    const key = new Int32Array(label.length + 1);
    key.set(label);
    key[label.length] = binder;
    return this.planned.intern(key);
  }

  private *pursue(label: Int32Array, bounds: Bounds): Search {
    for (let horizon = bounds.distanceOf(label); horizon < LEVELS; horizon++) {
      if ((yield* this.boundOrReach(label, horizon, bounds)) || (yield* this.advance(horizon, bounds))) return;
    }
  }

  /** False once the label has a bound at the horizon. True if it has a plan or a lemma instead, or is too hard. */
  private *boundOrReach(start: Int32Array, horizon: number, bounds: Bounds): Search<boolean> {
    const { binder, putOff } = bounds.eventuality;
    const leads = new FlatQueue<Lead>();
    let turn = 0;
    // The lowest level first, and there the latest.
    const enqueue = (lead: Lead) => leads.push(lead, lead.level + 1 / (2 + turn++));
    enqueue({ label: start, level: horizon });
    for (let lead = leads.pop(); lead; lead = leads.pop()) {
      const distance = bounds.distanceOf(lead.label);
      if (distance > lead.level) {
        // Going on from here finds ways that are longer than the horizon.
        if (distance < horizon) enqueue({ ...lead, level: distance });
        continue;
      }
      yield;
      const found = this.query(lead.label, lead.level, bounds);
      if (found === undefined) return true;
      if (found && !found.choices.includes(putOff)) {
        for (let step: Lead['from'] = { lead, saturation: found }; step; step = step.lead.from) {
          const key = this.keyOf(step.lead.label, binder);
          if (!this.plans.has(key)) this.plans.set(key, step.saturation);
        }
        if (lead.from) this.credit += CREDIT.forEachWay;
        return true;
      }
      if (found) {
        enqueue(lead);
        enqueue({ label: this.shape.after(found.state), level: lead.level - 1, from: { lead, saturation: found } });
      } else if (this.saturator.restsOn(bounds.supposedAt(lead.level))) {
        yield* this.addBound(lead, horizon, bounds);
        enqueue(lead);
      } else {
        refuteLabel(this.saturator, this.shape, this.saturator.coreOf(lead.label));
        if (!lead.from) return true;
      }
    }
    return false;
  }

  /** Raises the bounds that can go a level up. True if that left a level empty, so that those above it are lemmas. */
  private *advance(horizon: number, bounds: Bounds): Search<boolean> {
    for (let level = 0; level <= horizon; level++) {
      for (const bound of bounds.all.filter((each) => each.level === level)) {
        if (!bounds.all.includes(bound) || this.stillEscapes(bound, bounds)) continue;
        yield;
        if (this.holdsAbove(bound, bounds)) bounds.place(bound, level + 1);
      }
      if (bounds.all.some((bound) => bound.level === level)) continue;
      const closed = bounds.all.filter((bound) => bound.level > level);
      yield* refuteBounds(this.saturator, this.shape, closed, bounds.eventuality);
      bounds.all = bounds.all.filter((bound) => bound.level < level);
      return true;
    }
    return false;
  }

  private stillEscapes({ escape: known, level }: Bound, bounds: Bounds): boolean {
    return known?.lemmas === this.saturator.lemmas && bounds.distanceOf(known.label) <= level;
  }

  private holdsAbove(bound: Bound, bounds: Bounds): boolean {
    const found = this.query(this.shape.withAssumptions(bound.label), bound.level + 1, bounds);
    bound.escape = found ? { label: this.shape.after(found.state), lemmas: this.saturator.lemmas } : undefined;
    return found === false;
  }

  private query(label: Int32Array, level: number, bounds: Bounds): Saturation | false | undefined {
    this.credit--;
    this.saturator.begin(label, 0, [bounds.eventuality.binder], { supposed: bounds.supposedAt(level) });
    return this.saturator.next(CONFLICTS_PER_QUERY);
  }

  /** Call it right after the lead's query has failed. A smaller bound covers more labels, so each formula is tried. */
  private *addBound({ label, level }: Lead, horizon: number, bounds: Bounds): Search {
    const { saturator, shape } = this;
    const { binder } = bounds.eventuality;
    const coreOf = (failed: Int32Array) => [binder, ...saturator.coreOf(failed).filter((id) => id !== binder)];
    let core = coreOf(label);
    for (const id of core.slice(1)) {
      if (shape.staysForEver(id) || !core.includes(id)) continue;
      yield;
      const rest = shape.withAssumptions(core.filter((other) => other !== id));
      if (this.query(rest, level, bounds) === false) core = coreOf(rest);
    }
    const bound = { label: core, level };
    for (; bound.level < horizon && this.holdsAbove(bound, bounds); bound.level++) yield;
    bounds.place(bound, bound.level);
  }
}
