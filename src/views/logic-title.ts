import type { Problem } from '../core/syntax';

const TITLES = new Map([
  ['graded', 'graded logic'],
  ['presburger', 'Presburger logic'],
  ['prob', 'probabilistic logic'],
  ['subprob', 'subprobabilistic logic'],
  ['coalition', 'coalition logic'],
]);

/** What a verdict is relative to, as it reads after “valid”: “in S5”, or “in CTL, under 2 assumptions”. */
export function settingOf({ logic, assumptions: { length } }: Problem): string {
  const assumed = length === 0 ? '' : `, under ${length.toLocaleString('en')} assumption${length === 1 ? '' : 's'}`;
  return `in ${TITLES.get(logic) ?? logic}${assumed}`;
}
