import { prose } from '../../../views/prose';
import type { Step } from '../calculus/calculus';
import { type Holds, isHolds } from '../calculus/facts';
import { isFrameRule } from '../calculus/frame-rules';
import { survey } from '../calculus/loop-check';
import { type Line, linesOf, openAction, type Segment } from '../tree';
import { lineList, quoted, ruleMeaning, worldName } from '../words';
import { incomplete, mistake, type Ruling } from './ruling';

/** Do they say the opposite of each other about the worlds that are seen, as □p and ◇¬p do? */
function areModalOpposites({ sentence: { shape: left } }: Holds, { sentence: { shape: right } }: Holds): boolean {
  return (
    'directions' in left &&
    'directions' in right &&
    `${left.directions}` === `${right.directions}` &&
    left.cases[0][0].opposites.includes(right.cases[0][0])
  );
}

export function markClash(picked: Line[], areSigned: boolean): Ruling {
  const formulas = picked.map(({ fact }) => fact).filter(isHolds);
  const [first, second] = formulas;
  const right: Ruling = { kind: 'right', action: { kind: 'close', clash: picked } };
  if (picked.length === 1 && first?.sentence.shape.kind === 'absurd') return right;
  if (picked.length !== 2)
    return incomplete('Pick the two lines that clash, in the tree. A line with ⊥ or ¬⊤ closes a branch alone.');
  if (!second)
    return mistake('No clash.', [
      'An accessibility line clashes with nothing. A clash is a formula and its negation, at one world.',
    ]);
  const both = prose`${quoted(first.sentence)} and ${quoted(second.sentence)}`;
  if (first.sentence.opposites.includes(second.sentence)) {
    if (first.world === second.world) return right;
    return mistake(
      'A clash across worlds.',
      prose`${both} stand at ${worldName(first.world)} and ${worldName(second.world)}. A formula can be true at one world and false at another.`,
    );
  }
  if (areSigned)
    return mistake('No clash.', prose`a clash is ⊩ φ and ⊮ φ, with one formula φ. That is not the form of ${both}.`);
  const advice = areModalOpposites(first, second)
    ? ' Their arguments clash only once rules have brought them to one world.'
    : '';
  return mistake('No clash.', prose`of ${both}, neither is the other with ¬ in front.${advice}`);
}

function whyIncomplete(tip: Segment, { rule, sources, cases }: Step): Ruling {
  const lines = lineList(linesOf(tip, sources));
  if (isFrameRule(rule))
    return mistake(
      'The frame is not complete.',
      prose`in ${tip.branch.calculus.problem.logic} ${ruleMeaning(rule)}. This branch still lacks such a line.`,
    );
  const [fact] = cases[0];
  if (rule === 'assume' && isHolds(fact))
    return mistake(
      'An assumption is forgotten.',
      prose`an assumption holds at every world, and ${worldName(fact.world)} still lacks one.`,
    );
  if (sources.length > 1)
    return mistake(
      'A box is forgotten.',
      prose`a box is never used up: it applies to every world that is seen. Look at ${lines} together.`,
    );
  if (!isHolds(fact))
    return mistake('A diamond has no world.', prose`${lines} asks for a world that is not on the branch yet.`);
  return mistake(
    'A line is not taken apart.',
    prose`${lines} has not been used on this branch, and may still lead to a clash.`,
  );
}

export function markOpen(tip: Segment): Ruling {
  const { branch } = tip;
  if (branch.clash)
    return mistake(
      'A clash is overlooked.',
      prose`this branch is not open. Look at what it says of ${worldName(branch.clash[0].world)}.`,
    );
  const due = branch.pending()[0] ?? survey(branch).demands[0]?.step;
  return due ? whyIncomplete(tip, due) : { kind: 'right', action: openAction(tip) };
}
