import type { FrameCondition } from './condition';
import { atNoSuccessor } from './cuts';

/** B: ◇□φ → φ. Either no successor has □φ, or φ holds here. */
export const SYMMETRIC: FrameCondition = {
  adjective: 'symmetric',
  excludesNominals: true,
  cut: {
    consequence: 'φ',
    effect: 'would speak of this state',
    on(table, box, axioms) {
      // In S5 the cut of 5 gives □φ, and T makes φ of that.
      if (axioms.includes('5') && axioms.includes('T')) return undefined;
      const { argument } = box;
      const never = atNoSuccessor(table, box, axioms.includes('5'));
      // φ itself will be taken apart, so a mark stays in the label to show that this case was chosen.
      const mark = table.mark(`held ${argument}`, table.shown(argument));
      const here = table.add(
        `here ${argument}`,
        { kind: 'and', args: [argument, mark], notation: 'plain' },
        table.shown(argument),
      );
      return { cut: table.junction('or', [never, here]), settledBy: [never, mark] };
    },
  },
  close(relation) {
    for (const [state, successors] of relation.entries()) for (const next of successors) relation[next].add(state);
  },
};
