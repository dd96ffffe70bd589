import type { FormulaId, FrameRule, FrameSuccessor } from '../closure';
import { NOWHERE } from '../syntax';
import type { Box, FrameCondition, Relation, RuleContext } from './condition';
import { atNoSuccessor } from './cuts';
import { finalClustersSeen } from './final-clusters';

/**
 * Leads all final clusters that have a predecessor in common to one of them. The cuts have given them the same boxes,
 * so the new edges break none.
 */
function joinFinalClusters(sees: Relation): void {
  const groups = sees.map((_, state) => new Set([state]));
  for (const [first, ...others] of finalClustersSeen(sees))
    for (const other of others)
      for (const member of groups[other] === groups[first] ? [] : [...groups[other]])
        groups[member] = groups[first].add(member);
  for (const [state, [last]] of groups.entries()) if (state !== last) sees[state].add(last);
}

function rule({ boxes }: RuleContext): FrameRule {
  const boxUnder = new Map<FormulaId | undefined, Box>(boxes.map((box) => [box.somewhere, box]));
  return {
    // The cuts on boxes exclude a least fixpoint that recurs under one, and a diamond over anything else is as in S4.
    untraced: [],
    successors({ diamonds, has }) {
      const lasting = diamonds.filter((diamond) => boxUnder.has(diamond) && !has(boxUnder.get(diamond)?.literal ?? -1));
      const successors = diamonds
        .filter((diamond) => !boxUnder.has(diamond))
        .map((diamond): FrameSuccessor => ({ kind: 'plain', diamond, others: lasting, facts: lasting }));
      const [diamond, ...others] = lasting;
      if (lasting.length > 0)
        successors.unshift({
          kind: others.length > 0 ? 'shared' : 'plain',
          diamond,
          others,
          facts: others.flatMap((other) => boxUnder.get(other)?.whole ?? []),
        });
      return successors.map((successor) => ({ ...successor, needsNoCut: successors.length === 1 }));
    },
    complete: joinFinalClusters,
  };
}

/**
 * The axiom .2, ◇□φ → □◇φ: together with T and 4, all that a state sees leads to one final cluster. ◇□φ then says that φ
 * holds throughout that cluster. So it lasts: every successor gets it, and all such diamonds share one successor.
 *
 * A box that turns up on one branch speaks of the final cluster, which the other branches see too. So a state with
 * several successors first settles each such box by a cut: no successor has □φ, or ◇□φ holds.
 */
export const DIRECTED: FrameCondition = {
  adjective: 'weakly directed',
  excludesNominals: true,
  cut: {
    consequence: '◇□φ',
    effect: 'would speak of the final cluster, which the other successors see too',
    on(table, box) {
      const { literal, whole, relation } = box;
      const never = atNoSuccessor(table, box, true);
      box.somewhere ??= table.add(
        `somewhere after ${whole}`,
        { kind: 'modal', operator: { kind: 'diamond', relation, component: 0 }, args: [whole], notation: 'plain' },
        {
          kind: 'diamond',
          program: { kind: 'relation', name: relation, span: NOWHERE },
          operand: table.shown(whole),
          span: NOWHERE,
        },
      );
      return { cut: table.junction('or', [never, box.somewhere]), settledBy: [never, box.somewhere, literal] };
    },
  },
  rule,
};
