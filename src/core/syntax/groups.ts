/** Groups of agents: what everyone knows (E), common knowledge (C) and distributed knowledge (D). */
import type { Program } from './formula';

export type Group = Program & { kind: 'group' };

/** The box, and the diamond with a hat, as in van Ditmarsch, van der Hoek and Kooi's “Dynamic Epistemic Logic”. */
export const GROUP_LETTERS = {
  E: { box: 'E', diamond: 'Ê' },
  C: { box: 'C', diamond: 'Ĉ' },
  D: { box: 'D', diamond: 'D̂' },
};

export const agentsOf = ({ members }: Group): string[] => [...new Set(members.map(({ name }) => name))].sort();

/** The name by which a tableau knows the intersection of these agents' relations. For one agent it is that agent's. */
export const pooledRelation = (agents: readonly string[]): string => agents.join('∩');

export const printGroup = (kind: 'box' | 'diamond', knowledge: Group['knowledge'], agents: string[]): string =>
  `${GROUP_LETTERS[knowledge][kind]}_{${agents.join(',')}}`;
