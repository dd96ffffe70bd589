import type { Prose } from '../../../views';
import { capitalised } from '../../../views/prose';
import type { RuleName } from '../calculus/calculus';
import type { Fact } from '../calculus/facts';
import type { Action, Line, Segment } from '../tree';

/**
 * What the judge says to an attempt. A `mistake` is one of logic, and is kept in the record. An `incomplete` attempt says
 * nothing that could be right or wrong, such as one with a formula that cannot be read.
 */
export type Ruling =
  | { kind: 'right'; action: Action }
  | { kind: 'mistake'; name: string; why: Prose }
  | { kind: 'incomplete'; why: Prose };

/** An attempt at a rule, with its lines looked up and its formulas read. No case is empty. */
export interface RuleAttempt<Rule extends RuleName = RuleName> {
  tip: Segment;
  rule: Rule;
  picked: Line[];
  cases: Fact[][];
}

export const mistake = (name: string, why: Prose): Ruling => ({ kind: 'mistake', name, why: capitalised(why) });

export const incomplete = (why: string): Ruling => ({ kind: 'incomplete', why: [why] });

export const accepted = (rule: RuleName, sources: Line[], cases: Fact[][]): Ruling => ({
  kind: 'right',
  action: { kind: 'rule', step: { rule, sources: sources.map(({ fact }) => fact), cases }, sources },
});

export const lacking = (wanted: readonly Fact[], among: readonly Fact[]): Fact[] =>
  wanted.filter(({ key }) => !among.some((other) => other.key === key));

export const sameFacts = (left: readonly Fact[], right: readonly Fact[]): boolean =>
  lacking(left, right).length === 0 && lacking(right, left).length === 0;
