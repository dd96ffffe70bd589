import type { Model, State, Structure } from '../certificate';
import { holdsAt, isReal } from '../numbers';
import { type Component, type Problem, UNNAMED_RELATION } from '../syntax';
import { type Budget, demand, noSuchCase } from './checking';
import { axiomsOf, FRAME_CONDITIONS } from './frame-conditions';
import { scopeOf, selectedBy } from './semantics';

const MOST_STATES_IN_A_SELECTION = 16;

/** What a component puts on a state; undefined at a state of another sort. */
export function structureAt({ components }: Problem, component: number, state: State): Structure | undefined {
  if (components.length === 1) return state;
  const { sort } = components[component];
  return state.sort === sort
    ? state.parts?.[components.slice(0, component).filter((other) => other.sort === sort).length]
    : undefined;
}

/** `factor · total + constant ⋈ 0`, for the total of some weights. */
const totalIs = (weights: string[], factor: bigint, constant: bigint, relation: '>' | '>=' | '=') =>
  holdsAt(
    {
      polynomial: [
        { coefficient: factor, variables: [0] },
        { coefficient: constant, variables: [] },
      ],
      relation,
    },
    [weights],
  );

/** Dropping from a set a state that it does not select never selects more. That is cautious monotony, a state at a time. */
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

/** What is wrong with a structure, for its logic, if anything is. */
function flawOf(problem: Problem, { logic, serial }: Component, structure: Structure, budget: Budget): string | false {
  const { edges, neighbourhoods = [], selections = [], game, side } = structure;
  const weights = edges.map(({ weight = '' }) => weight);
  const lacksRelation = (entries: { relation?: string }[]) =>
    problem.relations.some((name) => !entries.some(({ relation = UNNAMED_RELATION }) => relation === name));
  if (serial && lacksRelation(edges)) return 'is a dead end, but the logic is serial';
  switch (logic) {
    case 'LTL':
      return edges.length !== 1 && 'has several successors, but a word has one';
    case 'graded':
    case 'presburger':
      return !weights.every((weight) => /^[1-9]\d*$/.test(weight)) && 'has a multiplicity that is no positive integer';
    case 'prob':
    case 'subprob':
      if (
        edges.some(({ relation }) => relation) ||
        !weights.every((weight) => isReal(weight) && totalIs([weight], 1n, 0n, '>'))
      )
        return 'has an edge that is no positive probability';
      return !totalIs(weights, -1n, 1n, logic === 'prob' ? '=' : '>=') && 'has probabilities with the wrong sum';
    case 'MD':
      return (
        (lacksRelation(neighbourhoods) || neighbourhoods.some(({ states }) => states.length === 0)) &&
        'has no neighbourhood, or an empty one'
      );
    case 'coalition': {
      const isComplete =
        game?.moves.length === problem.agents.length &&
        game.outcomes.length === game.moves.reduce((count, { length }) => count * length, 1);
      return !(isComplete && game.outcomes.length > 0) && 'lacks a move or an outcome';
    }
    case 'CKID':
      return (
        selections.some(({ when, selected }) => selected.some((state) => !when.includes(state))) &&
        'selects a state outside the antecedent'
      );
    case 'CKCEM':
      return selections.some(({ selected }) => new Set(selected).size > 1) && 'selects more than one state';
    case 'CKCM':
      return !isCautious(structure, budget) && 'has a selection function that is not cautiously monotone';
    case 'choice':
      return !((side === 0 || side === 1) && edges.length === 1) && 'does not take exactly one side';
    case 'K':
    case 'KD':
    case 'CTL':
    case 'E':
    case 'M':
    case 'CK':
    case 'SystemS':
      return false;
    default:
      return noSuchCase(logic, `the models of ${logic}`);
  }
}

/** Does every relation have the properties that the logic's axioms stand for? */
function checkRelations(problem: Problem, states: State[], budget: Budget): void {
  const axioms = axiomsOf(problem);
  for (const name of axioms.size > 0 ? problem.relations : []) {
    const sees = states.map(
      ({ edges }) => new Set(edges.filter(({ relation = UNNAMED_RELATION }) => relation === name).map(({ to }) => to)),
    );
    if ([...axioms].some((axiom) => axiom !== 'D'))
      budget.spend(
        sees.reduce((work, { size }) => work + 5 * size * size, 0),
        'checking the frame',
      );
    for (const axiom of axioms) {
      const condition = FRAME_CONDITIONS[axiom];
      demand(
        states.every((_, from) => condition.holdsAt(sees, from)),
        `A relation is not ${condition.name}.`,
      );
    }
  }
}

/** Does each state carry a structure of its logic, with successors that exist? */
export function checkStates(problem: Problem, { states, initial }: Model, budget: Budget): void {
  const hasSort = (state: number, sort: number) => states[state] !== undefined && (states[state].sort ?? 0) === sort;
  demand(hasSort(initial, 0), 'The initial state does not exist.');
  for (const [index, state] of states.entries()) {
    for (const [place, component] of problem.components.entries()) {
      if (!hasSort(index, component.sort)) continue;
      const structure = structureAt(problem, place, state);
      demand(structure, `State ${index} lacks its ${component.logic} structure.`);
      const target = component.targets[component.logic === 'choice' ? (structure.side ?? 0) : 0];
      demand(
        scopeOf(structure).every((successor) => hasSort(successor, target)),
        `A successor of state ${index} does not exist, or has the wrong sort.`,
      );
      const flaw = flawOf(problem, component, structure, budget);
      demand(!flaw, `State ${index} ${flaw}.`);
    }
  }
  if (problem.logic === 'LTL') {
    const word = new Set([initial]);
    for (const state of word) word.add(states[state].edges[0].to);
    demand(word.size === states.length, 'A state is no position of the word.');
  }
}

/** Is this a model of the problem's logic at all? */
export function checkFrame(problem: Problem, model: Model, budget: Budget): void {
  checkStates(problem, model, budget);
  for (const name of problem.nominals) {
    demand(
      model.states.filter(({ atoms }) => atoms.includes(name)).length === 1,
      `The nominal ${name} does not name exactly one state.`,
    );
  }
  checkRelations(problem, model.states, budget);
}
