import type { SceneEdge } from '../../../views';
import {
  type Bounds,
  centreOf,
  type Drawing,
  isFrame,
  type Outline,
  type PlacedNode,
  type Point,
  type RoutedEdge,
  rowsOf,
  sizeOfBounds,
} from '../../geometry';
import { latexFormula, latexLines, latexWords } from '../latex-text';
import { PICTURE_MARGIN, POINTS_PER_PIXEL } from '../latex-width';
import { overlaysOfEach, rangesOf, specOf } from '../overlays';
import { type Stroke, strokesOf } from './curves';
import { namesOf } from './names';
import { agentStyle } from './styles';

/** A drawing at one overlay. All overlays of a picture have the same bounds, and a node has one place in them all. */
export interface Overlay {
  drawing: Drawing;
  active: number[];
}

/** TeX cannot count beyond 16,383 pt. */
const LARGEST_DIMENSION = 15_000;
/** A point this near to a node's border, in pixels, is on it. */
const NEAR = 1.5;

const LABEL_ANCHORS = { start: ', anchor=west', middle: '', end: ', anchor=east' };
const COMPASS: Record<number, string | undefined> = { 0: 'east', 90: 'north', 180: 'west', 270: 'south' };

const decimal = (value: number) => String(Math.round(10 * value) / 10);

const edgeStyles = ({ cacheHit, tracked, trial }: SceneEdge) =>
  ['mu edge', cacheHit ? 'mu cache hit' : tracked && 'mu tracked', trial && !cacheHit && 'mu trial']
    .filter(Boolean)
    .join(', ');

/** A command, cut where its overlays and the styles that change between them go. */
interface Command {
  name: 'node' | 'draw' | 'path';
  options: string;
  rest: string;
  changing?: string[];
}

class Picture {
  private readonly bounds: Bounds;
  private readonly scale: number;
  private readonly names: Map<number, string>;
  private readonly strokes = new Map<string, Stroke[]>();

  constructor(private readonly overlays: Overlay[]) {
    this.bounds = overlays[0].drawing.bounds;
    const { width, height } = sizeOfBounds(this.bounds);
    this.scale = Math.min(POINTS_PER_PIXEL, LARGEST_DIMENSION / Math.max(width, height));
    this.names = namesOf(overlays.flatMap(({ drawing }) => drawing.nodes.map(({ node }) => node)));
  }

  lines(): string[] {
    const shrink = this.scale / POINTS_PER_PIXEL;
    const { left, top, right, bottom } = this.bounds;
    const corners = [
      this.at({ x: left - PICTURE_MARGIN, y: top - PICTURE_MARGIN }),
      this.at({ x: right + PICTURE_MARGIN, y: bottom + PICTURE_MARGIN }),
    ];
    const nodes = (wanted: boolean) => (overlay: Overlay) =>
      overlay.drawing.nodes
        .filter(({ node }) => isFrame(node) === wanted)
        .flatMap((placed) => this.node(placed, overlay.active));
    return [
      `\\begin{tikzpicture}[mu picture${shrink < 1 ? `, every node/.append style={scale=${shrink.toFixed(3)}}` : ''}]`,
      ...(this.overlays.length > 1
        ? [
            '  % One box for all overlays keeps the picture still.',
            `  \\useasboundingbox ${corners.join(' rectangle ')};`,
          ]
        : []),
      ...this.layer('Frames', nodes(true)),
      ...this.layer('Classes', ({ drawing }) => this.classes(drawing.partitions?.outlines ?? [])),
      ...this.layer('Nodes', nodes(false)),
      ...this.layer('Edges', ({ drawing }) => this.edges(drawing)),
      '\\end{tikzpicture}',
    ];
  }

  /** Writes each command once, for the overlays that have it. */
  private layer(title: string, commandsOf: (overlay: Overlay) => Command[]): string[] {
    const last = this.overlays.length;
    const uses = new Map<string, { command: Command; numbers: number[]; styles: string[][] }>();
    for (const [index, overlay] of this.overlays.entries())
      for (const command of commandsOf(overlay)) {
        const key = command.options + command.rest;
        const use = uses.get(key) ?? { command, numbers: [], styles: this.overlays.map(() => []) };
        if (!use.numbers.includes(index + 1)) use.numbers.push(index + 1);
        use.styles[index] = command.changing ?? [];
        uses.set(key, use);
      }
    const lines = [...uses.values()].map(({ command: { name, options, rest }, numbers, styles }) => {
      const changing = [...overlaysOfEach(styles)].map(([style, own]) =>
        own.length === numbers.length
          ? style
          : `mu ${own.includes(last) ? 'from' : 'during'}={${rangesOf(own, last)}}{${style}}`,
      );
      return `  \\${name}${specOf(numbers, last)}[${[options, ...changing].join(', ')}] ${rest};`;
    });
    return lines.length > 0 ? [`  % ${title}`, ...lines] : [];
  }

