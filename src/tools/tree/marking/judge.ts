import { prose } from '../../../views/prose';
import type { RuleName } from '../calculus/calculus';
import { type Fact, type Holds, isHolds, worldsOf } from '../calculus/facts';
import { FORMULA_RULES, type FormulaRuleName, isFormulaRule } from '../calculus/formula-rules';
import { isFrameRule } from '../calculus/frame-rules';
import { MOST_LINES } from '../machine';
import type { Attempt } from '../moves';
import { type Line, linesOf, pathTo, type Segment, type Tree } from '../tree';
import { lineList, quoted } from '../words';
import { markBoolean } from './boolean-marking';
import { markClash, markOpen } from './claim-marking';
import { markAssumption, markFrameRule } from './frame-marking';
import { markModal } from './modal-marking';
import { factsIn } from './reading';
import { incomplete, mistake, type RuleAttempt, type Ruling, sameFacts } from './ruling';

const isRule = (name: string): name is RuleName => isFormulaRule(name) || isFrameRule(name) || name === 'assume';

function wrongRule(named: FormulaRuleName, actual: FormulaRuleName, line: Line, { sentence }: Holds): Ruling {
  const what = prose`line ${line.number}, ${quoted(sentence)},`;
  if (actual === `¬${named}`)
    return mistake(
      'The negation is overlooked.',
      prose`${what} starts with a ¬ that covers all the rest. A negated formula has a rule of its own.`,
    );
  if (named === `¬${actual}`)
    return mistake(
      'No negation here.',
      prose`${what} has no ¬ that covers the whole of it, so it is not ${FORMULA_RULES[named].of}.`,
    );
  if (/^[⊩⊮]/.test(named) && named.slice(1) === actual.slice(1))
    return mistake('The wrong sign.', prose`${what} is not ${FORMULA_RULES[named].of}. Each sign has its own rule.`);
  if (sentence.text.includes(named.at(-1) ?? ''))
    return mistake(
      'Not the main connective.',
      prose`${what} is not ${FORMULA_RULES[named].of}. A rule takes the outermost connective, and never one inside.`,
    );
  return mistake('The wrong rule.', prose`that rule is for ${FORMULA_RULES[named].of}, which ${what} is not.`);
}

function markFormulaRule(attempt: RuleAttempt<FormulaRuleName>): Ruling {
  const { picked, rule } = attempt;
  const [line, another] = picked.filter(({ fact }) => isHolds(fact));
  if (picked.length > 0 && !line)
    return mistake('The wrong rule.', prose`that rule takes a formula apart, and you picked only accessibility.`);
  if (!line || another || !isHolds(line.fact)) return incomplete('Pick one line with a formula, in the tree.');
  const { fact } = line;
  const { shape } = fact.sentence;
  if (shape.kind === 'literal' || shape.kind === 'absurd')
    return mistake(
      'Nothing to take apart.',
      prose`no rule applies to ${quoted(fact.sentence)}. Such a line can only be part of a clash.`,
    );
  if (shape.rule !== rule) return wrongRule(rule, shape.rule, line, fact);
  return shape.kind === 'boolean'
    ? markBoolean(attempt, line, fact.world, shape)
    : markModal(attempt, { ...shape, line, fact });
}

/** A sound step is still turned away if it only repeats an earlier one, so that a tree cannot grow for nothing. */
function unlessRepeated(tip: Segment, ruling: Ruling): Ruling {
  if (ruling.kind !== 'right' || ruling.action.kind !== 'rule') return ruling;
  const { cases, sources, rule } = ruling.action.step;
  if (cases.length === 1 && cases[0].every(tip.branch.has))
    return {
      kind: 'incomplete',
      why: prose`That is right, but it is on the branch already, in ${lineList(linesOf(tip, cases[0]))}.`,
    };
  const isOnce = cases.length > 1 || (cases[0].length > 1 && !isHolds(cases[0][0]));
  const sameKind = (line: Line) => cases.length > 1 || !isHolds(line.fact);
  const earlier =
    isOnce &&
    pathTo(tip).find(
      (line) =>
        line.rule === rule &&
        sameFacts(
          line.sources.map(({ fact }) => fact),
          sources,
        ) &&
        sameKind(line),
    );
  if (!earlier) return ruling;
  return mistake(
    'This line is used up.',
    prose`it gave line ${earlier.number} on this branch. Only a box is used more than once.`,
  );
}

function markRule(
  tip: Segment,
  rule: string,
  picked: Line[],
  written: Extract<Attempt, { kind: 'rule' }>['cases'],
): Ruling {
  if (!isRule(rule)) return incomplete('Name the rule.');
  const cases: Fact[][] = [];
  for (const statements of written) {
    const facts = new Map<string, Fact>();
    for (const statement of statements) {
      const read = factsIn(tip.branch.calculus, statement);
      if (typeof read === 'string') return incomplete(read);
      for (const fact of read) facts.set(fact.key, fact);
    }
    if (facts.size > 0) cases.push([...facts.values()]);
  }
  if (cases.length === 0) return incomplete('Give the conclusions of the rule.');
  if (cases.flat().some((fact) => Math.max(...worldsOf(fact)) > tip.branch.newWorld))
    return incomplete(`The next new world on this branch is w${tip.branch.newWorld}.`);
  const attempt = { tip, picked, cases };
  if (rule === 'assume') return markAssumption({ ...attempt, rule });
  return isFrameRule(rule) ? markFrameRule({ ...attempt, rule }) : markFormulaRule({ ...attempt, rule });
}

/** Says whether an attempt is right, and if not, which mistake it is. The tree stays as it is. */
export function judge(tree: Tree, attempt: Attempt): Ruling {
  const tip = tree.unfinished().find(({ id }) => id === attempt.branch);
  if (!tip || tree.openTip) return incomplete('That branch is finished.');
  if (attempt.kind === 'open') return markOpen(tip);
  const numbers = [...new Set(attempt.lines)];
  const picked = numbers.flatMap((number) => tree.lines[number - 1] ?? []);
  if (picked.length < numbers.length) return incomplete('The tree has no such line.');
  const path = pathTo(tip);
  const foreign = picked.find((line) => !path.includes(line));
  if (foreign)
    return mistake(
      'Another branch.',
      prose`line ${foreign.number} is not on this branch. Each branch is a case of its own, and can use only the lines above its tip.`,
    );
  if (attempt.kind === 'close')
    return markClash(
      picked.toSorted((a, b) => a.number - b.number),
      tree.calculus.sentences.areSigned,
    );
  if (tree.lines.length >= MOST_LINES) return incomplete(`A tree may have ${MOST_LINES} lines. Take some steps back.`);
  return unlessRepeated(tip, markRule(tip, attempt.rule, picked, attempt.cases));
}
