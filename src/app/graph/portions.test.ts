import { expect, test } from 'vitest';
import { estimateWidth } from '../../drawing/font';
import { layOut } from '../../drawing/layout';
import { drawPortion, type Part, partsOf } from './portions';

const ids = [...Array(200).keys()];
const parentOf = (id: number) => (id > 0 ? (id - 1) >> 1 : undefined);
const drawing = layOut(
  {
    nodes: ids.map((id) => ({ id, parent: parentOf(id), caption: '', shape: 'choice', lines: [{ text: 'p' }] })),
    edges: ids.map((id) => ({ id: `${id}`, source: parentOf(id) ?? 199, target: id, label: '', tree: id > 0 })),
  },
  estimateWidth,
);

test('a large drawing takes several portions, which hold each part once and no edge before its ends', () => {
  const drawn: Part[] = [];
  let portions = 0;
  for (let rest = partsOf(drawing); rest.length > 0; portions++)
    rest = drawPortion(rest, (part) => drawn.push(part) > 0);
  expect(portions).toBeGreaterThan(4);
  expect(drawn).toHaveLength(400);
  expect(new Set(drawn).size).toBe(400);
  const placeOf = (id: number) => drawn.findIndex((part) => 'node' in part && part.node.id === id);
  for (const routed of drawing.edges)
    expect(drawn.indexOf(routed)).toBeGreaterThan(Math.max(placeOf(routed.edge.source), placeOf(routed.edge.target)));
});

test('parts that have not changed take no room in a portion', () => {
  expect(drawPortion(partsOf(drawing), () => false)).toEqual([]);
});
