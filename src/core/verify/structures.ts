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
  return [
    ...new Set([
      ...edges.map(({ to }) => to),
      ...neighbourhoods.flatMap(({ states, without = [] }) => [...states, ...without]),
      ...selections.flatMap(({ when, unless, selected }) => [...when, ...unless, ...selected]),
      ...chains.flat(),
      ...(game?.outcomes ?? []),
    ]),
  ];
}
