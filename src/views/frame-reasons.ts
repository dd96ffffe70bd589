/** The words and figures for the modal rules that S4.1, S4.2 and S4.3 have in place of S4's. */

import type { Demanded } from '../core/calculi';
import type { FormulaId, FrameSuccessor, OwnDiamond } from '../core/closure';
import type { Moment } from './moment';
import { listOf, type Prose, prose } from './prose';
import type { RuleSchema } from './rule-schema';

/** What a rule has beside the boxes, which it hands on as the rule 4 does. */
interface FrameFigure {
  name: string;
  premises: string[];
  conclusion: string;
}

const FIGURES: Record<FrameSuccessor['kind'], FrameFigure> = {
  plain: { name: '.2', premises: ['◇□χ₁, …, ◇□χₘ', '◇φ'], conclusion: '◇□χ₁, …, ◇□χₘ, φ' },
  final: { name: '.1', premises: [], conclusion: 'final' },
  shared: { name: '.2', premises: ['◇□χ₁, …, ◇□χₘ'], conclusion: '□χ₁, …, □χₘ' },
  first: { name: '.3', premises: ['◇φ₁, …, ◇φₘ'], conclusion: 'some φᵢ, each other ◇φⱼ' },
};

export const OWN_DIAMOND_RULE: RuleSchema = {
  name: 'final',
  premise: 'Γ, final, ◇φ',
  conclusions: ['Γ, final, ◇φ, φ'],
};

/** The figure for a successor that S4's rule would not give. */
export const frameFigure = ({ byFrame }: Demanded): FrameFigure | undefined =>
  byFrame && (byFrame.kind !== 'plain' || byFrame.others.length > 0) ? FIGURES[byFrame.kind] : undefined;

/** Why a final state takes on the argument of a diamond, as a clause. */
export const ownDiamondReason = (moment: Moment, { diamond }: OwnDiamond): Prose =>
  prose`sees only itself, so ${moment.say(diamond)} asks for ${moment.say(moment.closure.formulas[diamond].args[0])} here`;

/** For the sentence on a world: that it is final, as a clause between commas. Empty if it is not. */
export function finalityOf({ closure }: Moment, label: readonly FormulaId[]): Prose {
  const isFinal = label.some((id) => {
    const formula = closure.formulas[id];
    return formula.kind === 'mark' && formula.finalAlong !== undefined;
  });
  return isFinal ? [' which sees only itself and so must meet its own diamonds,'] : [];
}

function reasonFor(moment: Moment, { kind, diamond, others }: FrameSuccessor): Prose {
  const all = listOf(
    [diamond, ...others].sort((a, b) => a - b),
    moment.say,
  );
  switch (kind) {
    case 'final':
      return ['McKinsey’s axiom calls for a final state'];
    case 'shared':
      return prose`${all} share a successor, since all ways meet again and boxes last`;
    case 'first':
      return prose`${all} are met along one line, and ${moment.say(diamond)} is tried first, with ${listOf(others, moment.say)} handed on`;
    case 'plain':
      return prose`${moment.say(diamond)} calls for a successor${others.length > 0 ? prose` that keeps ${listOf(others, moment.say)}` : []}`;
  }
}

/** What calls for some successors, as a clause. Undefined if S4's rule would give them all. */
export function frameReason(moment: Moment, successors: Demanded[]): Prose | undefined {
  if (!successors.some(frameFigure)) return undefined;
  const all = successors.flatMap(({ byFrame }) => byFrame ?? []);
  const plain = all.filter(({ kind }) => kind === 'plain');
  const kept = [...new Set(plain.flatMap(({ others }) => others))];
  const keeping = kept.length > 0 ? prose` that keeps ${listOf(kept, moment.say)}` : [];
  const clauses =
    plain.length > 1
      ? [
          ...all.filter(({ kind }) => kind !== 'plain').map((successor) => reasonFor(moment, successor)),
          prose`${listOf(plain, ({ diamond }) => moment.say(diamond))} each call for a successor${keeping}`,
        ]
      : all.map((successor) => reasonFor(moment, successor));
  return clauses.flatMap((clause, index) => (index === 0 ? clause : prose`, and ${clause}`));
}

/** What the ticks in a successor's label mean, as a clause to append. */
export function tickReason(moment: Moment, successors: Demanded[]): Prose {
  const isTicked = ({ byFrame }: Demanded) => byFrame?.facts.some((id) => moment.closure.formulas[id].kind === 'mark');
  return successors.some(isTicked) ? ['; a diamond with a ✓ counts as met until a new box turns up'] : [];
}
