import { soleLogicOf } from '../core/logics';
import type { Problem } from '../core/syntax';

/** What a verdict is relative to, as it reads after “valid”: “in S5”, or “in CTL, under 2 assumptions”. */
export function settingOf({ logic, assumptions: { length } }: Problem): string {
  const assumed = length === 0 ? '' : `, under ${length.toLocaleString('en')} assumption${length === 1 ? '' : 's'}`;
  return `in ${soleLogicOf({ logic })?.title ?? logic}${assumed}`;
}
