import type { World } from './atlas';

/** Worlds, frames and the rules of an opened world share one drawing, so their ids are interleaved to keep them apart. */
const KINDS = ['card', 'loop', 'opened', 'rule', 'junction'] as const;

const idOf = (kind: (typeof KINDS)[number], number: number) => KINDS.length * number + KINDS.indexOf(kind);

export const cardId = ({ number }: World): number => idOf('card', number);
export const loopId = ([first]: readonly World[]): number => idOf('loop', first.number);
export const openedId = ({ number }: World): number => idOf('opened', number);
export const ruleId = (node: number): number => idOf('rule', node);
/** A fork, or the end of a case that clashes. */
export const junctionId = (index: number): number => idOf('junction', index);
