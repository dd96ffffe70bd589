import { printLabel, UNNAMED_RELATION } from '../../core/syntax';
import type { Statement } from '../../views';
import type { Fact } from './calculus/facts';
import type { Action, Line, Segment } from './tree';

/**
 * What somebody did on a branch, right or wrong, by the numbers of the lines. The machine's moves are written out like a
 * student's, so the same judge checks both, and a link does not depend on the order of the search.
 */
export type Attempt = { branch: number; help?: 'guided' | 'machine' } & (
  | { kind: 'rule'; rule: string; lines: number[]; cases: Statement[][] }
  | { kind: 'close'; lines: number[] }
  | { kind: 'open' }
);

/** `undo` takes back the last right attempt, and leaves it in the record. */
export type TreeMove = Attempt | { kind: 'hint'; branch: number } | { kind: 'undo' };

export const printRelation = (relation: string): string => (relation === UNNAMED_RELATION ? '' : printLabel(relation));

export const statementOf = (fact: Fact): Statement =>
  fact.kind === 'holds'
    ? { formula: fact.sentence.text, world: fact.world }
    : { from: fact.from, to: fact.to, relation: printRelation(fact.relation) };

export const numbersOf = (lines: readonly Line[]): number[] => lines.map(({ number }) => number);

export function attemptOf({ id: branch }: Segment, action: Action): Attempt {
  if (action.kind === 'open') return { kind: 'open', branch };
  if (action.kind === 'close') return { kind: 'close', branch, lines: numbersOf(action.clash) };
  const { rule, cases } = action.step;
  return {
    kind: 'rule',
    branch,
    rule,
    lines: numbersOf(action.sources),
    cases: cases.map((facts) => facts.map(statementOf)),
  };
}
