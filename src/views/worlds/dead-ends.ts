import type { FormulaId } from '../../core/closure';
import { whyUnsolvable } from '../modal-reasons';
import type { Moment } from '../moment';
import { listOf, type Prose, prose } from '../prose';
import { ruleAt } from './parts';
import type { DeadEnd } from './world-cases';

const LONGEST_TAG = 12;

/** The distinct sets of formulas that clash at these dead ends. */
export function clashesAt(moment: Moment, deadEnds: readonly DeadEnd[]): FormulaId[][] {
  const clashes = deadEnds.flatMap(({ node }) => {
    const rule = ruleAt(moment, node);
    return rule.rule === 'clash' ? [rule.formulas] : [];
  });
  return [...new Map(clashes.map((formulas) => [String(formulas), formulas])).values()];
}

/** “p with ¬p, or q with ¬q”. */
export const clashList = (moment: Moment, clashes: FormulaId[][]): Prose =>
  listOf(
    clashes,
    ([first, ...rest]) =>
      rest.length > 0
        ? prose`${moment.say(first)} with ${listOf(rest, moment.say)}`
        : prose`${moment.say(first)} itself`,
    'or',
  ).map((piece) => (piece === ' or ' ? ', or ' : piece));

export const circleOf = (moment: Moment, formula: FormulaId): Prose =>
  prose`${moment.say(formula)} comes back to itself through a least fixpoint, with no step between`;

function failureAt(moment: Moment, node: number): Prose | undefined {
  const rule = ruleAt(moment, node);
  switch (rule.rule) {
    case 'clash':
      return undefined;
    case 'modal':
      return whyUnsolvable(moment, rule);
    case 'circle':
      return circleOf(moment, rule.formula);
    case 'local':
      return prose`the label makes every case of ${moment.say(rule.principal)} false`;
    case 'saturate':
      return [
        `the SAT solver finds no ${rule.isReserve ? 'further ' : ''}case without a clash or a failure that it has learned`,
      ];
  }
}

/** Why the dead ends that are no clashes fail, each as a clause. */
export function otherFailures(moment: Moment, deadEnds: readonly DeadEnd[]): Prose[] {
  const reasons = deadEnds.map(({ node }) => failureAt(moment, node)).filter((reason) => reason !== undefined);
  return [...new Map(reasons.map((reason) => [JSON.stringify(reason), reason])).values()];
}

/** A few words on why a world fails within itself, such as “clash on p or q”. */
export function failureTag(moment: Moment, deadEnds: readonly DeadEnd[]): string {
  const clashes = clashesAt(moment, deadEnds);
  if (deadEnds.some(({ node }) => ruleAt(moment, node).rule !== 'clash')) return 'cannot be met';
  const subjects = clashes.map((formulas) =>
    formulas.map(moment.drawn).reduce((a, b) => (b.length < a.length ? b : a)),
  );
  const named = subjects.join(' or ');
  return named.length <= LONGEST_TAG ? `clash on ${named}` : 'every case clashes';
}
