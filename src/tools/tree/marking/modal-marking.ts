import { isConverse, relationUnder } from '../../../core/syntax';
import type { Prose } from '../../../views';
import { prose } from '../../../views/prose';
import { type Holds, holds, isHolds, isSees, linkAlong, type Sees, sees } from '../calculus/facts';
import type { ModalShape, Sentence } from '../calculus/sentences';
import { type Line, linesOf, type Segment } from '../tree';
import { quoted, relationName, ruleMeaning, ruleTitle, stated, worldName } from '../words';
import { markCompound } from './compound-marking';
import { accepted, incomplete, mistake, type RuleAttempt, type Ruling, sameFacts } from './ruling';
import { wrongFormula } from './wrong-formula';

/** The line with the box or the diamond. */
type Source = ModalShape & { line: Line; fact: Holds };

/** One that reaches along one relation, or converse, and gives one formula. */
type PlainSource = Source & { relation: string; body: Sentence };

/** Why a box does not reach a world, given that the accessibility line is not on the branch. */
function whyUnseen({ branch }: Segment, wanted: Sees): Prose {
  const { relation, from, to } = wanted;
  const { logic } = branch.calculus.problem;
  const due = branch.pending().find(({ cases }) => cases[0][0].key === wanted.key);
  if (due) return prose`In ${logic} a frame rule gives that line, but it has to be written first.`;
  const other = branch.links.find((link) => link.from === from && link.to === to);
  if (other) return prose`${stated(other)} is another relation, and this box speaks of ${relationName(relation)}.`;
  const unless = (rule: string, lack: string) =>
    branch.calculus.frameRules.some((own) => own === rule)
      ? []
      : [`${lack} In ${logic}, rule ${rule} is not there to add it.`];
  if (from === to) return unless('T', 'A world need not see itself.');
  if (branch.has(sees(relation, to, from)))
    return unless('B', 'There is a line the other way, but seeing need not be mutual.');
  const isTwoAway = branch.links.some(
    (link) => link.key === sees(relation, from, link.to).key && branch.has(sees(relation, link.to, to)),
  );
  return isTwoAway ? unless('4', 'That world is two steps away, and a box reaches one step.') : [];
}

function markBox({ tip, rule, cases, picked }: RuleAttempt, source: PlainSource): Ruling {
  const { line, fact, relation, body } = source;
  const given = cases.flat();
  const formulas = given.filter(isHolds);
  if (given.some((own) => (isSees(own) ? !tip.branch.has(own) : own.world >= tip.branch.newWorld)))
    return mistake(
      'A box makes no world.',
      prose`line ${line.number} is true even if ${worldName(fact.world)} sees no world at all. It speaks only of the worlds that an accessibility line on the branch already leads to.`,
    );
  if (formulas.some(({ sentence, world }) => sentence === fact.sentence && world !== fact.world))
    return mistake(
      'The box is carried along.',
      prose`a world that is seen gets what stands under the box, not the box. By ${ruleTitle(rule)}, ${ruleMeaning(rule)}.`,
    );
  const wrong = formulas.find(({ sentence }) => sentence !== body);
  if (wrong) return wrongFormula(rule, wrong.sentence, [body]);
  if (formulas.length === 0) return incomplete('Add the formula that the world gets.');
  const links = formulas.map(({ world }) => linkAlong(relation, fact.world, world));
  const unseen = links.find((link) => !tip.branch.has(link));
  if (unseen)
    return mistake(
      'That world is not seen.',
      prose`line ${line.number} reaches ${worldName(unseen.from === fact.world ? unseen.to : unseen.from)} only by ${stated(unseen)}, which is not on this branch. ${whyUnseen(tip, unseen)}`,
    );
  const stray = picked.find((own) => own !== line && !links.some(({ key }) => key === own.fact.key));
  if (stray)
    return mistake(
      'The wrong accessibility line.',
      prose`your conclusion is right, but it does not come by way of line ${stray.number}, ${stated(stray.fact)}.`,
    );
  if (formulas.length > 1)
    return incomplete('These are right, but each has its own accessibility line. Give one world at a time.');
  return accepted(rule, [line, ...linesOf(tip, links)], [formulas]);
}

