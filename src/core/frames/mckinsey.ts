import { type FormulaId, type FrameRule, type StateAlong, written } from '../closure';
import { NOWHERE, printLabel } from '../syntax';
import type { FrameCondition, RuleContext } from './condition';
import { finalClustersSeen } from './final-clusters';
import { metMark } from './met-marks';

/** The mark of a final state, and the diamond that calls for one. Every state satisfies that diamond. */
function finalStateAlong({ table }: RuleContext, relation: string): { mark: FormulaId; diamond: FormulaId } {
  const mark = table.add(
    `final ${relation}`,
    { kind: 'mark', finalAlong: relation, args: [], notation: 'plain' },
    written([relation ? `final(${printLabel(relation)})` : 'final'], []),
  );
  const diamond = table.add(
    `towards ${mark}`,
    { kind: 'modal', operator: { kind: 'diamond', relation, component: 0 }, args: [mark], notation: 'plain' },
    {
      kind: 'diamond',
      program: { kind: 'relation', name: relation, span: NOWHERE },
      operand: table.shown(mark),
      span: NOWHERE,
    },
  );
  return { mark, diamond };
}

function rule(context: RuleContext): FrameRule {
  const { table, diamonds } = context;
  const relations = new Set(diamonds.map(({ relation }) => relation));
  const finals = new Map([...relations].map((relation) => [relation, finalStateAlong(context, relation)]));
  const own = new Map(diamonds.map(({ literal, argument }) => [literal, { argument, mark: metMark(table, literal) }]));
  const isFinal = ({ relation, has }: StateAlong) => has(finals.get(relation)?.mark ?? -1);
  return {
    untraced: ['diamond'],
    successors(state) {
      const final = finals.get(state.relation);
      // A state without diamonds gets no successor, and so is final by itself.
      if (!final || isFinal(state) || state.diamonds.length === 0) return [];
      return [final.diamond, ...state.diamonds].map((diamond) => ({
        kind: diamond === final.diamond ? 'final' : 'plain',
        diamond,
        others: [],
        facts: [],
      }));
    },
    ownDiamond(state) {
      for (const diamond of isFinal(state) ? state.diamonds : []) {
        const { argument, mark } = own.get(diamond) ?? {};
        if (argument !== undefined && mark !== undefined && !state.has(argument) && !state.has(mark))
          return { axiom: '.1', diamond, mark };
      }
      return undefined;
    },
    // Only a cluster that leads nowhere else needs its final state, and the model is easier to read without the others.
    complete(sees, states) {
      const lean = sees.map((successors) => new Set([...successors].filter((next) => !isFinal(states[next]))));
      for (const [state, clusters] of finalClustersSeen(lean).entries())
        if (!clusters.includes(state)) sees[state] = lean[state];
    },
  };
}

/**
 * McKinsey's axiom .1, □◇φ → ◇□φ: together with T and 4, each state sees a final state, which sees only itself. So a
 * state gets one more successor, with its boxes and the mark `final`. There ◇φ asks for φ at that very state.
 */
export const MCKINSEY: FrameCondition = {
  adjective: 'McKinsey',
  key: 'final: the state sees only itself. ✓◇φ: it has met ◇φ',
  excludesNominals: true,
  rule,
};
