import type { Line, SceneEdge, SceneNode } from '../views';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** Top to bottom, or left to right. */
export type Direction = 'TB' | 'LR';

export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface PlacedNode extends Bounds {
  node: SceneNode;
  row: number;
  /** Its lines as running text. Where this is missing, each line has a row to itself. */
  wrapped?: Line[][];
}

export interface RoutedEdge {
  edge: SceneEdge;
  /** The start, the control points of a chain of quadratic curves, and the end: what Cytoscape calls an unbundled Bézier. */
  points: Point[];
  label: Point & { anchor: 'start' | 'middle' | 'end' };
}

/** The line around states that one agent cannot tell apart. */
export interface Outline {
  /** The agent's place among the agents, which gives the line its look. */
  agent: number;
  name: string;
  members: number[];
  polygons: Point[][];
  /** The middle of the name. */
  label: Point;
  bounds: Bounds;
}

/** A scene with its geometry. The canvas and every export draw the same one. */
export interface Drawing {
  nodes: PlacedNode[];
  edges: RoutedEdge[];
  partitions?: { agents: string[]; outlines: Outline[] };
  bounds: Bounds;
  /** Missing means top to bottom. */
  direction?: Direction;
}

/** Sizes in pixels at zoom 1. graph.css has the same. */
export const METRICS = { fontSize: 16, smallFontSize: 13, lineHeight: 22, paddingX: 16, paddingY: 8, badgeRadius: 10 };

export const EDGE_LABEL_SIZE = 15;
/** The room at the left of a world's card, for its name. */
export const NAME_WIDTH = 30;
/** The room between a frame and its sentence. */
export const FRAME_PADDING = 9;

export const CORNER_RADIUS: Record<SceneNode['shape'], number> = {
  choice: 16,
  state: 3,
  box: 3,
  world: 19,
  group: 3,
  card: 9,
  loop: 14,
  opened: 9,
  fork: 12,
  note: 3,
};

export const isFrame = ({ shape }: SceneNode): boolean => shape === 'loop' || shape === 'opened';

/** Does it stand for a part of the run, and not just explain the drawing? */
export const isProper = (node: SceneNode): boolean => !isFrame(node) && node.shape !== 'fork' && node.shape !== 'note';

export const typeOf = (node: SceneNode): { fontSize: number; lineHeight: number } =>
  isProper(node) ? METRICS : { fontSize: 15, lineHeight: 20 };

export const rowsOf = ({ node, wrapped }: PlacedNode): Line[][] => wrapped ?? node.lines.map((line) => [line]);

/** The middle of the top edge of a node's text. A frame has its text at the bottom. */
export function textOrigin(placed: PlacedNode): Point {
  const { node, bottom } = placed;
  const height = rowsOf(placed).length * typeOf(node).lineHeight;
  const { x, y } = centreOf(placed);
  return {
    x: node.shape === 'card' ? x + NAME_WIDTH / 2 : x,
    y: isFrame(node) ? bottom - FRAME_PADDING - height : y - height / 2,
  };
}

export const shifted = <Box extends Bounds>(box: Box, { x, y }: Point): Box => ({
  ...box,
  left: box.left + x,
  right: box.right + x,
  top: box.top + y,
  bottom: box.bottom + y,
});

export const sizeOfBounds = ({ left, top, right, bottom }: Bounds): Size => ({
  width: right - left,
  height: bottom - top,
});

/** The clear space that the camera keeps around a drawing. */
export const CAMERA_PADDING = 12;

export const zoomToFit = ({ left, top, right, bottom }: Bounds, { width, height }: Size): number =>
  Math.min((width - 2 * CAMERA_PADDING) / (right - left), (height - 2 * CAMERA_PADDING) / (bottom - top));

export const centreOf = ({ left, top, right, bottom }: Bounds): Point => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

export const boundsAround = (parts: readonly Bounds[]): Bounds =>
  parts.reduce(
    (all, part) => ({
      left: Math.min(all.left, part.left),
      top: Math.min(all.top, part.top),
      right: Math.max(all.right, part.right),
      bottom: Math.max(all.bottom, part.bottom),
    }),
    parts[0] ?? { left: 0, top: 0, right: 0, bottom: 0 },
  );

/** The quadratic pieces of an edge. Neighbouring pieces meet halfway between their control points. */
export function piecesOf(points: readonly Point[]): { from: Point; control: Point; to: Point }[] {
  const halfway = (a: Point, b: Point) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const controls = points.slice(1, -1);
  return controls.map((control, index) => ({
    from: index === 0 ? points[0] : halfway(controls[index - 1], control),
    control,
    to: index === controls.length - 1 ? points[points.length - 1] : halfway(control, controls[index + 1]),
  }));
}

export const towards = (a: Point, b: Point, share: number): Point => ({
  x: a.x + share * (b.x - a.x),
  y: a.y + share * (b.y - a.y),
});

/** A point of the Bézier curve with this control polygon. */
export function pointOn(polygon: Point[], t: number): Point {
  const degree = polygon.length - 1;
  const point = { x: 0, y: 0 };
  for (let index = 0, binomial = 1; index <= degree; index++) {
    const weight = binomial * t ** index * (1 - t) ** (degree - index);
    point.x += weight * polygon[index].x;
    point.y += weight * polygon[index].y;
    binomial *= (degree - index) / (index + 1);
  }
  return point;
}
