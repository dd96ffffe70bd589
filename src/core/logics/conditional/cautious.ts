import { Inconclusive } from '../../numbers';
import type { OneStepLogic } from '../one-step';
import { bitsOf, type Demand, demandFrom, includes, type OneStepProblem, unionOf } from '../one-step-problem';
import { allWorlds, type Conditional, conditionalsOf, fewWorlds } from './conditionals';

/** The selection function is written out for every set of successors. */
const MOST_WORLDS = 11;

/**
 * The asserted conditionals whose consequents cautious monotony carries over to the antecedent of `goal`. A set that
 * some consequents hold at can be narrowed by them. Two sets that can both be narrowed to their intersection pool their
 * consequents there. Sets of worlds are bits.
 */
function inherited(asserted: Conditional[], goal: Conditional, worlds: Demand[]): Conditional[] {
  const having = (slots: Demand) => demandFrom([...worlds.keys()].filter((index) => includes(worlds[index], slots)));
  const target = having(goal.holds);
  const holdingAt = new Map<bigint, Conditional[]>();
  const add = (set: bigint, conditionals: Conditional[]): boolean => {
    const known = holdingAt.get(set) ?? [];
    holdingAt.set(set, [...new Set([...known, ...conditionals])]);
    return conditionals.some((conditional) => !known.includes(conditional));
  };
  for (const conditional of asserted)
    if (includes(having(conditional.holds), target)) add(having(conditional.holds), [conditional]);
  for (;;) {
    const sets = [...holdingAt].map(([set, conditionals]) => ({
      set,
      conditionals,
      narrowed: set & having(unionOf(conditionals.map(({ consequent }) => consequent))),
    }));
    const meetings = sets.flatMap((a) =>
      sets
        .filter((b) => includes(a.set, b.narrowed) && includes(b.set, a.narrowed))
        .map((b) => add(a.set & b.set, [...a.conditionals, ...b.conditionals])),
    );
    if (!meetings.includes(true))
      return [
        ...new Set(
          sets.filter(({ narrowed }) => includes(target, narrowed)).flatMap(({ conditionals }) => conditionals),
        ),
      ];
  }
}

function demandsOf(problem: OneStepProblem, worlds: Demand[]) {
  const { asserted, denied } = conditionalsOf(problem);
  return denied.map((goal) => {
    const sources = inherited(asserted, goal, worlds);
    const demand = goal.consequent | unionOf(sources.map(({ consequent }) => consequent));
    return { goal, sources, demand, met: worlds.some((world) => includes(world, demand)) };
  });
}

const worldsFor = (problem: OneStepProblem) =>
  fewWorlds(problem, (worlds) => demandsOf(problem, worlds).every(({ met }) => met));

/** The largest cautiously monotone selection function under which the conditionals hold; sets of worlds are bits. */
function largestSelection(asserted: Conditional[], worlds: Demand[]): number[] {
  if (worlds.length > MOST_WORLDS)
    throw new Inconclusive(
      `A state needs more than ${MOST_WORLDS} successors, which is the limit for writing out a selection function of CKCM.`,
    );
  const having = (slot: Demand) => worlds.reduce((set, world, index) => (world & slot ? set | (1 << index) : set), 0);
  const everything = 2 ** worlds.length - 1;
  const selection = new Array<number>(everything + 1).fill(everything);
  for (const { holds, consequent } of asserted) selection[having(holds)] &= having(consequent);
  for (let set = everything; set > 0; set--) {
    for (const index of worlds.keys())
      if (set & ~selection[set] & (1 << index)) selection[set ^ (1 << index)] &= selection[set];
  }
  return selection;
}

/** CK with cautious monotony, built from its semantics. */
export const cautiousLogic: OneStepLogic = {
  rule: {
    name: 'CKCM',
    premise: 'A₁ □→ B₁, …, ¬(A □→ C)',
    conclusion: '¬C with each Bᵢ that A inherits, and what stops the others',
  },
  solve(problem) {
    const worlds = worldsFor(problem);
    if (!worlds) return undefined;
    const selection = largestSelection(conditionalsOf(problem).asserted, worlds);
    return {
      successors: worlds.map((world) => ({ selection: problem.selectionOf(world), label: 'f' })),
      structure(states) {
        const at = (set: number) => bitsOf(BigInt(set)).map((index) => states[index]);
        const entries = selection.map((selected, set) => ({
          when: at(set),
          unless: at(selection.length - 1 - set),
          selected: at(selected),
        }));
        return { edges: [], selections: entries.filter(({ selected }) => selected.length > 0) };
      },
    };
  },
  describe(problem, show) {
    const lines = demandsOf(problem, worldsFor(problem) ?? allWorlds(problem)).map(({ goal, sources, demand, met }) => {
      const inherits =
        sources.length > 0
          ? `inherits the consequents of ${sources.map(({ id }) => show(id)).join(', ')}`
          : 'inherits no consequent';
      return `${show(goal.id)} ${inherits}, so it needs a state with ${problem.show(demand, show)}${met ? '' : '; none is left'}.`;
    });
    return lines.length > 0 ? lines : ['No conditional is denied, so nothing has to be selected.'];
  },
};
