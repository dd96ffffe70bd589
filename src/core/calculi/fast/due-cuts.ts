/**
 * The cuts of B, 5 and the converse, as part of a saturation. Each is valid, so the SAT solver may assume them all, and
 * a state has settled its own before it has any successor. Its modal rule is then that of K, with cores as lemmas.
 *
 * A cut is *due* if its box lies within a formula that the saturation hands to a successor. Under 5 a box counts
 * wherever in the cluster it turns up, and is *expected* there if no disjunction stands in the way. The lists only grow between two retreats of the search, so going back is
 * restoring two counts.
 */
import type { Closure, FormulaId } from '../../closure';

export interface DueCut {
  settledBy: FormulaId[];
  /** The two cases of the cut. */
  never: FormulaId;
  demand: FormulaId;
  /** What the box asks for. */
  argument: FormulaId;
  /** The box's place in the walk of expected formulas. */
  expectedAt: number;
}

const NO_DIRECTION = -1;

export class DueCuts {
  readonly cuts: DueCut[] = [];
  count = 0;
  reachedCount = 0;
  private readonly size: number;
  private readonly directions = new Map<string | undefined, number>();
  private readonly directionOf: Int32Array;
  /** For a walk through all formulas and for one through the expected ones: where each formula leads. */
  private readonly onward: FormulaId[][][];
  /** A *place* is a direction, a walk and a formula, as one number. */
  private readonly cutsAt = new Map<number, DueCut[]>();
  private readonly hasCuts: Uint8Array;
  private readonly reached: number[] = [];
  /** For each place, its index in `reached`, which is right only if it is found there. */
  private readonly indexOf: Int32Array;

  constructor(
    private readonly closure: Closure,
    private readonly serialRelations: readonly string[],
  ) {
    const { formulas, frameCuts } = closure;
    this.size = formulas.length;
    this.directionOf = Int32Array.from(formulas, (formula) =>
      formula.kind === 'modal' && formula.operator.kind !== 'other'
        ? this.numberOf(formula.operator.relation)
        : NO_DIRECTION,
    );
    for (const relation of serialRelations) this.numberOf(relation);
    this.hasCuts = new Uint8Array(this.size);
    let reachesCluster = false;
    for (const [box, cuts] of frameCuts) {
      for (const cut of cuts) {
        const place = this.placeOf(cut.along === undefined ? this.directionOf[box] : this.numberOf(cut.along), 0) + box;
        const [never, demand] = formulas[cut.cut].args;
        const [argument] = formulas[box].args;
        const due = { settledBy: cut.settledBy, never, demand, argument, expectedAt: place + this.size };
        this.cutsAt.set(place, [...(this.cutsAt.get(place) ?? []), due]);
        this.hasCuts[box] = 1;
        reachesCluster ||= formulas[never].args.includes(never);
      }
    }
    const none: FormulaId[] = [];
    const all = formulas.map(({ kind, args }) => (kind === 'denied' ? none : args));
    this.onward = reachesCluster ? [all, all.map((args, id) => (formulas[id].kind === 'or' ? none : args))] : [all];
    this.indexOf = new Int32Array(this.placeOf(this.directions.size, 0));
  }

  begin(): void {
    [this.count, this.reachedCount] = [0, 0];
    for (const relation of this.serialRelations) this.handOn(this.numberOf(relation), []);
  }

  /** Notes a formula of the state. */
  kept(id: FormulaId): void {
    if (this.directionOf[id] !== NO_DIRECTION) this.handOn(this.directionOf[id], this.onward[0][id]);
  }

  isExpected({ expectedAt }: DueCut): boolean {
    return this.has(expectedAt);
  }

  private numberOf(direction: string | undefined): number {
    const { directions } = this;
    return directions.get(direction) ?? directions.set(direction, directions.size).size - 1;
  }

  private placeOf(direction: number, walk: number): number {
    return (2 * direction + walk) * this.size;
  }

  private has(place: number): boolean {
    return this.indexOf[place] < this.reachedCount && this.reached[this.indexOf[place]] === place;
  }

  /** Breadth-first, so outer boxes come first: denying one often makes the inner ones needless. */
  private handOn(direction: number, start: readonly FormulaId[]): void {
    for (let walk = 0; walk < this.onward.length; walk++) {
      const base = this.placeOf(direction, walk);
      let next = this.reachedCount;
      this.reach(base, this.closure.assumptions);
      for (this.reach(base, start); next < this.reachedCount; next++) {
        const id = this.reached[next] - base;
        this.reach(base, this.onward[walk][id]);
        if (walk > 0 || !this.hasCuts[id]) continue;
        for (const cut of this.cutsAt.get(base + id) ?? []) this.cuts[this.count++] = cut;
      }
    }
  }

  private reach(base: number, ids: readonly FormulaId[]): void {
    for (let index = 0; index < ids.length; index++) {
      const place = base + ids[index];
      if (this.has(place)) continue;
      this.indexOf[place] = this.reachedCount;
      this.reached[this.reachedCount++] = place;
    }
  }
}
