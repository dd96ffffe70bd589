import { prose } from '../../../views/prose';
import { isHolds, isSees, type Sees, sees } from '../calculus/facts';
import { conclusionFrom, type FrameRuleName, frameRule } from '../calculus/frame-rules';
import { lineList, quoted, stated, worldName } from '../words';
import { accepted, incomplete, mistake, type RuleAttempt, type Ruling } from './ruling';

const unknownWorld = (world: number): Ruling =>
  mistake('No such world.', prose`${worldName(world)} is not on this branch, and this rule speaks of a world that is.`);

/** T and D, which need no line. */
function markUnconditional({ tip: { branch }, rule }: RuleAttempt<FrameRuleName>, link: Sees): Ruling {
  const { makesWorld, does } = frameRule(rule);
  if (link.from >= branch.newWorld) return unknownWorld(link.from);
  if (link.key === sees(link.relation, link.from, makesWorld ? branch.newWorld : link.from).key)
    return accepted(rule, [], [[link]]);
  return makesWorld
    ? mistake(
        'The world is not new.',
        prose`rule ${rule} says that ${does}, and not which. It need not be ${worldName(link.to)}, so take a new one.`,
      )
    : mistake(
        'Not a conclusion of this rule.',
        prose`rule ${rule} says only that ${does}, and you wrote ${stated(link)}.`,
      );
}

export function markFrameRule(attempt: RuleAttempt<FrameRuleName>): Ruling {
  const { tip, rule, picked, cases } = attempt;
  const { frameRules, problem } = tip.branch.calculus;
  const traits = frameRule(rule);
  const { property, does, given } = traits;
  if (!frameRules.includes(rule)) {
    const own = frameRules.length > 0 ? `Its frame rules are ${frameRules.join(', ')}.` : 'It has no frame rules.';
    return mistake(
      `Rule ${rule} in ${problem.logic}.`,
      prose`in ${problem.logic} the relation need not be ${property}. ${own}`,
    );
  }
  const [link, ...others] = cases.flat();
  if (!isSees(link) || others.some(isHolds))
    return mistake(
      'A frame rule gives no formula.',
      prose`rule ${rule} adds an accessibility line: ${does}. The □ rule can then use that line.`,
    );
  if (others.length > 0) return incomplete('Give one accessibility line at a time.');
  if (given.length === 0) return markUnconditional(attempt, link);

  const links = picked.map(({ fact }) => fact).filter(isSees);
  if (picked.length === 0) return incomplete(`Pick the accessibility lines that rule ${rule} uses, in the tree.`);
  // A line may serve as both premises, as in: x R y and x R y give y R y.
  const orders = links.length === 1 ? [links, [links[0], links[0]]] : [links, links.toReversed()];
  const conclusions = orders.flatMap((order) => conclusionFrom(traits, order) ?? []);
  if (links.length < picked.length || conclusions.length === 0)
    return mistake(
      'The rule does not fit.',
      prose`by rule ${rule}, ${does}, all along one relation. That is not the form of ${lineList(picked)}.`,
    );
  if (conclusions.some(({ key }) => key === link.key)) return accepted(rule, picked, [[link]]);
  return mistake(
    'Not a conclusion of this rule.',
    prose`by rule ${rule}, ${does}. From ${lineList(picked)} that is not ${stated(link)}.`,
  );
}

export function markAssumption({ tip: { branch }, cases }: RuleAttempt): Ruling {
  const [fact, ...others] = cases.flat();
  if (others.length > 0 || !isHolds(fact)) return incomplete('Give one assumption, at one world.');
  if (!branch.calculus.assumptions.includes(fact.sentence)) {
    const why = branch.calculus.goal.includes(fact.sentence) ? 'holds at w0 only' : 'is not known to hold everywhere';
    return mistake(
      'Not an assumption.',
      prose`${quoted(fact.sentence)} ${why}. This rule is for the formulas after “assume:”, as they stand.`,
    );
  }
  return fact.world < branch.newWorld ? accepted('assume', [], [[fact]]) : unknownWorld(fact.world);
}
