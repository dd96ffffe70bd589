import type { Model, State } from '../certificate';
import { type Problem, UNNAMED_RELATION } from '../syntax';
import { type Budget, demand } from './checking';
import type { Violation } from './frames/condition';
import { frameConditionsOf } from './frames/table';
import { lacksRelation } from './logics/logic';
import { checkedLogic } from './logics/table';
import { atomsPersistIn, lapsedAtom } from './persistence';
import { scopeOf, structureAt } from './structures';
import { positionsOf } from './words';

const isEmpty = ([first]: Iterable<Violation>): boolean => first === undefined;

/** Does every relation have the properties that the logic's axioms stand for? */
function checkRelations(problem: Problem, states: State[], budget: Budget): void {
  const conditions = frameConditionsOf(problem);
  for (const name of conditions.length > 0 ? problem.relations : []) {
    const sees = states.map(({ edges }) => {
      const successors = new Set<number>();
      for (const { to, relation = UNNAMED_RELATION } of edges) if (relation === name) successors.add(to);
      return successors;
    });
    const spend = (work: number) => budget.spend(work, 'checking the frame');
    for (const condition of conditions) {
      spend(sees.reduce((work, { size }) => work + 5 * size * (condition.comparesSuccessors ? size : 1), 0));
      demand(
        condition.holdsIn?.(sees, spend) ?? isEmpty(condition.violations(sees)),
        `A relation is not ${condition.name}.`,
      );
    }
  }
}

/** Does each state carry a structure of its logic, with successors that exist? */
export function checkStates(problem: Problem, model: Model, budget: Budget): void {
  const { states, initial } = model;
  const hasSort = (state: number, sort: number) => states[state] !== undefined && (states[state].sort ?? 0) === sort;
  demand(hasSort(initial, 0), 'The initial state does not exist.');
  for (const [index, state] of states.entries()) {
    for (const [place, component] of problem.components.entries()) {
      if (!hasSort(index, component.sort)) continue;
      const structure = structureAt(problem, place, state);
      demand(structure, () => `State ${index} lacks its ${component.logic} structure.`);
      const target = component.targets[component.targets.length > 1 ? (structure.side ?? 0) : 0];
      demand(
        scopeOf(structure).every((successor) => hasSort(successor, target)),
        () => `A successor of state ${index} does not exist, or has the wrong sort.`,
      );
      const isDeadEnd = component.serial && lacksRelation(structure.edges, problem);
      demand(!isDeadEnd, () => `State ${index} is a dead end, but the logic is serial.`);
      const flaw = checkedLogic(component.logic).flawOf(structure, problem, budget);
      demand(!flaw, () => `State ${index} ${flaw}.`);
    }
  }
  const { isLinear, isFinite: mustEnd } = checkedLogic(problem.components[0].logic);
  if (isLinear) {
    const { positions, again } = positionsOf(model);
    demand(positions.length === states.length, 'A state is no position of the word.');
    demand(!mustEnd || again === undefined, 'The word does not end.');
  }
}

/** Is this a model of the problem's logic at all? */
export function checkFrame(problem: Problem, model: Model, budget: Budget): void {
  checkStates(problem, model, budget);
  const lapse = atomsPersistIn(problem) ? lapsedAtom(model) : undefined;
  demand(!lapse, `The atom ${lapse?.atom} is true at state ${lapse?.from}, but not at the later state ${lapse?.to}.`);
  for (const name of problem.nominals) {
    demand(
      model.states.filter(({ atoms }) => atoms.includes(name)).length === 1,
      `The nominal ${name} does not name exactly one state.`,
    );
  }
  checkRelations(problem, model.states, budget);
}
