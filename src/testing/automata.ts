import fc from 'fast-check';
import type { Automaton } from '../tools/automata/syntax/automaton';

export const automata = (mostStates: number, mostPairs: number): fc.Arbitrary<Automaton> =>
  fc.integer({ min: 1, max: mostStates }).chain((count) => {
    const state = fc.nat(count - 1);
    const set = fc.uniqueArray(state, { maxLength: 2 });
    const successors = fc.oneof(
      { weight: 30, arbitrary: fc.array(state, { minLength: 1, maxLength: 2 }) },
      { weight: 1, arbitrary: fc.array(state, { maxLength: 3 }) },
    );
    const choices = fc.oneof(
      { weight: 20, arbitrary: fc.array(successors, { minLength: 1, maxLength: 2 }) },
      { weight: 1, arbitrary: fc.array(successors, { maxLength: 3 }) },
    );
    return fc.record({
      acceptance: fc.constantFrom('Rabin', 'Streett'),
      states: fc.constant(Array.from({ length: count }, (_, index) => `q${index}`)),
      initial: state,
      transitions: fc
        .array(choices, { minLength: count, maxLength: count })
        .map((all) => all.flatMap((own, source) => own.map((successors) => ({ source, letter: 'a', successors })))),
      pairs: fc
        .array(fc.record({ green: set, red: set }), { maxLength: mostPairs })
        .map((pairs) => pairs.map((pair, index) => ({ ...pair, name: String(index + 1) }))),
    });
  });

function* everyChoice<T>(options: T[][]): Generator<T[]> {
  if (options.length === 0) yield [];
  else for (const rest of everyChoice(options.slice(1))) for (const first of options[0]) yield [first, ...rest];
}

function reachedFrom(starts: number[], next: (state: number) => number[]): Set<number> {
  const reached = new Set(starts);
  for (const state of reached) for (const successor of next(state)) reached.add(successor);
  return reached;
}

/** Does every set of states that a path can visit infinitely often meet the Rabin condition? Tries all subsets. */
function everyLoopIsRabin({ initial, pairs }: Automaton, edges: number[][]): boolean {
  const reachable = [...reachedFrom([initial], (state) => edges[state])];
  return [...everyChoice(reachable.map((state) => [[], [state]]))].every((choice) => {
    const loop = choice.flat();
    const inside = (state: number) => edges[state].filter((next) => loop.includes(next));
    const isLoop = loop.length > 0 && loop.every((state) => reachedFrom(inside(state), inside).size === loop.length);
    const meets = (states: number[]) => states.some((state) => loop.includes(state));
    return !isLoop || pairs.some(({ green, red }) => meets(green) && !meets(red));
  });
}

/** Tries every positional strategy of the player with the Rabin condition, who needs no others. */
export function isNonEmptyByBruteForce(automaton: Automaton): boolean {
  const { acceptance, states, transitions, initial } = automaton;
  const offers = states.map((_, state) =>
    transitions.filter(({ source }) => source === state).map((t) => t.successors),
  );
  const stuck = -1;
  const orStuck = (options: number[][]) => (options.length > 0 ? options : [[stuck]]);
  const strategies =
    acceptance === 'Rabin'
      ? everyChoice(offers.map(orStuck))
      : everyChoice(
          offers.map((own) => [
            ...everyChoice(own.map((successors) => (successors.length > 0 ? successors : [stuck]))),
          ]),
        );
  const wins = (edges: number[][]) =>
    !reachedFrom([initial], (state) => edges[state] ?? []).has(stuck) && everyLoopIsRabin(automaton, edges);
  return [...strategies].some(wins) === (acceptance === 'Rabin');
}

/** Lemmas 4.2 to 4.9 of Emerson and Jutla word for word, on sets of states, for Rabin acceptance. */
export function isNonEmptyByTheLemmas({ states, transitions, pairs, initial }: Automaton): boolean {
  const limit = (start: number[], step: (set: number[]) => number[]): number[] => {
    const next = step(start);
    return next.length === start.length ? start : limit(next, step);
  };
  const pre = (state: number, set: number[]) =>
    transitions.some(({ source, successors }) => source === state && successors.every((next) => set.includes(next)));
  const win = (diagram: number[], left: Automaton['pairs'], goal: number[]): number[] =>
    limit([], (y) => {
      const untils = left.map((pair) =>
        limit(diagram, (z) => {
          const others = left.filter((other) => other !== pair);
          const inner = win(z, others, [...goal, ...pair.green]);
          const isSafe = (state: number) => !pair.red.includes(state) || y.includes(state);
          return z.filter((state) => goal.includes(state) || (inner.includes(state) && isSafe(state) && pre(state, z)));
        }),
      );
      const targets = left.length > 0 ? untils : [y];
      return diagram.filter((state) => goal.includes(state) || targets.some((z) => pre(state, z)));
    });
  return win([...states.keys()], pairs, []).includes(initial);
}
