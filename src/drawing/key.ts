import type { Scene } from '../views';
import type { Measure } from './font';
import { boundsAround, type Drawing, type PlacedNode, typeOf } from './geometry';
import { wrap } from './wrapping';

const LEAST_WIDTH = 420;
const GAP = 18;

/** A drawing with its key below it, since an export has no page around it to explain its names. */
export function withKeyDrawn(drawing: Drawing, key: Scene['key'] = [], measure: Measure): Drawing {
  const { left, right } = drawing.bounds;
  let top = drawing.bounds.bottom + GAP;
  const firstId = 1 + Math.max(0, ...drawing.nodes.map(({ node }) => node.id));
  const notes = key.map((lines, index): PlacedNode => {
    const node = { id: firstId + index, caption: '', shape: 'note', lines } as const;
    const { fontSize, lineHeight } = typeOf(node);
    const { rows, width } = wrap(lines, Math.max(right - left, LEAST_WIDTH), fontSize, measure);
    const height = rows.length * lineHeight + 4;
    top += height;
    return { node, wrapped: rows, row: -1, left, right: left + width + 16, top: top - height, bottom: top };
  });
  return { ...drawing, nodes: [...drawing.nodes, ...notes], bounds: boundsAround([drawing.bounds, ...notes]) };
}
