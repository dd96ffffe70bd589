import type { Model } from '../../../core/certificate';
import { type Formula, type Problem, runDeep } from '../../../core/syntax';
import { Budget, Evaluator, restrictedTo, TOP } from '../../../core/verify';
import type { Values } from './rounds';

/**
 * A model after some announcements, or before any. Each stage has its own values, since one formula may be true before
 * an announcement and false after it. States keep their numbers throughout.
 */
export class Stage {
  private readonly following = new Map<Formula, Stage>();
  private evaluator?: Evaluator;

  constructor(
    private readonly problem: Problem,
    readonly model: Model,
    /** Those known so far. At a removed state they mean nothing. */
    readonly values: Values = new Map(),
    /** The states that are left. */
    readonly states: number[] = [...model.states.keys()],
    /** How many announcements have been made. */
    readonly depth = 0,
  ) {}

  /** Where a closed part of the problem holds. The whole problem has been evaluated before, so this needs no budget. */
  where(formula: Formula): number[] {
    const { problem, model, values } = this;
    this.evaluator ??= new Evaluator(problem, model, new Budget(Infinity), (part, value) => values.set(part, value));
    const value = values.get(formula) ?? runDeep(this.evaluator.value(formula, TOP));
    return this.states.filter((state) => value[state]);
  }

  after(announced: Formula): Stage {
    const known = this.following.get(announced);
    if (known) return known;
    const states = this.where(announced);
    const kept = new Uint8Array(this.model.states.length);
    for (const state of states) kept[state] = 1;
    const stage = new Stage(this.problem, restrictedTo(this.model, kept), new Map(), states, this.depth + 1);
    this.following.set(announced, stage);
    return stage;
  }

  get removed(): number[] {
    const left = new Set(this.states);
    return [...this.model.states.keys()].filter((state) => !left.has(state));
  }

  /** A formula's text, saying when it is asked. */
  dated(text: string): string {
    return this.depth === 0 ? text : `${text} (after ${this.depth} announcement${this.depth > 1 ? 's' : ''})`;
  }
}
