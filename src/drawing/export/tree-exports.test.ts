import { expect, it } from 'vitest';
import { solvedTree } from '../../testing/trees';
import { estimateWidth } from '../font';
import { layOutTree } from '../tree-layout';
import { toForest } from './forest';
import { treeToSvg } from './tree-svg';

it('no two blocks of a tree overlap, and all lie within its bounds', () => {
  const { figure } = solvedTree('logic: S4\nvalid: ([]p | []q <-> []([]p | []q)) & (a | b | c -> c | b | a)');
  const { blocks, width, height } = layOutTree(figure, { widestFormula: 200, lineHeight: 26 }, estimateWidth);
  expect(blocks.length).toBeGreaterThan(8);
  for (const [index, a] of blocks.entries()) {
    expect(a.left >= 0 && a.left + a.width <= width && a.top + a.foot <= height).toBe(true);
    for (const b of blocks.slice(index + 1))
      expect(a.left + a.width <= b.left || b.left + b.width <= a.left || a.top + a.foot <= b.top).toBe(true);
  }
});

it('names stay text in both exports', () => {
  const { figure } = solvedTree('<"<b>&">"]\\\\input{x}% </svg>"');
  const svg = treeToSvg(figure, estimateWidth);
  expect(svg.match(/<\/svg>/g)).toHaveLength(1);
  expect(svg).not.toContain('<b>');
  expect(toForest(figure)).not.toMatch(/\\input|[^\\]%/);
});

it('forest gets a node for each side of a split, with its mark', () => {
  const latex = toForest(solvedTree('~p, p | <a>q').figure);
  expect(latex.match(/\[\{\\begin\{tabular\}/g)).toHaveLength(3);
  expect(latex).toContain('$\\times$ {\\footnotesize (1, 3)}');
  expect(latex).toContain('5. & $w_{0} \\mathrel{R_{a}} w_{1}$ &');
});
