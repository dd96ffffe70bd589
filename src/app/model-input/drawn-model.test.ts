import { expect, it, vi } from 'vitest';
import { toDot } from '../../drawing/export/dot';
import { estimateWidth } from '../../drawing/font';
import { centreOf } from '../../drawing/geometry';
import { withKeyDrawn } from '../../drawing/key';
import { openInquiry } from '../../tools/models';
import { drawnModel, isAllDrawn } from './drawn-model';
import { placesOf } from './placement';

vi.mock('../graph/measure', async () => ({ measureText: (await import('../../drawing/font')).estimateWidth }));

const sketchOf = async (problem, model) => (await openInquiry({ problem, model, names: 'fixed' })).overview().sketch;

const drawn = (sketch, marks = {}, positions = []) =>
  drawnModel(sketch, placesOf(sketch, positions), marks, false, estimateWidth);

it.each([
  ['<a>p', 'initial: "a, b"\nprefers:\n"a, b": p, "x y"\n7: q\n"a, b" -> 7\n"a, b" -a-> 7, prefers\n7 -> 7'],
  ['logic: graded\n<1>p', 'initial: s\ns:\nt: p\ns -> t (2)'],
  ['K_a p & K_b p', 'initial: t\ns: p\nt:\nu:\nagent a: {s, t}\nagent b:'],
])('the DOT of a model of %j is read back as the same model', async (problem, model) => {
  const sketch = await sketchOf(problem, model);
  expect(isAllDrawn(sketch)).toBe(true);
  const drawing = withKeyDrawn(drawn(sketch, { holdsAt: [0] }), [[{ text: 'A key', mark: 'aside' }]], estimateWidth);
  const read = await sketchOf(problem, toDot(drawing));
  const facts = ({ states, initial, edges, partitions }) => [
    states[initial].name,
    states.map(({ name, atoms }) => `${name}: ${atoms}`).sort(),
    edges.map((edge) => JSON.stringify(edge)).sort(),
    partitions.map(({ relation, classes }) => [
      relation,
      classes.map((all) => all.map((id) => states[id].name).sort()).sort(),
    ]),
  ];
  expect(facts(read)).toEqual(facts(sketch));
});

it('states keep their places and their marks, and those that an announcement removed are left out', async () => {
  const sketch = await sketchOf('p', 'initial: s\ns: p\nt:\nu:\ns -> t, u');
  const { nodes, edges } = drawn(sketch, { holdsAt: [0], removed: [2] }, [['t', 300, -40]]);
  expect(nodes.map(({ node }) => node.status)).toEqual(['sat', 'unsat']);
  expect(centreOf(nodes[1])).toEqual({ x: 300, y: -40 });
  expect(edges).toHaveLength(1);
});

it('a long arrow goes round the states between its ends, where it would look like an arrow to them', async () => {
  const sketch = await sketchOf('p', 'initial: a\na:\nb:\nc:\nd:\ne:\na -> b\nb -> c, d\nc -> e\ne -> a');
  const { nodes, edges } = drawn(sketch);
  for (const { edge, points } of edges)
    for (const { node, left, right, top, bottom } of nodes.filter(
      ({ node }) => ![edge.source, edge.target].includes(node.id),
    ))
      expect(
        points.filter(({ x, y }) => x > left && x < right && y > top && y < bottom),
        `${edge.id} ${node.id}`,
      ).toEqual([]);
});
