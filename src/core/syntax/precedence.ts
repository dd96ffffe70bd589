import type { Token } from './token';

/** How an infix operator binds: the higher its power, the tighter. */
export interface Rank {
  power: number;
  groupsLeft: boolean;
}

/** By a token's spelling, or else by its kind. */
export type Precedence = ReadonlyMap<string, Rank>;

/** Each level lists its operators and the side to which they group. */
export const precedenceOf = (...loosestFirst: [operators: string, groups: 'left' | 'right'][]): Precedence =>
  new Map(
    loosestFirst.flatMap(([operators, groups], power) =>
      operators.split(' ').map((operator) => [operator, { power, groupsLeft: groups === 'left' }] as const),
    ),
  );

export const PRECEDENCE = precedenceOf(
  ['axiom', 'right'],
  ['iff <->', 'right'],
  ['implies conditional', 'right'],
  ['xor', 'left'],
  ['or', 'left'],
  ['and ^', 'left'],
  ['until', 'right'],
);

export function rankOf({ kind, text }: Token, precedence: Precedence): Rank | undefined {
  const rank = precedence.get(kind);
  return rank && (precedence.get(text) ?? rank);
}
