import { expect, it } from 'vitest';
import { momentAfter, sceneOf } from '../../../testing/scenes';
import { piecesOf, pointOn } from '../../geometry';
import { layOut } from '../../layout';
import { latexWidth } from '../latex-width';
import { rangesOf, specOf } from '../overlays';
import { toTikz } from '.';
import { strokesOf } from './curves';
import { namesOf } from './names';

const drawing = layOut(sceneOf(momentAfter('valid: p & AG (p -> AX p) -> AG p', 99)), latexWidth);

it('a node is named by its number, and every edge runs from one name to another', () => {
  const picture = toTikz(drawing).split('\\begin{tikzpicture}')[1];
  expect(picture).toMatch(/\\node\[mu state, mu size=\S+, mu number=\{10\}, mu unsat\] \(n10\) at /);
  const ends = [...picture.matchAll(/\\draw\[mu edge.*?\] \(n(\d+)\..*\(n(\d+)\.\w+\);/g)];
  expect(ends.map(([, from, to]) => [from - 1, to - 1])).toEqual(
    drawing.edges.map(({ edge }) => [edge.source, edge.target]),
  );
  expect(picture, 'only the styles know of colours').not.toMatch(/color|fill=|draw=/);
});

it('a state keeps its name only where TikZ cannot misread it, and no name is given twice', () => {
  const state = (text, id) => ({ id, caption: '', shape: 'world', lines: [{ text }] });
  const names = namesOf(['idle (start)', '"a.b)"', '7', 'state'].map(state));
  expect([...names.values()]).toEqual(['idle', 'state', 'state-2', 'state-3']);
});

it('an edge has few strokes, which keep to its course', () => {
  for (const { points } of drawing.edges) {
    const strokes = strokesOf(points);
    expect(strokes.length).toBeLessThan(8);
    const traced = strokes.flatMap(({ from, controls = [], to }) =>
      Array.from({ length: 201 }, (_, step) => pointOn([from, ...controls, to], step / 200)),
    );
    for (const { to } of piecesOf(points))
      expect(Math.min(...traced.map(({ x, y }) => Math.hypot(x - to.x, y - to.y)))).toBeLessThan(3);
  }
});

it('overlays are written as ranges, and a handout gets only what the last one has', () => {
  expect(rangesOf([2, 4, 5, 6, 8, 9], 9)).toBe('2,4-6,8-');
  expect([[1, 2, 3], [2, 3], [2]].map((numbers) => specOf(numbers, 3))).toEqual(['', '<2->', '<2|handout:0>']);
});
