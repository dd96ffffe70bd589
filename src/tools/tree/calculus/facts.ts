import { isConverse, relationUnder } from '../../../core/syntax';
import type { Sentence } from './sentences';

/** A formula is true at a world. Worlds are numbered from 0 along each branch. */
export interface Holds {
  kind: 'holds';
  key: string;
  sentence: Sentence;
  world: number;
}

/** One world sees another. */
export interface Sees {
  kind: 'sees';
  key: string;
  relation: string;
  from: number;
  to: number;
}

/** What a line of the tree says. Equal facts have equal keys. */
export type Fact = Holds | Sees;

export const holds = (sentence: Sentence, world: number): Holds => ({
  kind: 'holds',
  key: `${sentence.id}@${world}`,
  sentence,
  world,
});

export const sees = (relation: string, from: number, to: number): Sees => ({
  kind: 'sees',
  key: `${from}>${to} ${relation}`,
  relation,
  from,
  to,
});

/** The line by which a modality at one world reaches another. For a converse it points the other way. */
export const linkAlong = (direction: string, here: number, there: number): Sees =>
  isConverse(direction) ? sees(relationUnder(direction), there, here) : sees(direction, here, there);

export const worldsOf = (fact: Fact): number[] => (fact.kind === 'holds' ? [fact.world] : [fact.from, fact.to]);

export const isHolds = (fact: Fact): fact is Holds => fact.kind === 'holds';

export const isSees = (fact: Fact): fact is Sees => fact.kind === 'sees';
