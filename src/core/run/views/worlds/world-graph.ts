import { cyclicComponents } from '../../../structures/components';
import type { Moment } from '../moment';
import { Atlas, type World } from './atlas';
import { type Part, strategies, wholeGraph } from './parts';
import { type Inside, insideOf, neededBy } from './world-cases';

/** The worlds that a part of the tableau reaches from the root, what happens in each, and the loops among them. */
export class WorldGraph {
  /** By their numbers. */
  readonly worlds: World[];
  /** The largest sets of worlds that all lead to one another. Each has its worlds by their numbers. */
  readonly loops: World[][];
  private readonly insides = new Map<World, Inside>();

  constructor(
    readonly atlas: Atlas,
    readonly part: Part,
  ) {
    const reached = new Set([atlas.worlds[0]]);
    for (const world of reached) for (const next of this.successorsOf(world)) reached.add(next);
    this.worlds = atlas.worlds.filter((world) => reached.has(world));
    const successors = (number: number) => this.successorsOf(atlas.worlds[number]).map((next) => next.number);
    this.loops = cyclicComponents([0], successors)
      .map((numbers) => numbers.sort((a, b) => a - b).map((number) => atlas.worlds[number]))
      .sort(([a], [b]) => a.number - b.number);
  }

  inside(world: World): Inside {
    const inside = this.insides.get(world) ?? insideOf(this.atlas, this.part, world);
    this.insides.set(world, inside);
    return inside;
  }

  successorsOf(world: World): World[] {
    return neededBy(this.inside(world).cases);
  }

  loopOf(world: World): World[] | undefined {
    return this.loops.find((loop) => loop.includes(world));
  }
}

export function worldsAt(moment: Moment): WorldGraph {
  const atlas = new Atlas(moment);
  return new WorldGraph(atlas, wholeGraph(atlas.moment));
}

/** The worlds of the refutation, under their numbers in the whole tableau. Before: the root is unsatisfiable. */
export const refutedWorlds = ({ atlas }: WorldGraph): WorldGraph => new WorldGraph(atlas, strategies(atlas.moment));
