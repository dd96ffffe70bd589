import { isConverse, relationUnder } from '../../core/syntax';
import type { Prose, Statement } from '../../views';
import { listOf, prose } from '../../views/prose';
import type { Calculus, RuleName, Step } from './calculus/calculus';
import type { Fact } from './calculus/facts';
import { FORMULA_RULES, isFormulaRule } from './calculus/formula-rules';
import { FRAME_RULES, isFrameRule } from './calculus/frame-rules';
import type { Loop } from './calculus/loop-check';
import type { Sentence } from './calculus/sentences';
import { type Attempt, printRelation, statementOf } from './moves';
import type { Action, Line } from './tree';

const LONGEST_QUOTE = 70;

export const worldName = (world: number): string => `w${world}`;

export const relationName = (relation: string): string =>
  (printRelation(relationUnder(relation)) ? `R_${printRelation(relationUnder(relation))}` : 'R') +
  (isConverse(relation) ? '⁻' : '');

export function quoted({ text }: Pick<Sentence, 'text'>): Prose {
  const characters = [...text];
  return [
    { formula: characters.length > LONGEST_QUOTE ? `${characters.slice(0, LONGEST_QUOTE - 1).join('')}…` : text },
  ];
}

const written = (says: Statement): Prose =>
  'formula' in says
    ? prose`${quoted({ text: says.formula })} at ${worldName(says.world)}`
    : [{ formula: `${worldName(says.from)} ${says.relation ? `R_${says.relation}` : 'R'} ${worldName(says.to)}` }];

export const stated = (fact: Fact): Prose => written(statementOf(fact));

export const lineList = (lines: readonly Pick<Line, 'number'>[]): Prose =>
  prose`${lines.length === 1 ? 'line' : 'lines'} ${listOf(lines, ({ number }) => [`${number}`])}`;

/** “the ∧ rule”, “rule 4 (transitive)”. */
export function ruleTitle(rule: RuleName): string {
  if (rule === 'assume') return 'the assumption rule';
  return isFrameRule(rule) ? `rule ${rule} (${FRAME_RULES[rule].property})` : `the ${rule} rule`;
}

/** What a rule does, in general. */
export function ruleMeaning(rule: RuleName): string {
  if (isFormulaRule(rule)) return FORMULA_RULES[rule].does;
  if (isFrameRule(rule)) return `the relation is ${FRAME_RULES[rule].property}, so ${FRAME_RULES[rule].does}`;
  return 'an assumption holds at every world';
}

export const conclusionsOf = (cases: Step['cases']): Prose =>
  cases.flatMap((facts, index) => [...(index > 0 ? [', or '] : []), ...listOf(facts, stated)]);

export function clashOf([first, second]: readonly Line[]): Prose {
  if (!second) return prose`${stated(first.fact)} cannot be true`;
  return prose`${stated(first.fact)} clashes with ${stated(second.fact)}`;
}

export const loopNotes = (loops: readonly Loop[]): string[] => [
  ...new Set(loops.map(({ world, repeats }) => `${worldName(world)} repeats ${worldName(repeats)}`)),
];

/** An action as a clause that names no line, so that it stays true when lines are pruned. */
export function summaryOf(action: Action): Prose {
  if (action.kind === 'open') return ['the branch is complete and open'];
  if (action.kind === 'close') return prose`${clashOf(action.clash)}, so the branch closes`;
  const { rule, cases } = action.step;
  return prose`${ruleTitle(rule)} gives ${conclusionsOf(cases)}`;
}

/** An action as a clause with its source lines. */
export function accountOf(action: Action): Prose {
  if (action.kind === 'open') {
    const repeats = action.loops.length > 0 ? prose`, since ${listOf(loopNotes(action.loops), (note) => [note])}` : [];
    return prose`the branch is open: nothing on it clashes, and it needs no further line${repeats}`;
  }
  if (action.kind === 'close') return prose`the branch closes by ${lineList(action.clash)}: ${clashOf(action.clash)}`;
  const { rule, cases } = action.step;
  const from = action.sources.length > 0 ? prose` on ${lineList(action.sources)}` : [];
  return prose`${ruleTitle(rule)}${from} ${cases.length > 1 ? 'splits the branch:' : 'gives'} ${conclusionsOf(cases)}`;
}

/** An attempt as the student wrote it. */
export function triedIn(attempt: Attempt): Prose {
  if (attempt.kind === 'open') return ['to call the branch open'];
  const lines = lineList(attempt.lines.map((number) => ({ number })));
  if (attempt.kind === 'close') return prose`to close the branch by ${lines}`;
  const cases = listOf(attempt.cases, (statements) => listOf(statements, written), 'or');
  return prose`${attempt.rule}${attempt.lines.length > 0 ? prose` on ${lines}` : []}, giving ${cases}`;
}

export function openingOf({ problem, sentences }: Calculus): string {
  const [yes, no] = sentences.areSigned ? ['forced (⊩)', 'not forced (⊮)'] : ['true', 'false'];
  if (!problem.conclusion)
    return `The tree starts with the formulas ${yes} at a world w0. If every branch closes, they are unsatisfiable.`;
  const start = problem.premises.length > 0 ? `the premises ${yes} and the conclusion ${no}` : `the formula ${no}`;
  return `The tree starts with ${start} at a world w0. If every branch closes, that is impossible.`;
}
