import { printLabel, printName, printRelation } from '../../core/syntax';
import type { Measure } from '../../drawing/font';
import {
  boundsAround,
  CORNER_RADIUS,
  type Drawing,
  METRICS,
  type PlacedNode,
  type RoutedEdge,
} from '../../drawing/geometry';
import { drawingOf } from '../../drawing/layout';
import { outlinesOf } from '../../drawing/partitions/outlines';
import type { Sketch, SketchEdge } from '../../worker/models';
import type { Marks } from './model-store';
import type { Places } from './placement';
import { arrowsOf, type Box, HALF_HEIGHT } from './shapes';

/** Is all of the model in its states, its arrows and its classes, so that the DOT of it can be read back? */
export const isAllDrawn = ({ states, edges }: Sketch): boolean =>
  states.every(({ facts, sort }) => facts.length === 0 && !sort) &&
  edges.every(({ part, weight = '1' }) => !part && /^[\d./]+$/.test(weight));

/** In the words of the solver's models, which `tools/files/dot-export.ts` reads. */
function edgeLabel({ relation, weight }: SketchEdge, hasProbabilities: boolean): string {
  const times = weight && !hasProbabilities && /^\d+$/.test(weight) ? '×' : '';
  return `${relation && printRelation(relation)} ${times}${weight ?? ''}`.trim();
}

const joinedLabels = (labels: string[]) => labels.map((label) => label || (labels.length > 1 ? '◇' : '')).join(', ');

function nodesOf({ states, initial }: Sketch, places: Places, marks: Marks, measure: Measure): PlacedNode[] {
  return states.map(({ name, atoms, sort = 0 }, id) => {
    // Bare, this one name would be read back as a preference.
    const heading = `${name === 'prefers' ? `"${name}"` : printLabel(name)}${id === initial ? ' (start)' : ''}`;
    const listed = atoms.map(printName).join(', ');
    const holds = sort === (marks.sort ?? 0) ? marks.holdsAt?.includes(id) : undefined;
    const { x = 0, y = 0 } = places.get(name) ?? {};
    const textWidth = Math.max(...[heading, listed].map((text) => measure(text, METRICS.fontSize)));
    const halfWidth = Math.max(HALF_HEIGHT + 3, textWidth / 2 + 11);
    return {
      node: {
        id,
        caption: '',
        shape: 'world',
        lines: [{ text: heading, mark: 'aside' }, ...(listed ? [{ text: listed }] : [])],
        status: holds === undefined ? undefined : holds ? 'sat' : 'unsat',
      },
      row: 0,
      ...{ left: x - halfWidth, right: x + halfWidth, top: y - HALF_HEIGHT, bottom: y + HALF_HEIGHT },
    };
  });
}

/** The board as a drawing for export: each state where the user put it, and no text cut short. */
export function drawnModel(
  sketch: Sketch,
  places: Places,
  marks: Marks,
  hasProbabilities: boolean,
  measure: Measure,
): Drawing {
  const all = nodesOf(sketch, places, marks, measure);
  const isKept = (state: number) => !marks.removed?.includes(state);
  const nodes = all.filter(({ node }) => isKept(node.id));
  const ids = new Map(sketch.states.map(({ name }, id) => [name, id]));
  const boxes = new Map(
    nodes.map(({ node, left, right, top }): [string, Box] => [
      sketch.states[node.id].name,
      { x: (left + right) / 2, y: top + HALF_HEIGHT, halfWidth: (right - left) / 2, title: '', atoms: '' },
    ]),
  );
  const labelled = sketch.edges.map((edge) => ({
    ...edge,
    relation: edgeLabel(edge, hasProbabilities),
    weight: undefined,
  }));
  const edges = arrowsOf({ ...sketch, edges: labelled }, boxes, measure, joinedLabels).map(
    ({ key, from, to, label, labelAt, points, isLink }): RoutedEdge => ({
      edge: { id: key, source: ids.get(from) ?? 0, target: ids.get(to) ?? 0, label, tree: false, cacheHit: isLink },
      // A curve needs a control point, which an arrow between two states that touch may lack.
      points: points.length > 2 ? points : [points[0], ...points, ...points.slice(-1)],
      label: { ...labelAt, anchor: 'middle' },
    }),
  );
  const drawing = drawingOf(nodes, edges, measure);
  if (sketch.partitions.length === 0) return drawing;
  const partitions = sketch.partitions.map(({ relation, classes }) => ({
    agent: relation && printRelation(relation),
    classes: classes.map((members) => members.filter(isKept)),
  }));
  const outlines = outlinesOf(partitions, { bounds: all, radius: CORNER_RADIUS.world }, measure);
  return {
    ...drawing,
    partitions: { agents: partitions.map(({ agent }) => agent), outlines },
    bounds: boundsAround([drawing.bounds, ...outlines.map(({ bounds }) => bounds)]),
  };
}
