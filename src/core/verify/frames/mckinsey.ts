import type { CheckedCondition } from './condition';

/** Each state sees a final state: one that sees only itself. A refutation calls that `final`. */
export const MCKINSEY: CheckedCondition = {
  name: 'McKinsey',
  *violations(sees) {
    const isFinal = (state: number) => sees[state].size === 1 && sees[state].has(state);
    const final = [...sees.keys()].find(isFinal);
    // States that see little come first, since an edge from one of them also mends all that see it.
    for (const from of [...sees.keys()].sort((a, b) => sees[a].size - sees[b].size)) {
      if ([...sees[from]].some(isFinal)) continue;
      const isLast = [...sees[from]].every((to) => sees[to].has(from));
      yield {
        given: [],
        lacks: final !== undefined && isLast ? [from, final] : undefined,
        words: (state) => `${state(from)} sees no final state, which is one that sees only itself`,
      };
    }
  },
  holdsEverywhere(formulas, diamond) {
    const { name, args } = formulas[diamond];
    return name !== undefined && args.every((arg) => formulas[arg]?.op === 'final' && formulas[arg].name === name);
  },
  // What a final state sees is that state.
  allowsCut(formulas, label, cut) {
    const isFinalAlong = (relation?: string) =>
      relation !== undefined && label.some((id) => formulas[id].op === 'final' && formulas[id].name === relation);
    return label.some((id) => {
      const { op, name, args } = formulas[id];
      return op === 'diamond' && args[0] === cut && isFinalAlong(name);
    });
  },
};
