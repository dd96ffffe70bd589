import type { Statement, TreeFigure } from '../../views';
import { FONT_FAMILY, type Measure } from '../font';
import { type Block, endRows, layOutTree, reasonText, TREE_TYPE, worldSuffix } from '../tree-layout';
import { INK, NODE_COLOURS } from './print-colours';
import { escaped, round, tag } from './xml';

const MARGIN = 16;
const ROOM = { widestFormula: 560, lineHeight: 24 };
const BASELINE = 17;
const END_COLOURS = { open: NODE_COLOURS.sat.stroke, closed: NODE_COLOURS.unsat.stroke, spare: INK.muted };

const { size, small, rowHeight } = TREE_TYPE;

function rowContent(says: Statement, row: string, isLast: boolean): string {
  if ('formula' in says)
    return escaped(row) + (isLast ? tag('tspan', { fill: INK.accent }, worldSuffix(says.world)) : '');
  const to = ` w${says.to}`;
  const rest = says.relation
    ? tag('tspan', { dy: 4, 'font-size': small }, escaped(says.relation)) + tag('tspan', { dy: -4 }, to)
    : to;
  return tag('tspan', { fill: INK.accent }, `w${says.from} R${rest}`);
}

function blockTexts({ figure, left, top, width, columns, lines, foot }: Block): string[] {
  const aside = { 'font-size': small, fill: INK.muted };
  const written = lines.flatMap(({ line, top: offset, rows }) => {
    const y = top + offset + BASELINE;
    return [
      tag('text', { x: left + columns.number, y, 'text-anchor': 'end', ...aside }, `${line.number}.`),
      ...rows.map((row, index) =>
        tag(
          'text',
          { x: left + columns.statement, y: y + rowHeight * index },
          rowContent(line.says, row, index === rows.length - 1),
        ),
      ),
      tag('text', { x: left + columns.reason, y, ...aside }, escaped(reasonText(line))),
    ];
  });
  const fill = figure.end && END_COLOURS[figure.end.kind];
  const marks = endRows(figure).map((row, index) => {
    const place = { x: left + width / 2, y: top + foot + BASELINE + rowHeight * index, 'text-anchor': 'middle' };
    return tag(
      'text',
      { ...place, fill, ...(index === 0 ? { 'font-weight': 'bold' } : { 'font-size': small }) },
      escaped(row),
    );
  });
  return [...written, ...marks];
}

export function treeToSvg(figure: TreeFigure, measure: Measure): string {
  const { blocks, forks, ...inner } = layOutTree(figure, ROOM, measure);
  const outer = { width: inner.width + 2 * MARGIN, height: inner.height + 2 * MARGIN };
  const content = [
    tag('rect', { x: -MARGIN, y: -MARGIN, ...outer, fill: '#fff' }),
    ...forks.map((fork) => tag('line', { ...fork, stroke: INK.edge, 'stroke-width': 1.4 })),
    ...blocks.flatMap(blockTexts),
  ];
  const viewBox = [-MARGIN, -MARGIN, outer.width, outer.height].map(round).join(' ');
  const font = { 'font-family': FONT_FAMILY, 'font-size': size, fill: INK.text };
  return `${tag('svg', { xmlns: 'http://www.w3.org/2000/svg', viewBox, ...outer, ...font }, `\n${content.join('\n')}\n`)}\n`;
}
