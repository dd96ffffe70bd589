import type { Model } from '../core/certificate';
import { classesOf, hasPartitions } from '../core/frames';
import { type Problem, printRelation } from '../core/syntax';
import { MOST_STATES, worldOf } from './model-scene';
import type { Scene } from './scene';

/** Each agent's classes, sorted so that an agent keeps its look when the formula changes. Undefined for other models. */
export function partitionsIn(problem: Problem, model: Model): Scene['partitions'] {
  if (!hasPartitions(problem)) return undefined;
  const partitions = problem.relations.toSorted().flatMap((relation) => {
    const classes = classesOf(model, relation);
    return classes ? [{ agent: relation && printRelation(relation), classes }] : [];
  });
  return partitions.length === problem.relations.length ? partitions : undefined;
}

/** The model as classes, without arrows. Undefined if it has none, or is too large to draw whole. */
export function partitionScene(problem: Problem, model: Model): Scene | undefined {
  const partitions = model.states.length <= MOST_STATES ? partitionsIn(problem, model) : undefined;
  return partitions && { nodes: model.states.map((_, state) => worldOf(problem, model, state)), edges: [], partitions };
}
