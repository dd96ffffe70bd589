import type { Model } from '../certificate';

/**
 * Keeps an atom only where all later worlds have it. A forced atom is handed on anyway, but a search may make one true
 * that nothing asks for, as semantic branching does.
 */
export function withPersistentAtoms({ initial, states }: Model): Model {
  const lasting = states.map((state) => ({
    ...state,
    atoms: state.atoms.filter((atom) => state.edges.every(({ to }) => states[to].atoms.includes(atom))),
  }));
  return { initial, states: lasting };
}
