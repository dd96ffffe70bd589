import type { FormulaId } from '../../closure';
import { type Literal, negated } from '../../sat';
import type { Saturator } from './saturator';
import type { Eventuality, WordShape } from './word-shape';

export const LEVELS = 100;

/** No label that has all of `label` fulfils the eventuality within `level` steps. */
export interface Bound {
  label: FormulaId[];
  level: number;
  /** The successor that kept it from the next level, and how many lemmas there were then. */
  escape?: { label: Int32Array; lemmas: number };
}

/**
 * What is known of the distance to one eventuality. Each bound is also a clause of the SAT solver, which forbids
 * putting the eventuality off into it. Two selectors switch that clause on: its level's, and the eventuality's.
 */
export class Bounds {
  all: Bound[] = [];

  /** The selectors that the solver needs: one for each level, and one for each eventuality. */
  static selectorsFor = (shape: WordShape): number => LEVELS + shape.eventualities.size;

  /** A level's selector switches on all higher ones. */
  static chainLevels(saturator: Saturator): void {
    for (let level = 1; level < LEVELS; level++)
      saturator.restrict([negated(saturator.selector(level - 1)), saturator.selector(level)]);
  }

  constructor(
    private readonly saturator: Saturator,
    private readonly shape: WordShape,
    readonly eventuality: Eventuality,
  ) {}

  /** What a query supposes, to ask for the eventuality at once or for a successor outside the level below. */
  supposedAt(level: number): Literal[] {
    return level === 0 ? [negated(this.eventuality.putOff)] : this.selectorsAt(level - 1);
  }

  /** The least number of steps that the bounds leave possible. */
  distanceOf(label: Int32Array): number {
    if (this.all.length === 0) return 0;
    const includes = this.shape.subsetsOf(label);
    let distance = 0;
    for (const bound of this.all) if (bound.level >= distance && includes(bound.label)) distance = bound.level + 1;
    return distance;
  }

  /** Puts a new or a known bound on a level, and drops those that it makes needless. */
  place(bound: Bound, level: number): void {
    const { saturator, shape } = this;
    bound.level = level;
    this.all = this.all.filter(
      (other) =>
        other.level > level || other.label.length < bound.label.length || !shape.subsetsOf(other.label)(bound.label),
    );
    this.all.push(bound);
    const state = shape.before(bound.label)?.map((id) => saturator.encoding.literalOf[id]);
    if (state && level < LEVELS)
      saturator.restrict([...this.selectorsAt(level), this.eventuality.putOff, ...state].map(negated));
  }

  private selectorsAt(level: number): Literal[] {
    return [this.saturator.selector(level), this.saturator.selector(LEVELS + this.eventuality.index)];
  }
}
