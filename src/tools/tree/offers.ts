import { everyFormulaOf, visitTerms } from '../../core/syntax';
import type { Prose } from '../../views';
import { capitalised } from '../../views/prose';
import type { Calculus, RuleName } from './calculus/calculus';
import { CLASSICAL_RULES, FORCING_RULES, type FormulaRuleName } from './calculus/formula-rules';
import { FRAME_RULES, isFrameRule } from './calculus/frame-rules';
import { survey } from './calculus/loop-check';
import { operandsOf } from './calculus/sentences';
import { BOX_RULES, isDenial, rulesFor } from './calculus/shapes';
import { ruleAction } from './machine';
import { type Attempt, attemptOf, numbersOf } from './moves';
import { type Action, linesOf, openAction, type Segment, type Tree } from './tree';
import { accountOf, ruleMeaning } from './words';

const MOST_OFFERS = 100;

/** A right move, spelled out for guided work. */
export interface Offer {
  lines: number[];
  text: Prose;
  move: Attempt;
}

function actionsOn(tip: Segment): Action[] {
  const { branch } = tip;
  if (branch.clash) return [{ kind: 'close', clash: linesOf(tip, branch.clash) }];
  const due = [...branch.pending(), ...survey(branch).demands.map(({ step }) => step)];
  if (due.length === 0) return [openAction(tip)];
  // Frame rules can be many, and would crowd out the formulas.
  const ordered = due.toSorted((a, b) => Number(isFrameRule(a.rule)) - Number(isFrameRule(b.rule)));
  return ordered.slice(0, MOST_OFFERS).map((step) => ruleAction(tip, step));
}

export const offersOn = (tip: Segment): Offer[] =>
  actionsOn(tip).map((action) => ({
    lines: numbersOf(action.kind === 'rule' ? action.sources : action.kind === 'close' ? action.clash : []),
    text: capitalised(accountOf(action)),
    move: { ...attemptOf(tip, action), help: 'guided' },
  }));

/** For each line, formulas to choose a conclusion from: its parts, each with its negation, so that none is given away. */
export function choicesByLine({ lines, calculus: { sentences } }: Tree): string[][] {
  return lines.map(({ fact }) => {
    if (fact.kind !== 'holds') return [];
    const { formula, shape } = fact.sentence;
    const bare = isDenial(formula) ? formula.operand : formula;
    // The conclusions of some rules, such as an announcement's, are no parts of their line.
    const given = 'cases' in shape ? shape.cases.flat().map((part) => part.formula) : [];
    const others = given.map((part) => (isDenial(part) && isDenial(formula) ? part.operand : part));
    const isOwn =
      bare.kind === 'announcement' ||
      bare.kind === 'atom' ||
      (bare.kind === 'box' && bare.program.kind === 'group') ||
      (bare.isStrict && bare.kind === 'iff');
    const parts = [...operandsOf(bare), ...(isOwn ? others : [])].map((part) => sentences.of(part));
    return [...new Set(parts.flatMap(({ text, negation }) => [text, negation.text]))];
  });
}

export interface RuleEntry {
  name: RuleName;
  /** Its name in a list. */
  title: string;
  meaning: string;
  /** A student may name a frame rule that the logic lacks, and is told so. */
  isOfLogic: boolean;
}

/** The rules that the problem's operators have. */
function formulaRulesOf({ problem, sentences }: Calculus): FormulaRuleName[] {
  const modal = new Set<FormulaRuleName>();
  visitTerms(everyFormulaOf(problem), (term) => {
    const names: FormulaRuleName[] =
      term.kind === 'box' || term.kind === 'diamond' ? rulesFor(term) : term.kind === 'announcement' ? ['!', '¬!'] : [];
    for (const name of names) modal.add(name);
  });
  const own = sentences.areSigned ? FORCING_RULES : [...CLASSICAL_RULES, ...(modal.size > 0 ? modal : BOX_RULES)];
  return problem.abbreviations.length > 0 ? [...own, 'let'] : own;
}

export function rulesOf(calculus: Calculus): RuleEntry[] {
  const { problem, frameRules } = calculus;
  const entry = (name: RuleName, title: string, isOfLogic = true) => ({
    name,
    title,
    isOfLogic,
    meaning: ruleMeaning(name),
  });
  return [
    ...formulaRulesOf(calculus).map((name) => entry(name, name)),
    ...(problem.assumptions.length > 0 ? [entry('assume', 'assume')] : []),
    ...Object.keys(FRAME_RULES)
      .filter(isFrameRule)
      // An object lists the keys that are digits first.
      .sort((a, b) => Number(/\d/.test(a)) - Number(/\d/.test(b)))
      .map((name) => entry(name, `${name} (${FRAME_RULES[name].property})`, frameRules.includes(name))),
  ];
}