function markDiamond({ tip, rule, cases }: RuleAttempt, source: PlainSource): Ruling {
  const { line, fact, relation, body } = source;
  const { branch } = tip;
  const world = branch.newWorld;
  const wanted = [linkAlong(relation, fact.world, world), holds(body, world)];
  const given = cases.flat();
  if (sameFacts(given, wanted)) return accepted(rule, [line], [wanted]);

  const formulas = given.filter(isHolds);
  const old = formulas.find((own) => own.sentence === body && own.world < world);
  if (old)
    return mistake(
      'The world is not new.',
      prose`line ${line.number} says that some world has ${quoted(body)}, and not which. ${worldName(old.world)} is on the branch already, and need not be that world. Each diamond gets a new one.`,
    );
  const wrong = formulas.find(({ sentence }) => sentence !== body);
  if (wrong && formulas.some(({ sentence }) => sentence === body)) {
    if (branch.boxes.some((box) => box.fact.world === fact.world && box.cases[0].includes(wrong.sentence)))
      return mistake(
        'Two steps at once.',
        prose`${quoted(wrong.sentence)} comes from a box, by a step of its own. This rule gives one formula.`,
      );
    if (branch.diamonds.some((other) => other.fact.world === fact.world && other.cases[0].includes(wrong.sentence)))
      return mistake(
        'Two diamonds, one world.',
        prose`${quoted(wrong.sentence)} comes from another diamond, which may be true by another world. Each gets its own.`,
      );
    if (branch.has(holds(wrong.sentence, fact.world)))
      return mistake(
        'A formula is carried along.',
        prose`${quoted(wrong.sentence)} holds at ${worldName(fact.world)}. That says nothing about the new world.`,
      );
  }
  if (wrong) return wrongFormula(rule, wrong.sentence, [body]);
  if (formulas.length === 0)
    return mistake(
      'The new world is empty.',
      prose`the new world needs a formula too. By ${ruleTitle(rule)}, ${ruleMeaning(rule)}.`,
    );
  const here = worldName(fact.world);
  const seeing = isConverse(relation) ? `the new world sees ${here}` : `${here} sees the new world`;
  const link = given.filter(isSees).find(({ key }) => key !== wanted[0].key);
  if (!link)
    return mistake('The accessibility line is missing.', prose`nothing says that ${seeing}, so no box could reach it.`);
  const why =
    link.relation === relationUnder(relation)
      ? prose`by line ${line.number}, ${seeing}, and that is all that this rule says. You wrote ${stated(link)}.`
      : prose`line ${line.number} speaks of ${relationName(relation)}, and you wrote ${stated(link)}.`;
  return mistake('The wrong accessibility line.', why);
}

export function markModal(attempt: RuleAttempt, source: Source): Ruling {
  const { rule, cases } = attempt;
  const { line, fact, dual, kind, directions } = source;
  const [body, ...others] = source.cases.flat();
  if (attempt.tip.branch.calculus.sentences.areSigned || others.length > 0 || directions.length > 1)
    return markCompound(attempt, source, line);
  if (cases.length > 1)
    return mistake(
      `Branching on ${rule}.`,
      prose`a split is a choice between cases, and not between worlds. All worlds of a case stand on one branch.`,
    );
  const rewritten = dual && [holds(dual, fact.world)];
  if (rewritten && sameFacts(cases[0], rewritten)) return accepted(rule, [line], [rewritten]);
  const [only] = cases[0];
  // ¬□φ as □¬φ, or ¬◇φ as ◇¬φ.
  if (dual && isHolds(only) && only.world === fact.world) {
    const { shape } = only.sentence;
    if ('directions' in shape && shape.cases[0][0] === body && shape.kind !== kind)
      return mistake(
        'The modality must turn.',
        prose`a negation that moves inwards turns □ into ◇, and ◇ into □: “not at every world” is “at some world not”.`,
      );
  }
  return (kind === 'every' ? markBox : markDiamond)(attempt, { ...source, relation: directions[0], body });
}
