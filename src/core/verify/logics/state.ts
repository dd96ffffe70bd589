import type { Operator } from '../../syntax';
import type { Budget } from '../checking';

/**
 * What holds of one successor, as the numbers of some facts. Fact i is that it serves some arguments of the literals.
 */
export type Facts = ReadonlySet<number>;

/** A modal literal, with the fact that stands for each of its arguments. */
export type Literal = { facts: number[] } & (
  | { kind: 'box' | 'diamond'; relation?: string }
  | { kind: 'other'; operator: Operator; positive: boolean }
);

/** The literals of a state, and what the refutation has shown about successors. */
export class State {
  constructor(
    readonly literals: Literal[],
    /** Sets of facts that no successor has all of, for each side. */
    private readonly impossible: number[][][],
    /** Pairs of facts of which every successor has exactly one. */
    readonly opposites: number[][],
    readonly budget: Budget,
  ) {}

  rulesOut(facts: Iterable<number>, side = 0): boolean {
    const all = new Set(facts);
    this.budget.spend(10 + this.impossible[side].length, 'checking a modal step');
    return this.impossible[side].some((set) => set.every((fact) => all.has(fact)));
  }

  /** The largest sets of these facts that a successor can have. Every literal is monotone, so only they matter. */
  worlds(among: number[]): Facts[] {
    const facts = [...new Set(among)];
    const contested = facts.filter((fact) => this.impossible[0].some((set) => set.includes(fact)));
    let worlds = [facts.filter((fact) => !contested.includes(fact))].filter((world) => !this.rulesOut(world));
    const pairs = this.opposites.filter((pair) => pair.every((fact) => facts.includes(fact)));
    for (const [index, fact] of contested.entries()) {
      const later = contested.slice(index + 1);
      worlds = worlds
        .flatMap((world) => {
          if (this.rulesOut([...world, fact])) return [world];
          // Leaving a fact out is worth it only if it could yet stand in the way of another.
          const obstructs = this.impossible[0].some(
            (set) =>
              set.includes(fact) &&
              set.every((other) => other === fact || world.includes(other) || later.includes(other)),
          );
          return obstructs ? [world, [...world, fact]] : [[...world, fact]];
        })
        .filter((world) => pairs.every((pair) => pair.some((side) => world.includes(side) || later.includes(side))));
    }
    return worlds
      .filter((world) => contested.every((fact) => world.includes(fact) || this.rulesOut([...world, fact])))
      .map((world) => new Set(world));
  }
}
