import type { Line } from '../../views';
import {
  CORNER_RADIUS,
  centreOf,
  type Drawing,
  isFrame,
  isProper,
  METRICS,
  NAME_WIDTH,
  type Outline,
  type PlacedNode,
  type Point,
  piecesOf,
  type RoutedEdge,
  rowsOf,
  textOrigin,
  typeOf,
} from '../geometry';
import { LOOKS, lookIndexOf, lookOf, TINT_OPACITY } from '../partitions/looks';
import { latexFormula, latexText } from './latex-text';
import { INK, isDashed, NODE_COLOURS, toneOf } from './print-colours';

/** Points for each pixel, so that the page's 16 px text becomes 10 pt. */
const POINTS_PER_PIXEL = 0.6;
/** TeX cannot count beyond 16,383 pt. */
const LARGEST_DIMENSION = 15_000;

const BADGES = { sat: '$\\checkmark$', unsat: '$\\times$', undecided: '?', unexpanded: '+' };
const ANCHORS = { start: 'west', middle: 'center', end: 'east' };

const COLOURS = {
  ...Object.fromEntries(Object.entries(INK).map(([name, colour]) => [`mu${name}`, colour])),
  ...Object.fromEntries(
    Object.entries(NODE_COLOURS).flatMap(([name, { stroke, fill }]) => [
      [`mu${name}`, stroke],
      [`mu${name}fill`, fill],
    ]),
  ),
};

const agentColour = (agent: number) => `muagent${lookIndexOf(agent)}`;
const AGENT_COLOURS = Object.fromEntries(LOOKS.map(({ colour }, agent) => [agentColour(agent), colour]));

function lineText({ text, mark, note }: Line): string {
  if (mark === 'aside') return `\\color{mumuted}${latexText(text)}`;
  const math = latexFormula(text);
  const marked = {
    focus: `\\color{mufocus}$\\underline{${math}}$`,
    clash: `\\color{muunsat}\\boldmath$${math}$`,
    done: `\\color{mumuted}$${math}\\;\\checkmark$`,
    origin: `\\color{mumuted}$${math}$`,
    plain: `$${math}$`,
  };
  return marked[mark ?? 'plain'] + (note ? `\\,$^{${note}}$` : '');
}

const rowText = (row: Line[]) => row.map((line) => `{${lineText(line)}}${line.suffix ?? ''}`).join(' ');

class TikzWriter {
  private readonly scale: number;

  constructor(private readonly drawing: Drawing) {
    const { left, top, right, bottom } = drawing.bounds;
    this.scale = Math.min(POINTS_PER_PIXEL, LARGEST_DIMENSION / Math.max(right - left, bottom - top));
  }

  picture(): string[] {
    const { nodes, edges } = this.drawing;
    const outlines = this.drawing.partitions?.outlines ?? [];
    const shrink = (this.scale / POINTS_PER_PIXEL).toFixed(3);
    return [
      `\\begin{tikzpicture}[x=1pt, y=-1pt, >=stealth, semithick, every node/.style={inner sep=1pt, scale=${shrink}}]`,
      ...nodes.filter(({ node }) => isFrame(node)).flatMap((node) => this.node(node)),
      ...outlines.map((outline) => this.outline(outline)),
      ...outlines.filter(({ name }) => name).map((outline) => this.outlineLabel(outline)),
      ...edges.map((edge) => this.edge(edge)),
      ...edges.filter(({ edge }) => edge.label).map((edge) => this.edgeLabel(edge)),
      ...nodes.filter(({ node }) => !isFrame(node)).flatMap((node) => this.node(node)),
      '\\end{tikzpicture}',
    ];
  }

  private at({ x, y }: Point): string {
    const { left, top } = this.drawing.bounds;
    return `(${(this.scale * (x - left)).toFixed(1)},${(this.scale * (y - top)).toFixed(1)})`;
  }

  private edge({ edge, points }: RoutedEdge): string {
    // TikZ has only cubic curves; a quadratic one has its controls two thirds of the way to its own.
    const towards = (end: Point, control: Point) =>
      this.at({ x: (end.x + 2 * control.x) / 3, y: (end.y + 2 * control.y) / 3 });
    const curves = piecesOf(points).map(
      ({ from, control, to }) => ` .. controls ${towards(from, control)} and ${towards(to, control)} .. ${this.at(to)}`,
    );
    const colour = edge.cacheHit ? 'muaccent' : edge.tracked ? 'mufocus' : 'muedge';
    return `  \\draw[->, ${colour}${edge.cacheHit ? ', dashed' : edge.trial ? ', dotted' : ''}] ${this.at(points[0])}${curves.join('')};`;
  }

