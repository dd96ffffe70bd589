import type { Side } from '../../play/engine';
import type { Arena } from './arena';
import type { SetOffer, StateClaim } from './offers';

/** How many ways to pick among the opposites are tried for a verifier who cannot win. */
const MOST_BLUFFS = 1024;

export function isLegal({ allows, opposites }: SetOffer, set: number[]): boolean {
  const chosen = new Set(set);
  return opposites.every(([yes, no]) => chosen.has(yes) !== chosen.has(no)) && allows((option) => chosen.has(option));
}

/** Drops members for as long as the set stays legal, false claims first. */
function trimmed(arena: Arena, offer: SetOffer, set: number[]): number[] {
  const isTrue = (option: number) => Number(arena.holds(offer.options[option]));
  return set
    .toSorted((a, b) => isTrue(a) - isTrue(b) || b - a)
    .reduce((kept, option) => {
      const rest = kept.filter((other) => other !== option);
      return isLegal(offer, rest) ? rest : kept;
    }, set);
}

/**
 * A set for the verifier: a winning one if she has one, else any legal one. To find that, she takes all options but
 * one of each pair of opposites, starting from the true ones. The result is “unknown” if that search was given up.
 */
export function setFor(arena: Arena, claim: StateClaim, offer: SetOffer): number[] | 'none' | 'unknown' {
  if (arena.holds(claim)) return trimmed(arena, offer, arena.strategyAt(claim));
  const splits = 2 ** offer.opposites.length;
  for (let lies = 0; lies < Math.min(splits, MOST_BLUFFS); lies++) {
    const denied = offer.opposites.map(([yes, no], bit) =>
      arena.holds(offer.options[yes]) !== (Math.floor(lies / 2 ** bit) % 2 === 1) ? no : yes,
    );
    const set = [...offer.options.keys()].filter((option) => !denied.includes(option));
    if (isLegal(offer, set)) return trimmed(arena, offer, set);
  }
  return splits > MOST_BLUFFS ? 'unknown' : 'none';
}

/** One of the options on offer: by the winning strategy if the side has one, else one that keeps the play going. */
export function pickFor(arena: Arena, side: Side, claim: StateClaim, options: StateClaim[], offered: number[]): number {
  const strategy = arena.holds(claim) === (side === 'builder') ? arena.strategyAt(claim) : [];
  const ends = (option: number) => arena.closure.formulas[options[option].formula].args.length === 0;
  const winning = offered.filter((option) => strategy.includes(option));
  return winning.find(ends) ?? winning.at(0) ?? offered.find((option) => !ends(option)) ?? offered[0];
}
