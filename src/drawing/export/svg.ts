import type { Line } from '../../views';
import { FONT_FAMILY } from '../font';
import {
  CORNER_RADIUS,
  centreOf,
  type Drawing,
  EDGE_LABEL_SIZE,
  isFrame,
  METRICS,
  NAME_WIDTH,
  type Outline,
  type PlacedNode,
  piecesOf,
  type RoutedEdge,
  rowsOf,
  textOrigin,
  typeOf,
} from '../geometry';
import { lookOf, OUTLINE_WIDTH, TINT_OPACITY } from '../partitions/looks';
import { pathOf } from '../partitions/plane';
import { STATUS_SYMBOLS } from '../status-symbols';
import { edgeColour, INK, isDashed, LINE_COLOURS, NODE_COLOURS, toneOf } from './print-colours';
import { escaped, round, tag } from './xml';

const MARGIN = 20;
const HALO = { stroke: '#fff', 'stroke-width': 5, 'paint-order': 'stroke' };

const arrowId = (colour: string) => `arrow-${colour.slice(1)}`;

function edgeShape({ edge, points }: RoutedEdge): string {
  const curves = piecesOf(points).map(
    ({ control, to }) => `Q${[control.x, control.y, to.x, to.y].map(round).join(' ')}`,
  );
  const stroke = edgeColour(edge);
  const d = `M${round(points[0].x)} ${round(points[0].y)}${curves.join('')}`;
  return tag('path', {
    d,
    fill: 'none',
    stroke,
    'stroke-width': 1.8,
    'stroke-dasharray': edge.cacheHit ? '8 5' : edge.trial && '2 4',
    'marker-end': `url(#${arrowId(stroke)})`,
  });
}

const edgeLabel = ({ edge, label }: RoutedEdge) =>
  tag(
    'text',
    {
      x: label.x,
      y: label.y + 5,
      'text-anchor': label.anchor,
      'font-size': EDGE_LABEL_SIZE,
      fill: edgeColour(edge),
      ...HALO,
    },
    escaped(edge.label),
  );

function outlineShape({ agent, polygons }: Outline): string {
  const { colour, dashes } = lookOf(agent);
  return tag('path', {
    d: pathOf(polygons),
    fill: colour,
    'fill-opacity': String(TINT_OPACITY),
    'fill-rule': 'evenodd',
    stroke: colour,
    'stroke-width': OUTLINE_WIDTH,
    'stroke-dasharray': dashes.join(' '),
  });
}

const outlineLabel = ({ agent, name, label }: Outline) =>
  tag(
    'text',
    {
      x: label.x,
      y: label.y + 5,
      'font-size': EDGE_LABEL_SIZE,
      'font-weight': 'bold',
      fill: lookOf(agent).colour,
      ...HALO,
    },
    escaped(name),
  );

function lineSpan({ text, mark, note, suffix = '' }: Line): string {
  const style = {
    fill: LINE_COLOURS[mark ?? 'plain'],
    'font-weight': mark === 'clash' && 'bold',
    'text-decoration': mark === 'focus' ? 'underline' : mark === 'done' && 'line-through',
  };
  const raised = note ? tag('tspan', { dy: -4, 'font-size': METRICS.smallFontSize, fill: INK.muted }, ` ${note}`) : '';
  return tag('tspan', style, escaped(text)) + escaped(suffix) + raised;
}

function nodeShape(placed: PlacedNode): string {
  const { node, left, top, right, bottom } = placed;
  const { smallFontSize, badgeRadius } = METRICS;
  const { fontSize, lineHeight } = typeOf(node);
  const { stroke, fill } = NODE_COLOURS[toneOf(node)];
  const { x, y } = textOrigin(placed);
  const lines = rowsOf(placed).map((row, index) =>
    tag(
      'text',
      { x, y: y + lineHeight * index + fontSize, 'font-size': fontSize, fill: INK.text },
      row.map(lineSpan).join(' '),
    ),
  );
  const name =
    node.shape === 'card'
      ? { x: left + NAME_WIDTH / 2 + 5, y: centreOf(placed).y + 5 }
      : { x: left - 7, y: top + 9, 'text-anchor': 'end' };
  const badge =
    node.status && node.shape !== 'box'
      ? [
          tag('circle', { cx: right, cy: top, r: badgeRadius, fill: stroke }),
          tag('text', { x: right, y: top + 5, 'font-size': smallFontSize, fill: '#fff' }, STATUS_SYMBOLS[node.status]),
        ]
      : [];
  return [
    tag('rect', {
      x: left,
      y: top,
      width: right - left,
      height: bottom - top,
      rx: CORNER_RADIUS[node.shape],
      fill,
      stroke,
      'stroke-width': 1.6,
      'stroke-dasharray': isDashed(node) && '5 3',
    }),
    tag('text', { ...name, 'font-size': smallFontSize, fill: INK.muted }, escaped(node.caption)),
    ...lines,
    ...badge,
  ].join('\n');
}

export const sizeOfSvg = ({ bounds }: Drawing) => ({
  width: bounds.right - bounds.left + 2 * MARGIN,
  height: bounds.bottom - bounds.top + 2 * MARGIN,
});

export function toSvg(drawing: Drawing, css = ''): string {
  const { nodes, edges, bounds } = drawing;
  const outlines = drawing.partitions?.outlines ?? [];
  const size = sizeOfSvg(drawing);
  const [x, y] = [bounds.left - MARGIN, bounds.top - MARGIN];
  const arrows = [INK.edge, INK.focus, INK.accent].map((fill) =>
    tag(
      'marker',
      { id: arrowId(fill), viewBox: '0 0 10 10', refX: 9, refY: 5, markerWidth: 6, markerHeight: 6, orient: 'auto' },
      tag('path', { d: 'M0 0L10 5L0 10z', fill }),
    ),
  );
  const content = [
    tag('defs', {}, arrows.join('') + (css && tag('style', {}, css))),
    tag('rect', { x, y, ...size, fill: '#fff' }),
    ...nodes.filter(({ node }) => isFrame(node)).map(nodeShape),
    ...outlines.map(outlineShape),
    ...outlines.map(outlineLabel),
    ...edges.map(edgeShape),
    ...edges.filter(({ edge }) => edge.label).map(edgeLabel),
    ...nodes.filter(({ node }) => !isFrame(node)).map(nodeShape),
  ];
  const viewBox = [x, y, size.width, size.height].map(round).join(' ');
  const font = { 'font-family': FONT_FAMILY, 'font-size': METRICS.fontSize, 'text-anchor': 'middle' };
  return `${tag('svg', { xmlns: 'http://www.w3.org/2000/svg', viewBox, ...size, ...font }, `\n${content.join('\n')}\n`)}\n`;
}