  private offset(point: Point, from: Point): string {
    return `(${decimal(this.scale * (point.x - from.x))},${decimal(this.scale * (from.y - point.y))})`;
  }

  private at(point: Point): string {
    return this.offset(point, { x: this.bounds.left, y: this.bounds.top });
  }

  /** A point by way of a node, so that it goes along when the node is moved. */
  private beside(point: Point, placed: PlacedNode | undefined): string {
    if (!placed) return this.at(point);
    const [name, centre] = [this.names.get(placed.node.id), centreOf(placed)];
    const { width, height } = sizeOfBounds(placed);
    const [x, y] = [point.x - centre.x, centre.y - point.y];
    if (Math.abs(Math.max(Math.abs(x) - width / 2, Math.abs(y) - height / 2)) > NEAR)
      return `([shift={${this.offset(point, centre)}}]${name}.center)`;
    const angle = Math.round((Math.atan2(y, x) * 180) / Math.PI + 360) % 360;
    return `(${name}.${COMPASS[angle] ?? angle})`;
  }

  private node(placed: PlacedNode, active: number[]): Command[] {
    const { id, shape, caption, status } = placed.node;
    const name = this.names.get(id);
    const rows = rowsOf(placed).map(latexLines).join(' \\\\ ');
    const centre = centreOf(placed);
    if (placed.row < 0 && shape === 'note' && placed.wrapped)
      return [{ name: 'node', options: 'mu key', rest: `at ${this.at({ ...centre, x: placed.left })} {${rows}}` }];
    const { width, height } = sizeOfBounds(placed);
    const size = `mu size={${decimal(POINTS_PER_PIXEL * width)}}{${decimal(POINTS_PER_PIXEL * height)}}`;
    const label = caption && `mu ${shape === 'card' ? 'name' : 'number'}={${latexWords(caption)}}`;
    const text = isFrame(placed.node) ? '' : shape === 'card' ? `\\murows{${rows}}` : rows;
    const body: Command = {
      name: 'node',
      options: [`mu ${shape}`, size, label].filter(Boolean).join(', '),
      rest: `(${name}) at ${this.at(centre)} {${text}}`,
      changing: [...(status ? [`mu ${status}`] : []), ...(active.includes(id) ? ['mu active'] : [])],
    };
    if (!isFrame(placed.node) || !rows) return [body];
    const foot = this.at({ ...centre, y: placed.bottom });
    return [body, { name: 'node', options: 'mu sentence', rest: `at ${foot} {${rows}}` }];
  }

  private edges({ nodes, edges }: Drawing): Command[] {
    const places = new Map(nodes.map((placed) => [placed.node.id, placed]));
    const labels = edges
      .filter(({ edge }) => edge.label)
      .map(
        ({ edge, label }): Command => ({
          name: 'node',
          options: `mu label${LABEL_ANCHORS[label.anchor]}`,
          rest: `at ${this.beside(label, places.get(edge.tree ? edge.target : edge.source))} {$${latexFormula(edge.label)}$}`,
        }),
      );
    return [...edges.map((routed) => this.edge(routed, places)), ...labels];
  }

  private edge({ edge, points }: RoutedEdge, places: Map<number, PlacedNode>): Command {
    const key = JSON.stringify(points);
    const strokes = this.strokes.get(key) ?? strokesOf(points);
    this.strokes.set(key, strokes);
    const path = strokes.map(({ from, controls, to }, index) => {
      const end = index === strokes.length - 1 ? this.beside(to, places.get(edge.target)) : this.at(to);
      return controls
        ? `.. controls +${this.offset(controls[0], from)} and +${this.offset(controls[1], to)} .. ${end}`
        : `-- ${end}`;
    });
    const start = this.beside(points[0], places.get(edge.source));
    return { name: 'draw', options: edgeStyles(edge), rest: [start, ...path].join(' ') };
  }

  private classes(outlines: Outline[]): Command[] {
    const around = (corners: Point[]) => `${corners.map((corner) => this.at(corner)).join('\n    -- ')} -- cycle`;
    return [
      ...outlines.map(
        ({ agent, polygons }): Command => ({
          name: 'path',
          options: `${agentStyle(agent)}, mu class`,
          rest: polygons.map(around).join(' '),
        }),
      ),
      ...outlines
        .filter(({ name }) => name)
        .map(
          ({ agent, name, label }): Command => ({
            name: 'node',
            options: `${agentStyle(agent)}, mu class name`,
            rest: `at ${this.at(label)} {$${latexFormula(name)}$}`,
          }),
        ),
    ];
  }
}

/** A `tikzpicture` in the styles of the preamble. With several overlays, it needs Beamer. */
export const pictureOf = (overlays: Overlay[]): string[] => new Picture(overlays).lines();
