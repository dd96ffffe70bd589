import { isStraight } from './cases';
import { Moment } from './moment';
import type { World } from './worlds/atlas';
import { isModalStep } from './worlds/parts';
import { worldsAt } from './worlds/world-graph';

/** The levels of detail at which a run can be shown, finest first. */
export const LEVELS = ['rules', 'cases', 'worlds'] as const;

export type Level = (typeof LEVELS)[number];

/** All that stays on show of the worlds: each with its verdict, the loops, and the edges that lie on no loop. */
function outlineOfWorlds(moment: Moment): string | undefined {
  const graph = worldsAt(moment);
  if (!graph.atlas.isWhole) return undefined;
  const unitOf = (world: World) => (graph.loopOf(world)?.[0] ?? world).number;
  const edges = graph.worlds.flatMap((world) =>
    graph.successorsOf(world).map((next) => `${unitOf(world)} ${unitOf(next)}`),
  );
  const verdicts = graph.worlds.map((world) => [unitOf(world), world.status === 'sat' || world.status === 'unsat']);
  return JSON.stringify([verdicts, [...new Set(edges)].sort()]);
}

/** Did the step that led to this moment change what the level shows, by more than the label of one card? */
export function isVisibleAt(level: Level, moment: Moment): boolean {
  if (level === 'rules' || moment.position === 0) return true;
  const edges = moment.expandedNode === undefined ? [] : moment.edgesOf(moment.expandedNode);
  const decides = moment.decidedNodes.length > 0;
  if (level === 'cases') return decides || edges.some((edge) => !isStraight(moment, edge));
  if (!decides && !edges.some((edge) => moment.isCacheHit(edge) || isModalStep(moment, edge))) return false;
  const outline = outlineOfWorlds(moment);
  return outline === undefined || outline !== outlineOfWorlds(new Moment(moment.run, moment.position - 1));
}
