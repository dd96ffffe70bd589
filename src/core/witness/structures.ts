import type { Game, ModelEdge, State, Structure } from '../certificate';
import { addRationals } from '../numbers';

const distinct = <T>(items: T[]): T[] => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];

/** Has the state nothing but edges without weights? Such states take quicker paths here, since large models have them. */
const isKripke = (state: State): boolean =>
  !(state.neighbourhoods || state.selections || state.chains || state.game || state.parts) &&
  state.side === undefined &&
  state.edges.every(({ weight }) => weight === undefined);

/** Calls `visit` once for each relation and renamed successor, in the order of the edges, and returns them all. */
function targetsOf(
  edges: ModelEdge[],
  rename: (state: number) => number,
  visit?: (to: number, relation?: string) => void,
): Map<string, Set<number>> {
  const targets = new Map<string, Set<number>>();
  for (const { to, relation } of edges) {
    const known = targets.get(relation ?? '') ?? new Set();
    if (known.size === 0) targets.set(relation ?? '', known);
    const renamed = rename(to);
    if (known.size < known.add(renamed).size) visit?.(renamed, relation);
  }
  return targets;
}

/** Edges to one state become one edge, and their weights add up unless they are irrational. */
function joined(edges: ModelEdge[]): ModelEdge[] {
  const groups = new Map<string, ModelEdge[]>();
  for (const edge of edges) {
    const key = `${edge.to} ${edge.relation ?? ''}`;
    const [first, ...rest] = groups.get(key) ?? [];
    const weight = first?.weight && edge.weight && addRationals(first.weight, edge.weight);
    if (!first || edge.weight === undefined) groups.set(key, [edge]);
    else groups.set(key, weight ? [{ ...edge, weight }, ...rest] : [first, ...rest, edge]);
  }
  return [...groups.values()].flat();
}

/** A structure with each successor renamed. Every kind of structure here stays what it is when successors merge. */
function renamed(
  { edges, neighbourhoods, selections, chains, game, side }: Structure,
  rename: (state: number) => number,
): Structure {
  const set = (states: number[]) => [...new Set(states.map(rename))].sort((a, b) => a - b);
  return {
    edges: joined(edges.map((edge) => ({ ...edge, to: rename(edge.to) }))),
    ...(neighbourhoods && {
      neighbourhoods: distinct(
        neighbourhoods.map((entry) => ({
          ...entry,
          states: set(entry.states),
          ...(entry.without && { without: set(entry.without) }),
        })),
      ),
    }),
    ...(selections && {
      selections: distinct(
        selections.map(({ when, unless, selected }) => ({
          when: set(when),
          unless: set(unless),
          selected: set(selected),
        })),
      ),
    }),
    ...(chains && { chains: distinct(chains.map((chain) => [...new Set(chain.map(rename))])) }),
    ...(game && { game: withDistinctMoves({ moves: game.moves, outcomes: game.outcomes.map(rename) }) }),
    ...(side !== undefined && { side }),
  };
}

export function withSuccessorsRenamed(state: State, rename: (state: number) => number): State {
  if (isKripke(state)) {
    const edges: ModelEdge[] = [];
    targetsOf(state.edges, rename, (to, relation) => edges.push(relation === undefined ? { to } : { to, relation }));
    return { ...state, edges };
  }
  return {
    ...state,
    ...renamed(state, rename),
    ...(state.parts && { parts: state.parts.map((part) => renamed(part, rename)) }),
  };
}

/** Of states with the same atoms and sort, equal only for those that behave alike, given the block of each successor. */
export function signatureOf(state: State, blockOf: (state: number) => number): string | number {
  if (isKripke(state)) {
    // As in a word, where building a text would be most of the work.
    const first = state.edges.length > 0 ? blockOf(state.edges[0].to) : -1;
    if (state.edges.every(({ to, relation }) => !relation && blockOf(to) === first)) return first;
    const steps: string[] = [];
    for (const [relation, blocks] of targetsOf(state.edges, blockOf))
      steps.push(`${relation.length}:${relation}:${[...blocks].sort((a, b) => a - b)}`);
    return steps.sort().join(' ');
  }
  const unordered = (key: string, value: unknown) =>
    (key === 'edges' || key === 'neighbourhoods') && Array.isArray(value)
      ? value.map((entry) => JSON.stringify(entry)).sort()
      : value;
  return JSON.stringify(withSuccessorsRenamed(state, blockOf), unordered);
}

/** A successor may occur more than once. */
export function successorsOf(state: State): number[] {
  if (isKripke(state)) return state.edges.map(({ to }) => to);
  const successors = new Set<number>();
  withSuccessorsRenamed(state, (successor) => successors.add(successor) && successor);
  return [...successors];
}

/** Drops each unnamed move that does exactly what an earlier move of its agent does. */
function withDistinctMoves(game: Game): Game {
  let { outcomes } = game;
  let stride = outcomes.length;
  const moves = game.moves.map((own) => {
    stride /= own.length;
    const moveAt = (index: number) => Math.floor(index / stride) % own.length;
    const effects = own.map((_, move) => String(outcomes.filter((_, index) => moveAt(index) === move)));
    const stays = own.map((name, move) => typeof name === 'string' || effects.indexOf(effects[move]) === move);
    outcomes = outcomes.filter((_, index) => stays[moveAt(index)]);
    return own.filter((_, move) => stays[move]).map((name, move) => (typeof name === 'string' ? name : move + 1));
  });
  return { moves, outcomes };
}
