/** The rules that reach another world with more than one line or formula: those of forcing, and of distributed knowledge. */
import { listOf, prose } from '../../../views/prose';
import { casesAt, diamondStep, linksOf, type Modal } from '../calculus/branch';
import { type Fact, isHolds, isSees } from '../calculus/facts';
import { type Line, linesOf } from '../tree';
import { ruleMeaning, ruleTitle, stated, worldName } from '../words';
import { accepted, incomplete, lacking, mistake, type RuleAttempt, type Ruling, sameFacts } from './ruling';
import { wrongFormula } from './wrong-formula';

const sameCases = (left: Fact[][], right: Fact[][]) =>
  left.length === right.length && left.every((facts) => right.some((other) => sameFacts(facts, other)));

export function markCompound({ tip, rule, cases }: RuleAttempt, source: Modal, line: Line): Ruling {
  const { branch } = tip;
  const formulas = cases.flat().filter(isHolds);
  const reminder = `By ${ruleTitle(rule)}, ${ruleMeaning(rule)}.`;
  const parts = source.cases.flat();
  const wrong = formulas.find(({ sentence }) => !parts.includes(sentence));
  if (wrong) return wrongFormula(rule, wrong.sentence, parts);
  if (formulas.length === 0) return incomplete('Add the formulas that the world gets.');
  const [{ world }] = formulas;
  if (formulas.some((fact) => fact.world !== world)) return incomplete('Give one world at a time.');

  const isNew = world === branch.newWorld;
  if (source.kind === 'some' && !isNew)
    return mistake(
      'The world is not new.',
      prose`line ${line.number} says that there is such a world, and not which. It need not be ${worldName(world)}, so take a new one.`,
    );
  if (source.kind === 'every' && isNew)
    return mistake(
      'This rule makes no world.',
      prose`line ${line.number} speaks only of the worlds that are on the branch already. ${reminder}`,
    );
  const links = linksOf(source, world);
  const unseen = links.filter((link) => !isNew && !branch.has(link));
  if (unseen.length > 0)
    return mistake(
      'That world is not seen.',
      prose`line ${line.number} reaches ${worldName(world)} only by ${listOf(unseen, stated)}, which this branch lacks. If a frame rule gives that, write it first.`,
    );

  const wanted = isNew ? diamondStep(source, world).cases : casesAt(source, world);
  if (sameCases(cases, wanted)) return accepted(rule, [line, ...(isNew ? [] : linesOf(tip, links))], wanted);
  if (cases.length !== wanted.length)
    return mistake(wanted.length > 1 ? `No split on ${rule}.` : `Branching on ${rule}.`, [reminder]);
  const [missing] = lacking(wanted.flat(), cases.flat());
  if (!missing)
    return mistake('The wrong accessibility line.', prose`you wrote more than this rule gives. ${reminder}`);
  return mistake(isSees(missing) ? 'An accessibility line is missing.' : 'A conclusion is missing.', [reminder]);
}
