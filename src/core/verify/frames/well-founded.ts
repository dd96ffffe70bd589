import { loopingParts } from '../loops';
import type { CheckedCondition, Pair } from './condition';

/** No path is infinite. In a finite model, that is to say that there is no cycle. */
export const WELL_FOUNDED: CheckedCondition = {
  name: 'conversely well-founded',
  *violations(sees) {
    for (const part of loopingParts([...sees.keys()], (state) => [...sees[state]])) {
      const next = (state: number) => part.find((other) => sees[state].has(other)) ?? state;
      const walk = [part[0]];
      while (!walk.includes(next(walk[walk.length - 1]))) walk.push(next(walk[walk.length - 1]));
      const cycle = walk.slice(walk.indexOf(next(walk[walk.length - 1])));
      yield { given: cycle.map((state): Pair => [state, next(state)]) };
    }
  },
  // The relation is transitive as well, so some successor with φ sees no other: ◇φ fails there and wherever it leads.
  atSomeWitness(formulas, diamond) {
    const denies = (id: number) => formulas[id]?.op === 'denied' && formulas[id].args[0] === diamond;
    return [...formulas.keys()].filter((id) => {
      const { op, name, args, priority } = formulas[id];
      const isBox = op === 'box' && name === formulas[diamond].name && !priority;
      return denies(id) || (isBox && args.every((arg) => arg === id || denies(arg)));
    });
  },
};
