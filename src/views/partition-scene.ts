import type { Model } from '../core/certificate';
import { classesOf, hasPartitions } from '../core/frames';
import { type Problem, printRelation } from '../core/syntax';
import { MOST_STATES, worldOf } from './model-scene';
import type { Scene } from './scene';

/** The model as each agent's classes, without arrows. Undefined if it is no such model, or too large to draw whole. */
export function partitionScene(problem: Problem, model: Model): Scene | undefined {
  if (!hasPartitions(problem) || model.states.length > MOST_STATES) return undefined;
  const partitions = problem.relations.flatMap((relation) => {
    const classes = classesOf(model, relation);
    return classes ? [{ agent: relation && printRelation(relation), classes }] : [];
  });
  if (partitions.length < problem.relations.length) return undefined;
  return { nodes: model.states.map((_, state) => worldOf(problem, model, state)), edges: [], partitions };
}
