import { prose } from '../../../views/prose';
import { holds, isHolds, isSees } from '../calculus/facts';
import type { BooleanShape } from '../calculus/sentences';
import type { Line } from '../tree';
import { ruleMeaning, ruleTitle, stated, worldName } from '../words';
import { accepted, mistake, type RuleAttempt, type Ruling, sameFacts } from './ruling';
import { wrongFormula } from './wrong-formula';

export function markBoolean({ rule, cases }: RuleAttempt, source: Line, world: number, shape: BooleanShape): Ruling {
  const wanted = shape.cases.map((parts) => parts.map((part) => holds(part, world)));
  const isRight =
    wanted.every((facts) => cases.some((given) => sameFacts(facts, given))) &&
    cases.every((given) => wanted.some((facts) => sameFacts(facts, given)));
  // The sides come in the rule's order, whichever the student wrote first.
  if (isRight) return accepted(rule, [source], wanted);

  const reminder = `By ${ruleTitle(rule)}, ${ruleMeaning(rule)}.`;
  const given = cases.flat();
  const link = given.find(isSees);
  const elsewhere = given.filter(isHolds).find((fact) => fact.world !== world);
  const stray = link ?? elsewhere;
  if (stray)
    return mistake(
      'The wrong world.',
      prose`you wrote ${stated(stray)}, but line ${source.number} speaks of ${worldName(world)} alone. Only □ and ◇ lead to other worlds.`,
    );
  if (wanted.length === 1 && cases.length > 1)
    return mistake(
      `Branching on ${rule}.`,
      prose`a split says that one side or the other holds. Line ${source.number} makes all its conclusions true, so they go on one branch.`,
    );
  if (wanted.length > 1 && cases.length === 1)
    return mistake(
      `No split on ${rule}.`,
      prose`line ${source.number} can be true in more than one way, and does not say in which. Each way needs a branch of its own.`,
    );
  const parts = shape.cases.flat();
  const wrong = given.filter(isHolds).find(({ sentence }) => !parts.includes(sentence));
  if (wrong && (rule === '∧' || rule === '∨') && wrong.sentence.formula.kind === (rule === '∧' ? 'and' : 'or'))
    return mistake('All parts at once.', prose`a chain of ${rule} without brackets is taken apart in one step.`);
  if (wrong) return wrongFormula(rule, wrong.sentence, parts);
  if (parts.some((part) => !given.some((fact) => isHolds(fact) && fact.sentence === part)))
    return mistake('A conclusion is missing.', prose`what you wrote is right, but it is not all. ${reminder}`);
  return mistake('The sides are mixed up.', prose`these are the right formulas, on the wrong branches. ${reminder}`);
}
