import { soleLogicOf } from '../core/logics';
import { logicAsWritten, type Problem, statedAssumptions } from '../core/syntax';

/** “S5”, “ALC”, “tense logic”. */
export const titleOf = (problem: Problem): string => soleLogicOf(problem)?.title ?? logicAsWritten(problem);

/** What a verdict is relative to, as it reads after “valid”: “in S5”, or “in CTL, under 2 assumptions”. */
export function settingOf(problem: Problem): string {
  const { length } = statedAssumptions(problem);
  const assumed = length === 0 ? '' : `, under ${length.toLocaleString('en')} assumption${length === 1 ? '' : 's'}`;
  return `in ${titleOf(problem)}${assumed}`;
}
