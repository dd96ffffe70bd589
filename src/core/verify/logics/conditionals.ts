import type { Facts, State } from './state';

interface Conditional {
  asserted: boolean;
  antecedent: number;
  opposite: number;
  /** The consequent if asserted, and otherwise its negation. */
  consequent: number;
}

const conditionalsOf = ({ literals }: State): Conditional[] =>
  literals.map((literal) => ({
    asserted: literal.kind === 'other' && literal.positive,
    antecedent: literal.facts[0],
    opposite: literal.facts[1],
    consequent: literal.facts[2],
  }));

const worldsOf = (state: State) => state.worlds(state.literals.flatMap(({ facts }) => facts));

/** Joins groups, two at a time, for as long as some two belong together. */
function joinWhile(
  members: Conditional[],
  belongTogether: (a: Conditional[], b: Conditional[]) => boolean,
): Conditional[][] {
  const groups = new Set(members.map((member) => [member]));
  for (const group of groups) {
    const partner = [...groups].find((other) => other !== group && belongTogether(group, other));
    if (!partner) continue;
    groups.delete(group);
    groups.delete(partner);
    groups.add([...group, ...partner]);
  }
  return [...groups];
}

/** Antecedents that no successor tells apart select the same states, and what a denial needs of those is ruled out. */
export function selectionFails(state: State, logic: string): boolean {
  const implies = (a: Conditional[], b: Conditional[]) =>
    state.rulesOut([...a.map(({ antecedent }) => antecedent), ...b.map(({ opposite }) => opposite)]);
  return joinWhile(conditionalsOf(state), (a, b) => implies(a, b) && implies(b, a)).some((group) => {
    const shared = group.filter(({ asserted }) => asserted || logic === 'CKCEM').map(({ consequent }) => consequent);
    const identity = logic === 'CKID' ? group.map(({ antecedent }) => antecedent) : [];
    return group.some(({ asserted, consequent }) => !asserted && state.rulesOut([...shared, ...identity, consequent]));
  });
}

/**
 * By cautious monotony, a group's consequents hold at every antecedent that lies within all of the group's and contains
 * the goal's and the states where the group's antecedents and consequents all hold.
 */
export function cautiousFails(state: State): boolean {
  const [conditionals, worlds] = [conditionalsOf(state), worldsOf(state)];
  const within = (world: Facts, group: Conditional[]) => group.every(({ antecedent }) => world.has(antecedent));
  const kept = (world: Facts, group: Conditional[]) =>
    within(world, group) && group.every(({ consequent }) => world.has(consequent));
  return conditionals.some((goal) => {
    if (goal.asserted) return false;
    const wider = conditionals.filter(
      (other) => other.asserted && worlds.every((world) => !world.has(goal.antecedent) || within(world, [other])),
    );
    const narrowsInto = (group: Conditional[], other: Conditional[]) =>
      worlds.every((world) => !kept(world, group) || within(world, other));
    // A group may take part in several meetings, so the old ones stay. Groups with the same antecedents are one.
    const groups = new Map<string, Conditional[]>();
    const queue = wider.map((conditional) => [conditional]);
    for (const fresh of queue) {
      const key = worlds.map((world) => Number(within(world, fresh))).join('');
      const group = [...new Set([...(groups.get(key) ?? []), ...fresh])];
      if (group.length === groups.get(key)?.length) continue;
      state.budget.spend(worlds.length * (1 + groups.size), 'checking a modal step');
      groups.set(key, group);
      for (const other of groups.values())
        if (narrowsInto(group, other) && narrowsInto(other, group)) queue.push([...group, ...other]);
    }
    const reaching = [...groups.values()].filter((group) => narrowsInto(group, [goal]));
    return !worlds.some((world) => [goal, ...reaching.flat()].every(({ consequent }) => world.has(consequent)));
  });
}

/**
 * A denial needs a most preferred counterexample. Some conditionals are `binding` on it if no state outside the denied
 * antecedent can satisfy an antecedent of theirs while respecting them all: then none is preferred to the counterexample.
 */
export function preferenceFails(state: State): boolean {
  const [conditionals, worlds] = [conditionalsOf(state), worldsOf(state)];
  return conditionals.some((goal) => {
    if (goal.asserted) return false;
    for (let binding = conditionals.filter(({ asserted }) => asserted); ; ) {
      const respectful = worlds.filter((world) =>
        binding.every(({ antecedent, consequent }) => !world.has(antecedent) || world.has(consequent)),
      );
      const rest = binding.filter(
        ({ antecedent }) => !respectful.some((world) => world.has(antecedent) && !world.has(goal.antecedent)),
      );
      if (rest.length === binding.length)
        return !respectful.some((world) => world.has(goal.antecedent) && world.has(goal.consequent));
      binding = rest;
    }
  });
}
