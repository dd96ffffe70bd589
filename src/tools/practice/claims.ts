/** Implications that are worth asking about. All budgets count nodes, so a slow computer finds the same ones. */
import { type DecideOptions, decide } from '../../core/run';
import type { Dice } from './dice';
import {
  dressed,
  literalsFrom,
  negated,
  partsOf,
  replaced,
  type Shape,
  shapeOver,
  skeletonOf,
  textOf,
  withOneSlip,
} from './shapes';
import { type PracticeLogic, TOPICS } from './topics';

/** A seed must give the same questions in every release, so they are selected by one fixed order of search. */
export const SELECTING: DecideOptions = { method: { engine: 'fast', revision: 1 }, verify: false };
const BUDGET = { nodes: 500 };
const UNRELATED: Shape = { atom: 'z', isNegated: false };

export interface Claim {
  premise: Shape;
  conclusion: Shape;
}

/** The verdict is not checked, since it only selects questions. Marking decides them again. */
const verdictOf = (logic: string, question: string) =>
  decide(`logic: ${logic}\n${question}`, { ...SELECTING, budget: BUDGET }).verdict;

const implication = ({ premise, conclusion }: Claim, print = textOf) => `${print(premise)} -> ${print(conclusion)}`;

export const isValid = (logic: string, claim: Claim): boolean =>
  verdictOf(logic, `valid: ${implication(claim)}`) === 'valid';

export const isContingent = (logic: string, shape: Shape): boolean =>
  [shape, negated(shape)].every((side) => verdictOf(logic, `sat: ${textOf(side)}`) === 'sat');

export const claimText = (dice: Dice, claim: Claim): string => implication(claim, (side) => dressed(dice, side));

/** The premise with the denial of the conclusion, which is satisfiable just if the claim is invalid. */
export const denialText = (dice: Dice, { premise, conclusion }: Claim): string =>
  `${dressed(dice, premise)} & ${dressed(dice, negated(conclusion))}`;

/** Would it stay valid with something unrelated in place of one of its atoms? That part is then only noise. */
function hasIdlePart(logic: string, { premise, conclusion }: Claim): boolean {
  return [...partsOf(premise), ...partsOf(conclusion)].some(
    (part) =>
      'atom' in part &&
      isValid(logic, {
        premise: replaced(premise, part, UNRELATED),
        conclusion: replaced(conclusion, part, UNRELATED),
      }),
  );
}

/** One try at a claim that is valid in `logic`, for a modal reason, and with every part needed. */
function tryValid(dice: Dice, logic: PracticeLogic): Claim | undefined {
  const literals = literalsFrom(dice, dice.pick([1, 2, 2, 2, 2, 3]));
  const side = () => shapeOver(dice, TOPICS[logic].operators, literals, dice.between(1, 3));
  const claim = { premise: side(), conclusion: side() };
  const size = partsOf(claim.premise).length + partsOf(claim.conclusion).length;
  const isWorthwhile =
    size >= 6 &&
    size <= 14 &&
    isValid(logic, claim) &&
    verdictOf('K', `valid: ${implication(claim, skeletonOf)}`) === 'invalid' &&
    !hasIdlePart(logic, claim);
  return isWorthwhile ? claim : undefined;
}

/** One try at a claim. An invalid one is the converse of a valid one, or one operator away, so the two look alike. */
export function tryClaim(dice: Dice, logic: PracticeLogic, wantsValid: boolean): Claim | undefined {
  const valid = tryValid(dice, logic);
  if (!valid || wantsValid) return valid;
  const { premise, conclusion } = valid;
  const claim = dice.pick([
    { premise: conclusion, conclusion: premise },
    { premise: withOneSlip(dice, premise), conclusion },
    { premise, conclusion: withOneSlip(dice, conclusion) },
  ]);
  return verdictOf(logic, `valid: ${implication(claim)}`) === 'invalid' ? claim : undefined;
}
