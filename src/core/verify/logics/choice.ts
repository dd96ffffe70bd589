import type { CheckedLogic } from './logic';

export const CHOICE: CheckedLogic = {
  flawOf: ({ side, edges }) => !((side === 0 || side === 1) && edges.length === 1) && 'does not take exactly one side',
  satisfies: ({ side = 0, edges }, { family }, operands) =>
    family === 'choice' ? operands[side](edges[0].to) : undefined,
  oneStepFails: (state) =>
    [0, 1].every((side) =>
      state.rulesOut(
        state.literals.map(({ facts }) => facts[side]),
        side,
      ),
    ),
};