  private edgeLabel({ edge, label }: RoutedEdge): string {
    return `  \\node[anchor=${ANCHORS[label.anchor]}, fill=white, text=mumuted, font=\\small] at ${this.at(label)} {$${latexFormula(edge.label)}$};`;
  }

  private outline({ agent, polygons }: Outline): string {
    const colour = agentColour(agent);
    const dashes = lookOf(agent).dashes.map(
      (length, index) => `${index % 2 ? 'off' : 'on'} ${(this.scale * length).toFixed(1)}pt`,
    );
    const pattern = dashes.length > 0 ? `, dash pattern=${dashes.join(' ')}` : '';
    const paths = polygons.map((corners) => `${corners.map((corner) => this.at(corner)).join('\n    -- ')} -- cycle`);
    return `  \\draw[${colour}, thick, fill=${colour}, fill opacity=${TINT_OPACITY}, even odd rule${pattern}] ${paths.join(' ')};`;
  }

  private outlineLabel({ agent, name, label }: Outline): string {
    return `  \\node[fill=white, rounded corners=2pt, text=${agentColour(agent)}] at ${this.at(label)} {$${latexFormula(name)}$};`;
  }

  private node(placed: PlacedNode): string[] {
    const { node, left, top, right, bottom } = placed;
    const colour = `mu${toneOf(node)}`;
    const dashed = isDashed(node) ? ', dashed' : '';
    const corners = `rounded corners=${(this.scale * CORNER_RADIUS[node.shape]).toFixed(1)}pt`;
    const { x, y } = textOrigin(placed);
    const baseline = (index: number) => this.at({ x, y: y + typeOf(node).lineHeight * index + 15 });
    const margin = node.shape === 'card' ? NAME_WIDTH + 10 : isProper(node) ? METRICS.paddingX : 8;
    const room = (POINTS_PER_PIXEL * (right - left - margin)).toFixed(1);
    const [anchor, name] =
      node.shape === 'card'
        ? ['west', { x: left + 4, y: centreOf(placed).y }]
        : ['north east', { x: left - 4, y: top - 2 }];
    const badge = node.status && node.shape !== 'box' ? BADGES[node.status] : undefined;
    return [
      `  \\draw[${colour}, fill=${colour}fill, ${corners}${dashed}] ${this.at({ x: left, y: top })} rectangle ${this.at({ x: right, y: bottom })};`,
      `  \\node[anchor=${anchor}, text=mumuted, font=\\footnotesize] at ${this.at(name)} {${latexText(node.caption)}};`,
      ...rowsOf(placed).map(
        (row, index) => `  \\node[anchor=base] at ${baseline(index)} {\\mufit{${room}pt}{${rowText(row)}}};`,
      ),
      ...(badge
        ? [
            `  \\node[circle, fill=${colour}, text=white, minimum size=11pt, inner sep=0pt, font=\\scriptsize] at ${this.at({ x: right, y: top })} {${badge}};`,
          ]
        : []),
    ];
  }
}

/** A document that pdfLaTeX compiles. Its preamble and its picture can be pasted into another. */
export const toTikz = (drawing: Drawing): string =>
  [
    '\\documentclass[tikz, border=6pt]{standalone}',
    '\\usepackage[T1]{fontenc}',
    '\\usepackage{amsmath, amssymb}',
    ...Object.entries({ ...COLOURS, ...(drawing.partitions && AGENT_COLOURS) }).map(
      ([name, colour]) => `\\definecolor{${name}}{HTML}{${String(colour).slice(1).toUpperCase()}}`,
    ),
    '% Shrinks a line that LaTeX sets wider than its node.',
    '\\newcommand{\\mufit}[2]{\\resizebox{\\ifdim\\width>#1 #1\\else\\width\\fi}{!}{#2}}',
    '\\begin{document}',
    ...new TikzWriter(drawing).picture(),
    '\\end{document}\n',
  ].join('\n');
