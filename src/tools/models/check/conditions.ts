import type { Structure } from '../../../core/certificate';
import { isFiniteTime, isLinearTime, LOGICS } from '../../../core/logics';
import { type Component, type Problem, printLabel, printName, toEnd } from '../../../core/syntax';
import type { Pair, Violation } from '../../../core/verify';
import {
  atomsPersistIn,
  Budget,
  checkStates,
  frameConditionsOf,
  lapsedAtom,
  outcomeOf,
  positionsOf,
  scopeOf,
  structureAt,
} from '../../../core/verify';
import { printState } from '../text/statements';
import { totalOf } from '../text/weights';
import type { Fitted } from './fit';
import { edgeConditionsOf, successorsIn } from './relations';

export const BUDGET = 2e9;

/** Something that the logic asks of its models. */
export interface Condition {
  name: string;
  /** Why the model does not meet it. */
  flaw?: string;
  /** Set if formulas have no meaning without it. */
  isEssential?: boolean;
  /** Set if the flaw is only that it could not be checked. */
  isUnchecked?: boolean;
}

function inWords({ given, lacks }: Violation, edge: (pair: Pair) => string): string {
  const has = `it has ${given.map(edge).join(' and ')}`;
  if (!lacks) return has;
  return `${given.length > 0 ? `${has}, but not` : 'it lacks'} ${edge(lacks)}`;
}

function relationConditions(problem: Problem, { model, names }: Fitted, relation: string): Condition[] {
  const state = (index: number) => printState(names[index]);
  const label = relation ? `${printLabel(relation)} is ` : '';
  const subject = `The relation ${relation ? `${printLabel(relation)} ` : ''}is not`;
  const edge = ([from, to]: number[]) => `${state(from)} ${relation ? `-${printLabel(relation)}->` : '→'} ${state(to)}`;
  const conditions = problem.components.flatMap(({ serial, sort, logic }, component): Condition[] => {
    if (!serial) return [];
    const deadEnd = successorsIn(problem, model, component, relation).findIndex(
      ({ size }, index) => size === 0 && (model.states[index].sort ?? 0) === sort,
    );
    const flaw = deadEnd < 0 ? undefined : `${subject} serial: ${state(deadEnd)} has no successor.`;
    // A box means something at a dead end, but a temporal operator does not.
    const { isRelational, paths } = LOGICS[logic];
    return [{ name: `${label}serial`, flaw, isEssential: !isRelational || paths !== undefined }];
  });
  for (const { name, violations } of edgeConditionsOf(problem)) {
    const [violation] = violations(successorsIn(problem, model, 0, relation));
    conditions.push({
      name: label + name,
      flaw: violation && `${subject} ${name}: ${violation.words?.(state) ?? inWords(violation, edge)}.`,
    });
  }
  return conditions;
}

/** The commonest flaws of a state, in more words than the checker has for them. */
function commonFlaw(problem: Problem, { logic, targets }: Component, { edges, game, side }: Structure, state: string) {
  const { models } = LOGICS[logic];
  if (models.weights === 'probability') {
    const weights = edges.flatMap(({ weight }) => weight ?? []);
    if (weights.length < edges.length) return `An edge from ${state} has no probability. Give it one, such as 1/2.`;
    const total = totalOf(weights);
    const [numerator, denominator = 1n] = (total ?? '1').split('/').map(BigInt);
    if (models.mayLoseWeight ? numerator > denominator : numerator !== denominator)
      return `The probabilities at ${state} add up to ${total}, but must be ${models.mayLoseWeight ? 'at most ' : ''}1 in all.`;
  }
  if (targets.length > 1 && side === undefined) return `${state} takes no side. Add a line like “${state} left -> s1”.`;
  if (models.field !== 'game') return undefined;
  const anything = problem.agents.map(() => '*').join(', ');
  if (!game) return `${state} has no moves. Add lines like “${state} (${anything}) -> ${state}”.`;
  const agents = problem.agents.map(printLabel).join(', ');
  return game.moves.length === problem.agents.length
    ? undefined
    : `The game at ${state} is for ${game.moves.length} agent(s), but the problem has ${problem.agents.length}: ${agents}. A line “agents: …” in the problem sets them.`;
}

