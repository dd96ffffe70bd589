import { describe, expect, it } from 'vitest';
import { parsed, solved, started } from '../../testing/problems';
import { treeMove } from '../../testing/trees';
import { machineMoves, treeStoryboardOf } from '../../tools/tree';
import { finishedRun, LEVELS, Moment, storyboardOf } from '../../views';
import { runSlide, treeSlide } from '.';
import { pagesFor } from './page';
import { stage } from './staging';

const INDUCTION = 'valid: p & AG (p -> AX p) -> AG p';

const slideOf = (run, level, aspect = '16:9', part = 'tableau') =>
  runSlide((tried) => storyboardOf(run, part, tried), aspect, level);

const bodyOf = ({ text }) => text.slice(text.indexOf('\\begin{frame}'));

/** Does Beamer show this overlay under a specification such as `2,4-6,9-|handout:0`? */
const shows = (spec = '1-', overlay) =>
  spec
    .split('|')[0]
    .split(',')
    .some((range) => {
      const [from, to = from] = range.split('-');
      return overlay >= Number(from) && overlay <= Number(to || Infinity);
    });

/** By name, the statuses of the nodes that LaTeX would set on an overlay. */
function statusesOn(slide, overlay) {
  const nodes = [...bodyOf(slide).matchAll(/\\node(?:<(.*?)>)?\[(.*?)\] \((n\d+)\)/g)];
  const STATUS = /(?:=\{([-\d,]+)\}\{)?mu (unexpanded|undecided|sat|unsat)/g;
  return nodes
    .filter(([, spec]) => shows(spec, overlay))
    .map(([, , options, name]) => {
      const statuses = [...options.matchAll(STATUS)].filter(([, spec]) => shows(spec, overlay));
      return `${name} ${statuses.map(([, , status]) => status)}`;
    });
}

it('by rules, overlay n has the nodes of step n - 1 with their statuses, and one sentence', async () => {
  const run = solved(INDUCTION);
  const slide = await slideOf(run, 'rules');
  const sentences = [...bodyOf(slide).matchAll(/\\only<(.*?)>/g)];
  expect(sentences).toHaveLength(run.length + 1);
  for (let step = 0; step <= run.length; step++) {
    const moment = new Moment(run, step);
    const expected = Array.from({ length: moment.nodeCount }, (_, node) => `n${node + 1} ${moment.status(node)}`);
    expect(statusesOn(slide, step + 1).sort()).toEqual(expected.sort());
    expect(sentences.filter(([, spec]) => shows(spec, step + 1))).toHaveLength(1);
  }
  expect(bodyOf(slide).match(/.*muverdict.*/g)).toEqual([expect.stringMatching(`<${run.length + 1}->.*is valid`)]);
});

describe.each([INDUCTION, 'logic: S5\nvalid: <>[]p <-> []p', 'logic: graded\n<1>p & <1>~p & [4]false'])(
  '%j',
  (text) => {
    it.each(LEVELS)('by %s is drawn whole at every overlay, and no node moves or covers another', async (level) => {
      const board = storyboardOf(solved(text), 'tableau', level);
      const { overlays } = await stage(board, pagesFor(board, board.plan.key, '4:3'));
      const places = new Map();
      for (const [index, { drawing }] of overlays.entries()) {
        const { nodes, edges } = board.shots[index].scene;
        expect([drawing.nodes.length, drawing.edges.length]).toEqual([nodes.length, edges.length]);
        expect(drawing.bounds).toEqual(overlays[0].drawing.bounds);
        for (const { node, left, top, right, bottom } of drawing.nodes.filter(({ node }) => node.shape !== 'loop')) {
          expect(places.get(node.id) ?? { left, top, right, bottom }).toEqual({ left, top, right, bottom });
          places.set(node.id, { left, top, right, bottom });
        }
      }
      const boxes = [...places.values()];
      const covers = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      expect(boxes.filter((a) => boxes.some((b) => covers(a, b)))).toEqual([]);
    });
  },
);

it.each(['16:9', '4:3'])('CTL induction can be read in %s', async (aspect) => {
  expect((await slideOf(solved(INDUCTION), undefined, aspect)).warnings).toEqual([]);
});

it('a level that is too fine is written all the same, with a warning that names a better one', async () => {
  expect(await slideOf(solved('logic: CTL\nvalid: EF (p | q) <-> EF p | EF q'), 'rules')).toMatchObject({
    level: 'rules',
    warnings: [expect.stringMatching(/come out at \d\.?\d? pt.*The level “(cases|worlds)” fits better/)],
  });
});

it('a run that has not ended gets no verdict, and one that is finished for a slide keeps its place', async () => {
  const run = started(INDUCTION);
  run.step();
  const slide = await slideOf(run);
  expect(slide.warnings).toEqual([expect.stringContaining('not finished')]);
  expect(bodyOf(slide)).toContain('undecided.}');
  expect([finishedRun(run).verdict, run.length]).toEqual(['valid', 1]);
  expect(finishedRun(solved('p'), { outcome: 'failed', reason: '' })).toContain('withheld');
});

it('the overlays of a refutation go through its argument', async () => {
  const body = bodyOf(await slideOf(solved(INDUCTION), 'worlds', '16:9', 'refutation'));
  expect(body).toMatch(/\\only<1\|handout:0>.*\\only<\d->\{So /s);
  expect(body).not.toContain('\\node<');
});

it('a name full of LaTeX stays text in the title, the key, the picture and the sentences', async () => {
  const name = String.raw`"}\\end{frame}%#$&"`;
  const text = `assume: ${name} | q\n<${name}>p`;
  const tree = treeSlide(treeStoryboardOf(parsed(text), machineMoves(parsed(text))), '16:9');
  for (const slide of [tree, ...(await Promise.all(LEVELS.map((level) => slideOf(solved(text), level))))]) {
    const body = bodyOf(slide).replace(/\\[{}%#$]|%$|^ *%.*/gm, '');
    expect(body.match(/\\end\{frame\}/g)).toHaveLength(1);
    expect(body).not.toMatch(/[%#]/);
    expect(body.split('{').length).toBe(body.split('}').length);
  }
});

it('a student’s tree is told without its mistakes and the steps taken back', () => {
  const moves = ['∧ 1: p @0; ~p @0', 'undo', 'open', '∧ 1: p @0; ~p @0', 'close 2 3'].map(treeMove);
  const board = treeStoryboardOf(parsed('p & ~p'), moves);
  expect(board.shots.map(({ lines, ended }) => [lines, ended.length])).toEqual([
    [1, 0],
    [3, 0],
    [3, 1],
  ]);
  const body = bodyOf(treeSlide(board, '4:3'));
  expect(body).toContain('\\visible<2->{3.}');
  expect(body).toMatch(/\\visible<3->\{\$\\times.*The formula is unsatisfiable/s);
});
