/**
 * The moves of the model-checking game of Cîrstea, Kupke and Pattinson. Its verifier is the play engine's builder, and
 * its falsifier the refuter.
 *
 * At a plain box or diamond one player picks a successor. At any other modality the verifier picks a set of claims that
 * would make it true, and the falsifier picks one to attack. There are exponentially many sets, so they are never
 * listed: an offer has the single claims, and a test for a set of them.
 */
import type { Model, Structure } from '../../../core/certificate';
import type { ClosureFormula, FormulaId, ModalOperator } from '../../../core/closure';
import { LOGICS } from '../../../core/logics';
import {
  argumentsOf,
  isConverse,
  type Operator,
  type Problem,
  pooledRelation,
  relationUnder,
  signsOf,
  UNNAMED_RELATION,
} from '../../../core/syntax';
import { satisfies, scopeOf, structureAt } from '../../../core/verify';
import type { Side } from '../../play/engine';

/** The claim that a formula holds at a state. These are the positions of the game. */
export interface StateClaim {
  formula: FormulaId;
  state: number;
}

/** Does a set of the options, by index, satisfy the modality? */
export type SetTest = (isChosen: (option: number) => boolean, structure?: Structure) => boolean;

/** The claims to which play can go on from a claim, and who picks among them. A player with nothing to pick loses. */
export type Offer = { options: StateClaim[] } & (
  | { picker: Side }
  /**
   * The verifier picks a set, and the falsifier a member. Where an operator is not monotone, a formula and its negation
   * at one state are both options. Such pairs are the `opposites`, and the set must have just one of each.
   */
  | { picker: 'both'; allows: SetTest; opposites: [number, number][] }
);

export type SetOffer = Offer & { picker: 'both' };

const along = <T extends { relation?: string }>(entries: T[] = [], name?: string): T[] =>
  entries.filter(({ relation = UNNAMED_RELATION }) => name === undefined || relation === name);

const alongAll = (structure: Structure | undefined, names: string[]): number[] =>
  names
    .map((name) => along(structure?.edges, name).map(({ to }) => to))
    .reduce((shared, successors) => shared.filter((state) => successors.includes(state)));

const distinct = (states: number[]) => [...new Set(states)].sort((a, b) => a - b);

const predecessorsOf = ({ states }: Model, state: number, relation: string): number[] =>
  [...states.keys()].filter((from) => along(states[from].edges, relation).some(({ to }) => to === state));

/** The states at which an operand can matter. */
function scopeFor(structure: Structure, operator: Operator, operand: number): number[] {
  if (operator.family === 'choice') return operand === structure.side ? scopeOf(structure) : [];
  if ('relations' in operator) return along(structure.edges, operator.relations[operand]).map(({ to }) => to);
  if (operator.family !== 'neighbourhood') return scopeOf(structure);
  return scopeOf({ edges: [], neighbourhoods: along(structure.neighbourhoods, operator.relation) });
}

function operatorOffer(
  problem: Problem,
  own: Structure,
  { operator, positive, component }: ModalOperator & { kind: 'other' },
  args: FormulaId[],
): Offer {
  const needed = argumentsOf(operator, positive);
  const options: StateClaim[] = [];
  const optionOf = needed.map(({ operand }, arg) => {
    const states = distinct(scopeFor(own, operator, operand));
    return new Map(states.map((state) => [state, options.push({ formula: args[arg], state }) - 1]));
  });
  const firstArgs = signsOf(operator).map((_, operand) => needed.findIndex((one) => one.operand === operand));
  const opposites = firstArgs.flatMap((arg, operand) =>
    needed[arg + 1]?.operand === operand
      ? [...optionOf[arg].values()].map((option): [number, number] => [option, option + optionOf[arg].size])
      : [],
  );
  const allows: SetTest = (isChosen, structure = own) => {
    const extensions = firstArgs.map(
      (arg) => (state: number) => isChosen(optionOf[arg].get(state) ?? -1) === needed[arg].positive,
    );
    return satisfies(structure, problem.components[component].logic, problem.agents, operator, extensions) === positive;
  };
  return { picker: 'both', options, allows, opposites };
}

function modalOffer(problem: Problem, model: Model, state: number, operator: ModalOperator, args: FormulaId[]): Offer {
  const structure = structureAt(problem, operator.component, model.states[state]);
  if (operator.kind === 'other')
    return structure ? operatorOffer(problem, structure, operator, args) : { picker: 'builder', options: [] };
  const at = (states: number[]) => distinct(states).map((next) => ({ formula: args[0], state: next }));
  if (LOGICS[problem.components[operator.component].logic].models.field !== 'neighbourhoods') {
    const picker = operator.kind === 'box' ? 'refuter' : 'builder';
    if (operator.relation && isConverse(operator.relation))
      return { picker, options: at(predecessorsOf(model, state, relationUnder(operator.relation))) };
    const isOther = operator.relation !== undefined && operator.relation === problem.otherActions;
    const unnamed = structure?.edges.filter(({ relation = UNNAMED_RELATION }) => !problem.relations.includes(relation));
    const edges = [...along(structure?.edges, operator.relation), ...((isOther && unnamed) || [])];
    const pool = problem.pools?.find((agents) => pooledRelation(agents) === operator.relation);
    const options = at(pool ? alongAll(structure, pool) : edges.map(({ to }) => to));
    return { picker, options };
  }
  const sets = along(structure?.neighbourhoods, operator.relation).map(({ states }) => states);
  const options = at(sets.flat());
  const optionOf = new Map(options.map((option, index) => [option.state, index]));
  const allows: SetTest = (isChosen) => {
    const has = (member: number) => isChosen(optionOf.get(member) ?? -1);
    return operator.kind === 'box' ? sets.every((set) => set.some(has)) : sets.some((set) => set.every(has));
  };
  return { picker: 'both', options, allows, opposites: [] };
}

export function offerAt(problem: Problem, model: Model, formula: ClosureFormula, state: number): Offer {
  const { args } = formula;
  const everywhere = (test: (state: Model['states'][number]) => boolean) =>
    model.states.flatMap((other, index) => (test(other) ? [{ formula: args[0], state: index }] : []));
  switch (formula.kind) {
    case 'modal':
      return modalOffer(problem, model, state, formula.operator, args);
    case 'literal': {
      const isTrue = model.states[state].atoms.includes(formula.atom) === formula.positive;
      return { picker: isTrue ? 'refuter' : 'builder', options: [] };
    }
    case 'everywhere':
    case 'somewhere':
      return {
        picker: formula.kind === 'somewhere' ? 'builder' : 'refuter',
        options: everywhere(({ sort }) => !sort),
      };
    case 'at':
      return { picker: 'builder', options: everywhere(({ atoms }) => atoms.includes(formula.nominal)) };
    case 'denied':
    case 'mark':
      throw new Error('A formula of the tableau alone came into the model-checking game.');
    default:
      return {
        picker: formula.kind === 'and' || formula.kind === 'true' ? 'refuter' : 'builder',
        options: [...new Set(args)].map((arg) => ({ formula: arg, state })),
      };
  }
}