function firstCommonFlaw(problem: Problem, { model: { states, initial }, names }: Fitted): string | undefined {
  const name = (index: number) => printState(names[index]);
  if (states[initial].sort) return `The initial state ${name(initial)} must have sort 0.`;
  for (const [index, state] of states.entries()) {
    for (const [place, component] of problem.components.entries()) {
      const structure = structureAt(problem, place, state);
      if (!structure) continue;
      const flaw = commonFlaw(problem, component, structure, name(index));
      if (flaw) return flaw;
      const sort = component.targets[structure.side ?? 0];
      const stray = scopeOf(structure).find((successor) => (states[successor].sort ?? 0) !== sort);
      if (stray !== undefined)
        return `${name(index)} leads to ${name(stray)}, which must then have sort ${sort}, as in “${name(stray)} sort ${sort}”.`;
    }
  }
  if (!isLinearTime(problem) || states.some(({ edges }) => edges.length > 1)) return undefined;
  const { positions, again } = positionsOf({ states, initial });
  if (isFiniteTime(problem) && again !== undefined)
    return `A finite trace ends, but this one comes back to ${name(again)}. Delete the edge from ${name(positions[positions.length - 1])}.`;
  const word = new Set(positions);
  const outside = states.findIndex((_, state) => !word.has(state));
  return outside < 0
    ? undefined
    : `A word is one path, but the path from ${name(initial)} never comes to ${name(outside)}.`;
}

/** All else that the checker of certificates asks. */
function shapeCondition(problem: Problem, fitted: Fitted): Condition {
  const condition = { name: 'well-formed states', isEssential: true };
  const flaw = fitted.misfit ?? firstCommonFlaw(problem, fitted);
  if (flaw) return { ...condition, flaw };
  const components = problem.components.map((component) => ({ ...component, serial: false }));
  function* checks() {
    // The relations' conditions are listed one by one above, but a logic that the checker lacks must not pass.
    frameConditionsOf(problem);
    checkStates({ ...problem, components }, fitted.model, new Budget(BUDGET));
    yield;
  }
  const check = toEnd(outcomeOf(checks()));
  if (check.outcome === 'passed') return condition;
  const reason = check.reason.replace(/(?<=[Ss]tate )\d+/, (index) => printState(fitted.names[Number(index)]));
  return { ...condition, flaw: reason, isUnchecked: check.outcome === 'unchecked' };
}

function persistence({ model, names }: Fitted): Condition {
  const lapse = lapsedAtom(model);
  const flaw =
    lapse &&
    `${printName(lapse.atom)} is true at ${printState(names[lapse.from])}, so it must be true at the later world ${printState(names[lapse.to])} too.`;
  return { name: 'atoms persist', flaw, isEssential: true };
}

/** What the logic asks of its models, and whether this one complies. */
export function conditionsOf(problem: Problem, fitted: Fitted): Condition[] {
  const nominals = problem.nominals.map((nominal): Condition => {
    const named = fitted.names.filter((_, state) => fitted.model.states[state].atoms.includes(nominal));
    const where = named.length > 0 ? named.map(printState).join(' and ') : 'none';
    const flaw = `The nominal ${printName(nominal)} must be true at exactly one state, but is true at ${where}.`;
    return {
      name: `${printName(nominal)} names one state`,
      flaw: named.length === 1 ? undefined : flaw,
      isEssential: true,
    };
  });
  const relations = problem.relations.flatMap((relation) => relationConditions(problem, fitted, relation));
  const conditions = [...relations, ...nominals, ...(atomsPersistIn(problem) ? [persistence(fitted)] : [])];
  if (conditions.some(({ flaw, isEssential }) => flaw && isEssential)) return conditions;
  const shape = shapeCondition(problem, fitted);
  return shape.flaw ? [...conditions, shape] : conditions;
}
