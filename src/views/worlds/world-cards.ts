import type { Region } from '../../core/closure';
import type { Line } from '../line';
import { type Prose, prose } from '../prose';
import type { SceneNode } from '../scene';
import type { World } from './atlas';
import { failureTag } from './dead-ends';
import { cardId } from './scene-ids';
import type { WorldGraph } from './world-graph';

const MOST_FORMULAS = 16;

/** Under T a box and what is left of it read alike, so a label's formulas are told apart by their text. */
const textsOf = ({ atlas }: WorldGraph, { label }: World) => [...new Set(label.map(atlas.moment.drawn))];

/** The formulas that every world has, and those that all but the root have. Two worlds at least must share them. */
export interface Shared {
  byAll: string[];
  byLater: string[];
}

export function sharedIn(graph: WorldGraph): Shared {
  const [root, ...later] = graph.worlds.map((world) => textsOf(graph, world));
  const byLater = (later.at(0) ?? [])
    .filter((text) => later.every((texts) => texts.includes(text)))
    .slice(0, MOST_FORMULAS);
  return {
    byAll: byLater.filter((text) => root.includes(text)),
    byLater: later.length > 1 ? byLater.filter((text) => !root.includes(text)) : [],
  };
}

export function sharedKey({ byAll, byLater }: Shared): Prose[] {
  const list = (texts: string[]): Prose => texts.flatMap((formula, index) => [index > 0 ? ', ' : '', { formula }]);
  return [
    ...(byAll.length > 0 ? [prose`In every world: ${list(byAll)}`] : []),
    ...(byLater.length > 0 ? [prose`In every world but w0: ${list(byLater)}`] : []),
  ];
}

/** A world's formulas, less the shared ones, with a clash and the eventualities that its loop puts off marked. */
export function cardOf(graph: WorldGraph, world: World, { byAll, byLater }: Shared, putOff: Region[]): SceneNode {
  const { moment } = graph.atlas;
  const clash = moment.tableau.calculus.clashIn(world.label);
  const byText = new Map<string, Line>();
  for (const formula of world.label) {
    const text = moment.drawn(formula);
    const isPutOff = putOff.some(({ members }) => members.includes(formula));
    const mark = clash.includes(formula) ? 'clash' : isPutOff ? 'focus' : undefined;
    const isShared = byAll.includes(text) || (world.number > 0 && byLater.includes(text));
    if ((mark === 'clash' || !isShared) && !byText.get(text)?.mark) byText.set(text, { formula, text, mark });
  }
  const own = [...byText.values()];
  const shown =
    own.length > MOST_FORMULAS
      ? own.toSorted((a, b) => Number(!a.mark) - Number(!b.mark)).slice(0, MOST_FORMULAS - 1)
      : own;
  const lines: Line[] = shown.map((line, index) => (index < own.length - 1 ? { ...line, suffix: ',' } : line));
  if (shown.length < own.length)
    lines.push({ text: `and ${(own.length - shown.length).toLocaleString('en')} more`, mark: 'aside' });
  if (own.length === 0) lines.push(world.label.length === 0 ? { text: '⊤' } : { text: 'nothing more', mark: 'aside' });
  const { cases, deadEnds, unexpanded } = graph.inside(world);
  if (clash.length === 0 && cases.length + unexpanded.length === 0 && deadEnds.length > 0)
    lines.push({ text: `(${failureTag(moment, deadEnds)})`, mark: 'aside' });
  return {
    id: cardId(world),
    world: world.number,
    caption: `w${world.number}`,
    shape: 'card',
    lines,
    status: world.status,
  };
}
