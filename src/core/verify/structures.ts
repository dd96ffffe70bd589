import type { State, Structure } from '../certificate';
import type { Problem } from '../syntax';

/** What a component puts on a state; undefined at a state of another sort. */
export function structureAt({ components }: Problem, component: number, state: State): Structure | undefined {
  if (components.length === 1) return state;
  const { sort } = components[component];
  return state.sort === sort
    ? state.parts?.[components.slice(0, component).filter((other) => other.sort === sort).length]
    : undefined;
}

/** Every state that a structure mentions. */
export function scopeOf({ edges, neighbourhoods = [], selections = [], chains = [], game }: Structure): number[] {
  const scope = new Set<number>();
  const add = (states: number[] = []) => {
    for (const state of states) scope.add(state);
  };
  for (const { to } of edges) scope.add(to);
  for (const { states, without } of neighbourhoods) [states, without].forEach(add);
  for (const { when, unless, selected } of selections) [when, unless, selected].forEach(add);
  chains.forEach(add);
  add(game?.outcomes);
  return [...scope];
}
