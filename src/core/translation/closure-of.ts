import { analyseCycles, type Closure } from '../closure';
import { twoWayRelations } from '../frames';
import { isFiniteTime, isLinearTime, LOGICS } from '../logics';
import { type Formula, goalOf, type Problem, runDeep } from '../syntax';
import { opposeEnding, wordEnds } from './finite-words';
import { nominalsIn } from './nominals';
import { Translation } from './translation';
import { wordDuals } from './word-duals';

/**
 * With `alwaysBlocks`, the operators of CTL become blocks too, rather than fixpoints. A closure that `isForModel` is
 * evaluated in a given word, so it lacks what makes a tableau's word start, remember and end.
 */
export function closureOf(problem: Problem, alwaysBlocks = false, isForModel = false): Closure {
  const goal = goalOf(problem);
  const linear = isLinearTime(problem);
  const translation = new Translation(problem, goal, alwaysBlocks);
  const { table, frame, blocks, past } = translation;
  const ids = (formulas: Formula[]) => formulas.map((formula) => runDeep(translation.formula(formula, true)));
  // Links name formulas by their ids, so these must be added in this order.
  const assumptions = ids(problem.assumptions);
  const roots = [...ids(goal), ...problem.universals.map((universal) => runDeep(translation.cut(universal, linear)))];
  const frameCuts = frame?.cuts() ?? new Map();
  const witnessFacts = frame?.witnessFacts() ?? new Map();
  const frameRule = frame?.rule(assumptions);
  const nominals = nominalsIn(table, problem.nominals);
  const finite = isFiniteTime(problem);
  if (finite && !isForModel) roots.push(...ids([wordEnds()]));
  if (!isForModel) runDeep(past.translateArguments());
  const whole = past.lookBack(roots, assumptions);
  const graph = table.finish(whole.goal, whole.assumptions);
  if (finite) opposeEnding(table, graph.complement);
  return {
    ...graph,
    ...analyseCycles(graph.formulas),
    frameCuts,
    witnessFacts,
    frameRule,
    nominals,
    isTwoWay: twoWayRelations(problem).length > 0,
    memories: past.memories,
    ...(past.memories.length > 0 &&
      !finite &&
      problem.universals.length === 0 && { knownDuals: wordDuals(graph, translation.signedPairs()) }),
    paths: blocks.paths,
    overflows: blocks.overflows,
    relational: !frame && problem.components.every(({ logic }) => LOGICS[logic].isRelational),
    linear,
    finite,
    alwaysBlocks,
  };
}
