/** An equivalence relation is a partition of the states into classes, and is better shown as one than as arrows. */
import type { Model } from '../certificate';
import { type Problem, UNNAMED_RELATION } from '../syntax';

/** Are the relations equivalences that belong to agents? The one relation of plain S5 is shown as any other frame. */
export const hasPartitions = ({ axioms, relations, style }: Problem): boolean =>
  axioms.includes('T') &&
  axioms.includes('5') &&
  (style?.letters?.box === 'K' || relations.some((relation) => relation !== UNNAMED_RELATION));

/** The finest partition of the states in which each group lies within one class. It keeps the order of the states. */
export function joinedClasses<State>(states: readonly State[], groups: readonly (readonly State[])[]): State[][] {
  const parents = new Map<State, State>();
  const rootOf = (state: State): State => {
    let root = state;
    for (let parent = parents.get(root); parent !== undefined; parent = parents.get(root)) root = parent;
    if (root !== state) parents.set(state, root);
    return root;
  };
  for (const [first, ...others] of groups)
    for (const other of others) if (rootOf(other) !== rootOf(first)) parents.set(rootOf(other), rootOf(first));
  const classes = new Map<State, State[]>();
  for (const state of states) {
    const members = classes.get(rootOf(state)) ?? [];
    members.push(state);
    classes.set(rootOf(state), members);
  }
  return [...classes.values()];
}

/** The classes of a relation, or undefined if it is no equivalence. */
export function classesOf({ states }: Model, name: string): number[][] | undefined {
  const sees = states.map(
    ({ edges }) => new Set(edges.filter(({ relation = UNNAMED_RELATION }) => relation === name).map(({ to }) => to)),
  );
  const classes = joinedClasses(
    [...states.keys()],
    sees.map((successors, state) => [state, ...successors]),
  );
  // No edge leaves a class, so a state that sees as many states as its class has sees just those.
  return classes.every((members) => members.every((state) => sees[state].size === members.length))
    ? classes
    : undefined;
}
