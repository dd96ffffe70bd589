import type { Prose } from '../../views';
import { capitalised, prose } from '../../views/prose';
import { FORMULA_RULES, isFormulaRule } from './calculus/formula-rules';
import { isFrameRule } from './calculus/frame-rules';
import { advisedAction } from './machine';
import type { Action, Segment } from './tree';
import { accountOf, lineList, ruleMeaning, ruleTitle, worldName } from './words';

export const HINT_LAYERS = 3;

function pointersTo(tip: Segment, action: Action): [where: Prose, how: Prose] {
  if (action.kind === 'open') {
    const [loop] = action.loops;
    return [
      ['Does any rule still add something that this branch needs?'],
      loop
        ? prose`Compare ${worldName(loop.world)} with ${worldName(loop.repeats)}. A world that repeats an earlier one needs no new worlds.`
        : ['Every line has had its rule, and every box has reached every world that is seen.'],
    ];
  }
  if (action.kind === 'close')
    return [
      ['This branch needs no more rules. Look for a clash.'],
      prose`Line ${action.clash[0].number} is part of the clash.`,
    ];
  const { rule } = action.step;
  const use = prose`${ruleTitle(rule)}${action.sources.length > 0 ? prose` on ${lineList(action.sources)}` : []}`;
  const how = prose`Use ${use}: ${ruleMeaning(rule)}.`;
  if (isFormulaRule(rule))
    return [prose`Look for ${FORMULA_RULES[rule].of} that can still add something to this branch.`, how];
  if (isFrameRule(rule))
    return [prose`What does ${tip.branch.calculus.problem.logic} say about which worlds see which?`, how];
  return [['Does every world have the assumptions?'], how];
}

/** From 1: what to look for, then the line and the rule, and then the whole step. */
export function hintFor(tip: Segment, layer: number): Prose {
  const action = advisedAction(tip);
  return pointersTo(tip, action)[layer - 1] ?? capitalised(prose`${accountOf(action)}.`);
}
