import type { Arena } from './arena';
import type { Position, Turn } from './offers';

export type Side = 'verifier' | 'falsifier';
export type SetTurn = Turn & { picker: 'both' };

const MOST_BLUFFS = 1024;

export function isLegal({ allows, opposites }: SetTurn, set: number[]): boolean {
  const chosen = new Set(set);
  return opposites.every(([yes, no]) => chosen.has(yes) !== chosen.has(no)) && allows((option) => chosen.has(option));
}

/** Drops members for as long as the set stays legal, false claims first. */
function trimmed(arena: Arena, turn: SetTurn, set: number[]): number[] {
  const isTrue = (option: number) => Number(arena.holds(turn.options[option]));
  return set
    .toSorted((a, b) => isTrue(a) - isTrue(b) || b - a)
    .reduce((kept, option) => {
      const rest = kept.filter((other) => other !== option);
      return isLegal(turn, rest) ? rest : kept;
    }, set);
}

/** A set for the verifier: a winning one if she has one, else any. “unknown” if the search for any was given up. */
export function setFor(arena: Arena, position: Position, turn: SetTurn): number[] | 'none' | 'unknown' {
  if (arena.holds(position)) return trimmed(arena, turn, arena.strategyAt(position));
  const splits = 2 ** turn.opposites.length;
  for (let lies = 0; lies < Math.min(splits, MOST_BLUFFS); lies++) {
    const denied = turn.opposites.map(([yes, no], bit) =>
      arena.holds(turn.options[yes]) !== (Math.floor(lies / 2 ** bit) % 2 === 1) ? no : yes,
    );
    const set = [...turn.options.keys()].filter((option) => !denied.includes(option));
    if (isLegal(turn, set)) return trimmed(arena, turn, set);
  }
  return splits > MOST_BLUFFS ? 'unknown' : 'none';
}

/** One of the options on offer: by the winning strategy if the side has one, else one that keeps the play going. */
export function pickFor(arena: Arena, side: Side, position: Position, options: Position[], offered: number[]): number {
  const strategy = arena.holds(position) === (side === 'verifier') ? arena.strategyAt(position) : [];
  const ends = (option: number) => arena.closure.formulas[options[option].formula].args.length === 0;
  const winning = offered.filter((option) => strategy.includes(option));
  return winning.find(ends) ?? winning.at(0) ?? offered.find((option) => !ends(option)) ?? offered[0];
}
