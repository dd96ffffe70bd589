import type { Model } from '../certificate';
import type { Problem } from '../syntax';
import { checkedLogic } from './logics/table';

export const atomsPersistIn = ({ components }: Problem): boolean =>
  checkedLogic(components[0].logic).atomsPersist === true;

/** An atom that is true at a state and false at one that it sees. */
export function lapsedAtom({ states }: Model): { atom: string; from: number; to: number } | undefined {
  for (const [from, { atoms, edges }] of states.entries()) {
    for (const { to } of edges) {
      const atom = atoms.find((name) => !states[to].atoms.includes(name));
      if (atom !== undefined) return { atom, from, to };
    }
  }
  return undefined;
}
