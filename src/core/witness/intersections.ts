/**
 * From a model with a relation of its own for each group under a D, to one in which the members' relations meet in
 * exactly that.
 *
 * Where the members all confuse two states that the group's relation keeps apart, the group is given a secret to share.
 * Its cells within the intersection are numbered, modulo n. Each state is copied for each way to write its number as a
 * sum of one share for each member, and a member sees only their own share. Together they know the sum. Any fewer of
 * them learn nothing, so each copy is bisimilar to its original.
 */
import type { Model } from '../certificate';
import { requireFewEdges } from '../frames';
import { Inconclusive } from '../numbers';
import { groupBy } from '../structures/group-by';
import { pooledRelation, UNNAMED_RELATION } from '../syntax';

const MOST_STATES = 100_000;

interface World {
  /** The state of the given model that this is a copy of. */
  original: number;
  /** For each relation, a name for the world's cell. */
  cells: Map<string, string>;
}

/** Names the cells of the least equivalence that holds these relations, each of which is an equivalence. */
function joinedCells({ states }: Model, names: string[]): string[] {
  const cells: string[] = [];
  for (const start of states.keys()) {
    if (cells[start] !== undefined) continue;
    const cell = new Set([start]);
    for (const state of cell) {
      cells[state] = String(start);
      for (const { to, relation = UNNAMED_RELATION } of states[state].edges) if (names.includes(relation)) cell.add(to);
    }
  }
  return cells;
}

function withSecret(worlds: World[], pool: string[], pools: string[][]): World[] {
  const numbers = new Map<World, number>();
  let modulus = 1;
  for (const confused of groupBy(worlds, ({ cells }) => pool.map((agent) => cells.get(agent)).join(' ')).values()) {
    const apart = [...groupBy(confused, ({ cells }) => cells.get(pooledRelation(pool))).values()];
    for (const [number, cell] of apart.entries()) for (const world of cell) numbers.set(world, number);
    modulus = Math.max(modulus, apart.length);
  }
  const copies = modulus ** (pool.length - 1);
  if (worlds.length * copies > MOST_STATES)
    throw new Inconclusive(
      `With the copies that distributed knowledge needs, the model has more than ${MOST_STATES.toLocaleString('en')} states, which is the limit.`,
    );
  return worlds.flatMap((world) =>
    Array.from({ length: copies }, (_, copy) => {
      const free = pool.slice(1).map((_, place) => Math.floor(copy / modulus ** place) % modulus);
      const shares = [free.reduce((sum, share) => sum + modulus - share, numbers.get(world) ?? 0) % modulus, ...free];
      const cells = new Map(world.cells);
      for (const agents of [...pool.map((agent) => [agent]), ...pools]) {
        const seen = shares.filter((_, place) => agents.includes(pool[place]));
        cells.set(pooledRelation(agents), `${cells.get(pooledRelation(agents))}/${seen}`);
      }
      return { original: world.original, cells };
    }),
  );
}

/** The worlds that the roots reach, with an edge between any two in a cell. */
function modelOf(given: Model, worlds: World[], relations: string[], roots: number[]) {
  const cellsOf = relations.map((name) => groupBy(worlds, ({ cells }) => cells.get(name)));
  const around = (world: World, index: number) => cellsOf[index].get(world.cells.get(relations[index])) ?? [];
  const reached = new Set(roots.flatMap((root) => worlds.find(({ original }) => original === root) ?? []));
  let edgeCount = 0;
  for (const world of reached)
    for (const index of relations.keys()) {
      edgeCount += around(world, index).length;
      requireFewEdges(edgeCount);
      for (const other of around(world, index)) reached.add(other);
    }
  const numbers = new Map([...reached].map((world, number) => [world, number]));
  const states = [...reached].map((world) => ({
    ...given.states[world.original],
    edges: relations.flatMap((relation, index) =>
      around(world, index).map((other) => ({ to: numbers.get(other) ?? 0, ...(relation && { relation }) })),
    ),
  }));
  return { model: { initial: 0, states }, originals: [...reached].map(({ original }) => original) };
}

/** `roots` are the states that must stay, besides the initial one. */
export function withExactIntersections(
  model: Model,
  relations: string[],
  pools: string[][],
  roots: number[],
): { model: Model; originals: number[] } {
  const partitions = [...relations.map((name) => [name]), ...pools].map((agents) => {
    const finer = pools.filter((pool) => agents.every((agent) => pool.includes(agent)));
    return { name: pooledRelation(agents), cells: joinedCells(model, [agents, ...finer].map(pooledRelation)) };
  });
  const worlds = model.states.map((_, original) => ({
    original,
    cells: new Map(partitions.map(({ name, cells }) => [name, cells[original]])),
  }));
  const shared = pools.reduce((before, pool) => withSecret(before, pool, pools), worlds);
  return modelOf(model, shared, relations, [model.initial, ...roots]);
}
