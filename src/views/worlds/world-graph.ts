import { cyclicComponents } from '../../core/structures/components';
import type { Moment } from '../moment';
import { Atlas, type World } from './atlas';
import { isModalStep, type Part, strategies, wholeGraph } from './parts';
import { type Inside, insideOf } from './world-cases';

/** The worlds that a part of the tableau reaches from the root, what happens in each, and the loops among them. */
export class WorldGraph {
  /** By their numbers. */
  readonly worlds: World[];
  /** The largest sets of worlds that all lead to one another. Each has its worlds by their numbers. */
  readonly loops: World[][];
  /** For each node, the worlds that its modal steps give, as a bit for each. */
  private readonly onward = new Map<number, bigint>();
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
    const onward = world.entries.reduce((all, entry) => all | this.onwardFrom(entry), 0n);
    return this.atlas.worlds.filter(({ number }) => (onward >> BigInt(number)) & 1n);
  }

  loopOf(world: World): World[] | undefined {
    return this.loops.find((loop) => loop.includes(world));
  }

  /** Worlds share most of their nodes, so what each node leads to is worked out once. */
  private onwardFrom(start: number): bigint {
    const { atlas, part, onward } = this;
    const { graph } = atlas.moment.tableau;
    const [pending, entered] = [[start], new Set<number>()];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (onward.has(node)) continue;
      const inside = [part.standIn(node) ?? []].flat();
      let worlds = 0n;
      for (const edge of part.edgesOf(node)) {
        if (isModalStep(atlas.moment, edge)) worlds |= 1n << BigInt(atlas.startingAt(graph.target[edge])?.number ?? 0);
        else inside.push(graph.target[edge]);
      }
      entered.add(node);
      const unknown = inside.filter((next) => !onward.has(next) && !entered.has(next));
      if (unknown.length > 0) pending.push(node, ...unknown);
      else
        onward.set(
          node,
          inside.reduce((all, next) => all | (onward.get(next) ?? 0n), worlds),
        );
    }
    return onward.get(start) ?? 0n;
  }
}

export function worldsAt(moment: Moment): WorldGraph {
  const atlas = new Atlas(moment);
  return new WorldGraph(atlas, wholeGraph(atlas.moment));
}

/** The worlds of the refutation, under their numbers in the whole tableau. Before: the root is unsatisfiable. */
export const refutedWorlds = ({ atlas }: WorldGraph): WorldGraph => new WorldGraph(atlas, strategies(atlas.moment));
