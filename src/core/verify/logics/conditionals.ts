import type { Structure } from '../../certificate';
import type { Budget } from '../checking';
import { scopeOf } from '../structures';
import type { CheckedLogic, Extension } from './logic';
import { anyStructure } from './logic';
import type { Facts, State } from './state';

const MOST_STATES_IN_A_SELECTION = 16;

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
function selectionFails(state: State, axiom?: 'identity' | 'excluded middle'): boolean {
  const implies = (a: Conditional[], b: Conditional[]) =>
    state.rulesOut([...a.map(({ antecedent }) => antecedent), ...b.map(({ opposite }) => opposite)]);
  return joinWhile(conditionalsOf(state), (a, b) => implies(a, b) && implies(b, a)).some((group) => {
    const shared = group
      .filter(({ asserted }) => asserted || axiom === 'excluded middle')
      .map(({ consequent }) => consequent);
    const identity = axiom === 'identity' ? group.map(({ antecedent }) => antecedent) : [];
    return group.some(({ asserted, consequent }) => !asserted && state.rulesOut([...shared, ...identity, consequent]));
  });
}

/**
 * By cautious monotony, a group's consequents hold at every antecedent that lies within all of the group's and contains
 * the goal's and the states where the group's antecedents and consequents all hold.
 */
function cautiousFails(state: State): boolean {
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
 * antecedent can satisfy an antecedent of theirs while respecting them all: then none is preferred to the
 * counterexample.
 */
function preferenceFails(state: State): boolean {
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

export const selectedBy = ({ selections = [] }: Structure, set: Extension): number[] =>
  selections.find(({ when, unless }) => when.every(set) && !unless.some(set))?.selected ?? [];

/**
 * Dropping from a set a state that it does not select never selects more. That is cautious monotony, a state at a time.
 */
function isCautious(structure: Structure, budget: Budget): boolean {
  const scope = scopeOf(structure);
  budget.spend(
    scope.length > MOST_STATES_IN_A_SELECTION
      ? Infinity
      : 2 ** scope.length * (scope.length + (structure.selections?.length ?? 0)),
    'checking a selection function',
  );
  const selection = Array.from({ length: 2 ** scope.length }, (_, set) =>
    selectedBy(structure, (state) => ((set >> scope.indexOf(state)) & 1) === 1),
  );
  return selection.every((selected, set) =>
    scope.every(
      (state, bit) =>
        selected.includes(state) || selection[set & ~(1 << bit)].every((other) => selected.includes(other)),
    ),
  );
}

/** φ □→ ψ holds if ψ does at all the states that φ selects. */
const selecting =
  (select: (structure: Structure, antecedent: Extension) => number[]): CheckedLogic['satisfies'] =>
  (structure, { family }, [antecedent, consequent]) =>
    family === 'conditional' ? select(structure, antecedent).every(consequent) : undefined;

export const SELECTIONS: CheckedLogic = {
  flawOf: anyStructure,
  satisfies: selecting(selectedBy),
  oneStepFails: (state) => selectionFails(state),
};

export const SELECTIONS_WITHIN: CheckedLogic = {
  ...SELECTIONS,
  flawOf: ({ selections = [] }) =>
    selections.some(({ when, selected }) => selected.some((state) => !when.includes(state))) &&
    'selects a state outside the antecedent',
  oneStepFails: (state) => selectionFails(state, 'identity'),
};

export const SINGLE_SELECTIONS: CheckedLogic = {
  ...SELECTIONS,
  flawOf: ({ selections = [] }) =>
    selections.some(({ selected }) => new Set(selected).size > 1) && 'selects more than one state',
  oneStepFails: (state) => selectionFails(state, 'excluded middle'),
};

export const CAUTIOUS_SELECTIONS: CheckedLogic = {
  ...SELECTIONS,
  flawOf: (structure, _, budget) =>
    !isCautious(structure, budget) && 'has a selection function that is not cautiously monotone',
  oneStepFails: cautiousFails,
};

export const PREFERENCES: CheckedLogic = {
  flawOf: anyStructure,
  satisfies: selecting(({ chains = [] }, antecedent) => chains.flatMap((chain) => chain.find(antecedent) ?? [])),
  oneStepFails: preferenceFails,
};
