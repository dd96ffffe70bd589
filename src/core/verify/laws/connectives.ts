import type { LawName } from '../../certificate';
import { type Formula, NOWHERE, negation } from '../../syntax';
import { impliesPlainly } from './implication';
import { holdsNowhere } from './never';
import { areSame } from './sameness';
import { allOf, applied, truth } from './terms';
import { type Law, type Use, without } from './use';

/** The conjunction with one formula, made from the chosen conjuncts, in the place of the first of them. */
function gathered(use: Use, together: (chosen: Formula[]) => Formula): Formula {
  const { all, places, chosen } = use.conjuncts();
  use.needs(places.every((place, index) => index === 0 || place > places[index - 1]));
  return allOf(without(all.with(places[0], together(chosen)), places.slice(1)));
}

export const CONNECTIVE_LAWS = {
  false(use: Use) {
    use.needs(holdsNowhere(use.terms, use.formula));
    return truth(false);
  },
  'false conjunct'(use: Use) {
    use.argsOf(use.conjuncts().chosen[0], 'false');
    return truth(false);
  },
  'true conjuncts'(use: Use) {
    const { all, places, chosen } = use.conjuncts();
    use.needs(chosen.every((conjunct) => use.is(conjunct, 'true')));
    return allOf(without(all, places));
  },
  /** The others are the conjuncts of the first one's negation. */
  clash(use: Use) {
    const [first, ...others] = use.conjuncts().chosen;
    const against = use.terms.conjunctsOf(negation(first));
    use.needs(against.length === others.length);
    use.needs(against.every((part, place) => areSame(use.terms, part, others[place])));
    return truth(false);
  },
  /** The others imply the conjuncts of the first one's negation, one each. */
  weaker(use: Use) {
    const [first, ...others] = use.conjuncts().chosen;
    const against = use.terms.conjunctsOf(negation(first));
    use.needs(against.length === others.length);
    use.needs(against.every((part, place) => impliesPlainly(use.terms, others[place], part)));
    return truth(false);
  },
  /** Pairs of a conjunct and an earlier one that is the same. The earliest of equal conjuncts therefore stays. */
  repeats(use: Use) {
    const { all, places } = use.conjuncts();
    const repeats = places.filter((_, index) => index % 2 === 0);
    for (const [index, repeat] of repeats.entries()) {
      const earlier = places[2 * index + 1];
      use.needs(earlier < repeat && areSame(use.terms, all[repeat], all[earlier]));
    }
    return allOf(without(all, repeats));
  },
  'gather X': (use: Use) =>
    gathered(use, (chosen) =>
      applied(
        chosen.some((conjunct) => use.is(conjunct, 'X')) ? 'X' : 'WX',
        allOf(chosen.flatMap((conjunct) => use.argsOf(conjunct, 'X', 'WX'))),
      ),
    ),
  'gather G': (use: Use) =>
    gathered(use, (chosen) => applied('G', allOf(chosen.flatMap((conjunct) => use.argsOf(conjunct, 'G'))))),
  'gather F G': (use: Use) =>
    gathered(use, (chosen) => {
      const lasting = chosen.flatMap((conjunct) => use.argsOf(use.argsOf(conjunct, 'F')[0], 'G'));
      return applied('F', applied('G', allOf(lasting)));
    }),
  'constant side'(use: Use) {
    const [left, right] = use.argsOf(use.formula, 'iff');
    const [side, other] = use.is(left, 'true') || use.is(left, 'false') ? [left, right] : [right, left];
    use.argsOf(side, 'true', 'false');
    return use.is(side, 'true') ? other : negation(other);
  },
  'opposite sides'(use: Use) {
    const [left, right] = use.argsOf(use.formula, 'iff');
    use.needs(areSame(use.terms, left, negation(right)));
    return truth(false);
  },
  'X sides'(use: Use) {
    use.needs(use.terms.paths === 'infinite');
    const [left, right] = use.argsOf(use.formula, 'iff').flatMap((side) => use.argsOf(side, 'X'));
    return applied('X', { kind: 'iff', left, right, span: NOWHERE });
  },
} satisfies Partial<Record<LawName, Law>>;
