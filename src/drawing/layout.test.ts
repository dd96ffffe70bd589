import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { EXAMPLES } from '../app/gallery/examples';
import { loadNonlinear } from '../core/run';
import { anyProblem } from '../testing/arbitraries';
import { solved } from '../testing/problems';
import { momentAfter, sceneOf } from '../testing/scenes';
import { discoveryTree, Moment, modelViewOf, treeScene } from '../views';
import { estimateWidth } from './font';
import { piecesOf } from './geometry';
import { layOut } from './layout';
import { layOutModel } from './model-layout';

beforeAll(loadNonlinear, 120_000);

const inside = ({ x, y }, { left, top, right, bottom }, margin) =>
  x > left + margin && x < right - margin && y > top + margin && y < bottom - margin;

/** Points along the curve, a few pixels apart. */
const samplesOf = (points) =>
  piecesOf(points).flatMap(({ from, control, to }) => {
    const count = 2 + Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 6);
    const at = (t, axis) => (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * to[axis];
    return Array.from({ length: count + 1 }, (_, index) => ({ x: at(index / count, 'x'), y: at(index / count, 'y') }));
  });

function expectReadable(scene, { nodes, edges }, ownMargin = 0.01) {
  expect([nodes.length, edges.length]).toEqual([scene.nodes.length, scene.edges.length]);
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(nodes.filter((a) => nodes.some((b) => overlap(a, b)))).toEqual([]);
  for (const { edge, points } of edges) {
    const samples = samplesOf(points);
    const hides = (placed) =>
      samples.some((point) =>
        inside(point, placed, [edge.source, edge.target].includes(placed.node.id) ? ownMargin : -2),
      );
    expect(
      nodes.filter(hides).map(({ node }) => node.id),
      `nodes over the edge from ${edge.source} to ${edge.target}`,
    ).toEqual([]);
  }
}

it.each(EXAMPLES)('no step of “$title” has nodes that overlap or an edge behind a node', ({ problem }) => {
  const { run } = momentAfter(problem, 60);
  for (let steps = 0; steps <= run.length; steps++) {
    const scene = sceneOf(new Moment(run, steps));
    expectReadable(scene, layOut(scene, estimateWidth));
  }
});

it('nor has a random tableau, under any view options', () => {
  fc.assert(
    fc.property(
      anyProblem,
      fc.integer({ min: 20, max: 400 }),
      fc.record({ foldDecided: fc.boolean(), mergeEqual: fc.boolean(), mergeChains: fc.boolean() }),
      fc.constantFrom('rules', 'rules', 'cases'),
      fc.constantFrom('TB', 'LR'),
      (text, steps, view, level, direction) => {
        const moment = momentAfter(text, steps, { propagation: view.foldDecided ? 'adaptive' : 'once' });
        const scene = treeScene(moment, discoveryTree(moment), level, {
          ...view,
          pinned: [moment.nodeCount - 1],
          opened: [],
        });
        expectReadable(scene, layOut(scene, estimateWidth, direction));
      },
    ),
    { numRuns: 120 },
  );
});

it.each(EXAMPLES.filter(({ verdict }) => verdict === 'sat' || verdict === 'invalid'))(
  'nor has the model of “$title”',
  async ({ problem }) => {
    const { scene } = modelViewOf(solved(problem));
    expectReadable(scene, await layOutModel({ scene }, true, estimateWidth), 6);
  },
);
