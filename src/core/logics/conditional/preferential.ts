import type { OneStepLogic } from '../one-step';
import type { Demand, OneStepProblem } from '../one-step-problem';
import { type Conditional, conditionalsOf, fewWorlds } from './conditionals';

/**
 * A chain of worlds, most preferred first, that ends in a counterexample to `goal`, and on which the first world to
 * satisfy an asserted antecedent satisfies its consequent too. A world that fits never hurts, so greed is enough.
 */
function chainFor(asserted: Conditional[], goal: Conditional, worlds: Demand[]): Demand[] | undefined {
  const chain: Demand[] = [];
  for (let open = asserted; ; ) {
    const fitting = worlds.filter((world) => open.every(({ fails, consequent }) => world & (fails | consequent)));
    const last = fitting.find((world) => world & goal.holds && world & goal.consequent);
    if (last !== undefined) return [...chain, last];
    const next = fitting.find((world) => world & goal.fails && open.some(({ holds }) => world & holds));
    if (next === undefined) return undefined;
    chain.push(next);
    open = open.filter(({ fails }) => next & fails);
  }
}

function chainsOf(problem: OneStepProblem) {
  const { asserted, denied } = conditionalsOf(problem);
  return denied.map((goal) => {
    const worlds = fewWorlds(problem, (candidates) => chainFor(asserted, goal, candidates) !== undefined);
    return { goal, chain: worlds && chainFor(asserted, goal, worlds) };
  });
}

/** System S, built from its semantics: a preorder made of one chain for each denied conditional. */
export const preferentialLogic: OneStepLogic = {
  rule: { name: 'S', premise: 'A₁ □→ B₁, …, ¬(A □→ C)', conclusion: 'a chain that ends in A, ¬C' },
  solve(problem) {
    const chains = chainsOf(problem).map(({ chain }) => chain ?? []);
    if (chains.some((chain) => chain.length === 0)) return undefined;
    const worlds = [...new Set(chains.flat())];
    return {
      successors: worlds.map((world) => ({ selection: problem.selectionOf(world), label: '≺' })),
      structure: (states) => ({
        edges: [],
        chains: chains.map((chain) => chain.map((world) => states[worlds.indexOf(world)])),
      }),
    };
  },
  describe(problem, show) {
    const lines = chainsOf(problem).map(({ goal, chain }) =>
      chain
        ? `${show(goal.id)} holds on the chain ${chain.map((world) => problem.show(world, show)).join(' ≺ ')}, most preferred first.`
        : `${show(goal.id)} needs a chain that respects the other conditionals and ends in a counterexample; none is left.`,
    );
    return lines.length > 0 ? lines : ['No conditional is denied, so no state has to be preferred.'];
  },
};
