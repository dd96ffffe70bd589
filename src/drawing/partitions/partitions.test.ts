import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decideWithRun } from '../../core/run/decide';
import { openInquiry } from '../../tools/models';
import { modelViewOf } from '../../views';
import { toDot } from '../export/dot';
import { toSvg } from '../export/svg';
import { toTikz } from '../export/tikz';
import { estimateWidth } from '../font';
import { centreOf } from '../geometry';
import { layOutModel, withOutlinesExplained } from '../model-layout';
import { layOutPartitions } from './layout';
import { isInside } from './plane';

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** For each agent, the number of each state's class. */
function expectReadable(cells) {
  const states = [...cells[0].keys()];
  const { nodes, partitions } = layOutPartitions(
    {
      nodes: states.map((id) => ({ id, caption: '', shape: 'world', lines: [{ text: `s${id}` }, { text: 'p, q' }] })),
      partitions: cells.map((own, agent) => ({
        agent: 'abc'[agent],
        classes: [...new Set(own)].map((cell) => states.filter((state) => own[state] === cell)),
      })),
    },
    estimateWidth,
  );
  for (const node of nodes) expect(nodes.filter((other) => overlap(node, other))).toEqual([node]);
  for (const { members, polygons } of partitions.outlines) {
    const inside = states.filter((state) => polygons.filter((one) => isInside(centreOf(nodes[state]), one)).length % 2);
    expect(inside).toEqual(members);
    expect(polygons.some((one) => members.every((state) => isInside(centreOf(nodes[state]), one)))).toBe(true);
  }
  return partitions.outlines;
}

test('an outline is one piece, and holds just its class', () => {
  const cells = (count) => fc.array(fc.nat(3), { minLength: count, maxLength: count });
  const models = fc
    .integer({ min: 1, max: 8 })
    .chain((count) => fc.array(cells(count), { minLength: 1, maxLength: 3 }));
  fc.assert(
    fc.property(models, (model) => void expectReadable(model)),
    { numRuns: 40 },
  );
});

test('the muddy children have twelve classes', () => {
  expect(expectReadable([1, 2, 4].map((bit) => [...Array(8).keys()].map((state) => state | bit)))).toHaveLength(12);
});

async function drawingOf(problem) {
  const view = modelViewOf(decideWithRun(problem, {}).run);
  return withOutlinesExplained(await layOutModel(view, false, estimateWidth), estimateWidth);
}

test('each export tells agents apart by line and by name', async () => {
  const drawing = await drawingOf('p & M_a M_b (~p & K_a ~p) & K_a p');
  expect(toSvg(drawing)).toMatch(/stroke-dasharray="8 5".*>a<\/text>.*>b<\/text>/s);
  expect(toTikz(drawing)).toMatch(/\\path\[mu agent 2, mu class\].*mu agent 1, mu class name\] at \S+ \{\$a\$\}/s);
  expect(toDot(drawing)).toContain('label=" b", dir=none, style="dashed"');
});

test.each([
  'p & M_a M_b (~p & K_a ~p) & K_a p & K_c p',
  'logic: epistemic\nM p & M q & M (~p & ~q) & K ~(p & q)',
  'logic: S5\n<"x, y">p & <>q & ~p & ~q',
])('the DOT of %j is read back', async (problem) => {
  const model = toDot(await drawingOf(problem));
  expect(model).toContain('dir=none');
  expect((await openInquiry({ problem, model, names: 'fixed' })).overview().report.isModel).toBe(true);
});
