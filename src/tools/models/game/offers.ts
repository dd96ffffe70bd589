import type { Model, Structure } from '../../../core/certificate';
import type { ClosureFormula, FormulaId, ModalOperator } from '../../../core/closure';
import { LOGICS } from '../../../core/logics';
import { argumentsOf, type Operator, type Problem, signsOf, UNNAMED_RELATION } from '../../../core/syntax';
import { satisfies, scopeOf, structureAt } from '../../../core/verify';

/** The claim that a formula holds at a state. */
export interface Position {
  formula: FormulaId;
  state: number;
}

/** Does a set of the options, by index, satisfy the modality? */
export type SetTest = (isChosen: (option: number) => boolean, structure?: Structure) => boolean;

/** How play goes on from a position. A player who has to pick and cannot loses. */
export type Turn = { options: Position[] } & (
  | { picker: 'verifier' | 'falsifier' }
  /** The verifier picks a set, and the falsifier a member. Of each of the `opposites`, the set must have just one. */
  | { picker: 'both'; allows: SetTest; opposites: [number, number][] }
);

const along = <T extends { relation?: string }>(entries: T[] = [], name?: string): T[] =>
  entries.filter(({ relation = UNNAMED_RELATION }) => name === undefined || relation === name);

const distinct = (states: number[]) => [...new Set(states)].sort((a, b) => a - b);

/** The states at which an operand can matter. */
function scopeFor(structure: Structure, operator: Operator, operand: number): number[] {
  if (operator.family === 'choice') return operand === structure.side ? scopeOf(structure) : [];
  if ('relations' in operator) return along(structure.edges, operator.relations[operand]).map(({ to }) => to);
  if (operator.family !== 'neighbourhood') return scopeOf(structure);
  return scopeOf({ edges: [], neighbourhoods: along(structure.neighbourhoods, operator.relation) });
}

function operatorTurn(
  problem: Problem,
  own: Structure,
  { operator, positive, component }: ModalOperator & { kind: 'other' },
  args: FormulaId[],
): Turn {
  const needed = argumentsOf(operator, positive);
  const options: Position[] = [];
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

function modalTurn(problem: Problem, model: Model, state: number, operator: ModalOperator, args: FormulaId[]): Turn {
  const structure = structureAt(problem, operator.component, model.states[state]);
  if (operator.kind === 'other')
    return structure ? operatorTurn(problem, structure, operator, args) : { picker: 'verifier', options: [] };
  const at = (states: number[]) => distinct(states).map((next) => ({ formula: args[0], state: next }));
  if (LOGICS[problem.components[operator.component].logic].models.field !== 'neighbourhoods') {
    const options = at(along(structure?.edges, operator.relation).map(({ to }) => to));
    return { picker: operator.kind === 'box' ? 'falsifier' : 'verifier', options };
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

/** The rules of the model-checking game of Cîrstea, Kupke and Pattinson. */
export function turnAt(problem: Problem, model: Model, formula: ClosureFormula, state: number): Turn {
  const { args } = formula;
  const everywhere = (test: (state: Model['states'][number]) => boolean) =>
    model.states.flatMap((other, index) => (test(other) ? [{ formula: args[0], state: index }] : []));
  switch (formula.kind) {
    case 'modal':
      return modalTurn(problem, model, state, formula.operator, args);
    case 'literal': {
      const isTrue = model.states[state].atoms.includes(formula.atom) === formula.positive;
      return { picker: isTrue ? 'falsifier' : 'verifier', options: [] };
    }
    case 'everywhere':
    case 'somewhere':
      return {
        picker: formula.kind === 'somewhere' ? 'verifier' : 'falsifier',
        options: everywhere(({ sort }) => !sort),
      };
    case 'at':
      return { picker: 'verifier', options: everywhere(({ atoms }) => atoms.includes(formula.nominal)) };
    case 'denied':
    case 'mark':
      throw new Error('A formula of the tableau alone came into the model-checking game.');
    default:
      return {
        picker: formula.kind === 'and' || formula.kind === 'true' ? 'falsifier' : 'verifier',
        options: [...new Set(args)].map((arg) => ({ formula: arg, state })),
      };
  }
}
