import { instance } from '@viz-js/viz';
import { describe, expect, it } from 'vitest';
import { casesIn, solved } from '../../testing/problems';
import { Moment, withKey, worldScene, worldsAt } from '../../views';
import { toDot } from '../export/dot';
import { toSvg } from '../export/svg';
import { toTikz } from '../export/tikz';
import { estimateWidth } from '../font';
import { isFrame, piecesOf, zoomToFit } from '../geometry';
import { withKeyDrawn } from '../key';
import { planWorlds } from './plan';
import { reveal } from './reveal';

const DESK = { width: 714, height: 470, leastZoom: 0.76, bestZoom: 1.1 };

async function planned(text, opened, room = DESK) {
  const run = solved(text);
  const end = worldsAt(new Moment(run, run.length));
  const plan = await planWorlds(worldScene(end, end, { opened, detailed: [] }), room, estimateWidth);
  const at = (step, detailed = []) => {
    const scene = withKey(run.setup, worldScene(worldsAt(new Moment(run, step)), end, { opened, detailed }));
    return { scene, drawing: reveal(scene, plan, estimateWidth) };
  };
  return { run, at, worlds: end.worlds.map(({ number }) => number) };
}

const isInside = ({ x, y }, box) => x > box.left + 2 && x < box.right - 2 && y > box.top + 2 && y < box.bottom - 2;
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const cornerOf = ({ node, left, top }) => [node.id, [left, top]];

describe.each(casesIn('exercises'))('the worlds of $id', ({ problem }) => {
  it('never move, all get drawn, and overlap neither each other nor an edge', async () => {
    const { run, at, worlds } = await planned(problem);
    const { drawing } = at(run.length, worlds);
    const places = new Map(drawing.nodes.map(cornerOf));
    for (let step = 0; step <= run.length; step += Math.ceil(run.length / 12)) {
      const { scene, drawing: earlier } = at(step, [0]);
      expect([earlier.nodes.length, earlier.edges.length]).toEqual([scene.nodes.length, scene.edges.length]);
      for (const [id, corner] of earlier.nodes.map(cornerOf)) expect(corner).toEqual(places.get(id));
    }
    const cards = drawing.nodes.filter(({ node }) => !isFrame(node));
    expect(cards.filter((card) => cards.some((other) => other !== card && overlap(card, other)))).toEqual([]);
    for (const frame of drawing.nodes.filter(({ node }) => isFrame(node)))
      for (const card of cards) expect(overlap(frame, card)).toBe(card.node.within === frame.node.id);
    const passed = drawing.edges.flatMap(({ edge, points }) =>
      cards.filter(
        (card) =>
          ![edge.source, edge.target].includes(card.node.id) && piecesOf(points).some(({ to }) => isInside(to, card)),
      ),
    );
    expect(passed).toEqual([]);
  });
});

it('a chain of worlds runs along the longer side of the room', async () => {
  const directionIn = async (width, height) => {
    const { run, at } = await planned('<><><><><>p', undefined, { ...DESK, width, height });
    return at(run.length).drawing.direction;
  };
  expect([await directionIn(1300, 250), await directionIn(400, 800)]).toEqual(['LR', 'TB']);
});

describe('with a world opened inside a loop', async () => {
  const { run, at } = await planned('logic: LTL\nvalid: G ("<a&b>" -> F q) & G F "<a&b>" -> G F q', 1);
  const { scene, drawing } = at(run.length, [2]);
  const exported = withKeyDrawn(drawing, scene.key, estimateWidth);

  it('its rules stand in its frame', () => {
    const frame = drawing.nodes.find(({ node }) => node.shape === 'opened');
    const inside = drawing.nodes.filter(({ node }) => node.within === frame.node.id);
    expect(inside.length).toBeGreaterThan(10);
    expect(
      inside.filter(
        (box) => !isInside({ x: box.left, y: box.top }, frame) || !isInside({ x: box.right, y: box.bottom }, frame),
      ),
    ).toEqual([]);
  });

  it('each export has the sentences and the key, as text', async () => {
    const drawn = (await instance()).renderString(toDot(exported), { format: 'svg' });
    for (const file of [toSvg(exported), drawn]) expect(file).not.toContain('<a&b>');
    for (const file of [toSvg(exported), toTikz(exported), drawn]) {
      expect(file).toMatch(/forbids/);
      expect(file).toMatch(/every\W.*world/);
      expect(file).not.toContain('[U+');
    }
  });
});

it('a bushy proof runs down a phone’s screen, in type that can be read', async () => {
  const phone = { ...DESK, width: 390, height: 440 };
  const { run, at } = await planned('logic: S5\nvalid: <>[]p -> []p', undefined, phone);
  const { direction, bounds } = at(run.length).drawing;
  expect(direction).toBe('TB');
  expect(zoomToFit(bounds, phone)).toBeGreaterThanOrEqual(phone.leastZoom);
});
