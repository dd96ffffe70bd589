/** Lays a storyboard out once, for a page, and draws each of its shots in those places. */
import type { Line, Scene, SceneEdge, SceneNode, Storyboard } from '../../views';
import { latexWidth } from '../export/latex-width';
import type { Overlay } from '../export/tikz/picture';
import {
  boundsAround,
  CAMERA_PADDING,
  type Direction,
  type Drawing,
  METRICS,
  type RoutedEdge,
  type Size,
  sizeOfBounds,
} from '../geometry';
import { layOut, type Spacing } from '../layout';
import { planWorlds } from '../worlds/plan';
import { reveal } from '../worlds/reveal';
import { wrap } from '../wrapping';
import { breaksIn, joined } from './breaking';
import { AMPLE_TYPE, GOOD_TYPE, LEAST_TYPE, MOST_SCALE, mostReadable, type Page, typeOn } from './page';

export interface Staging {
  page: Page;
  overlays: Overlay[];
  /** The size of the formulas, in points. */
  type: number;
}

/** Nothing on a slide is clicked or panned, so it can be set much closer than the page. */
const CLOSE: Spacing = {
  rowGap: 34,
  chainGap: 22,
  siblingGap: 42,
  margin: { left: 24, right: 12 },
  sideways: { siblingGap: 22, margin: { left: 10, right: 8 }, beyondLabel: 34 },
};
const NODE = { paddingX: 9, paddingY: 5, lineHeight: 20, leastWidth: 36 };
/** The widths at which a label's formulas break into rows. At 0, each has its own. */
const ROW_WIDTHS = [0, 90, 140, 220, 320, 460];
const MOST_NODES_BROKEN = 40;
const DIRECTIONS: Direction[] = ['TB', 'LR'];

function setLabel({ lines }: SceneNode, limit: number): Size & { rows: Line[][] } {
  const { fontSize, smallFontSize } = METRICS;
  const listed = lines.map((line, index) => ({
    ...line,
    suffix: line.suffix ?? (limit > 0 && index < lines.length - 1 ? ',' : ''),
  }));
  const widthOf = ({ text, suffix = '', mark, note = '' }: Line) =>
    latexWidth(`${text}${suffix}${mark === 'done' ? ' ✓' : ''}`, fontSize, mark === 'clash') +
    latexWidth(note, smallFontSize);
  // One long formula makes the node wide anyway, and the others may as well use that.
  const { rows } = wrap(listed, limit && Math.max(limit, ...listed.map(widthOf)), fontSize, latexWidth);
  const widths = rows.map((row) => row.reduce((sum, line) => sum + widthOf(line), (row.length - 1) * 0.33 * fontSize));
  return {
    rows,
    width: Math.max(NODE.leastWidth, Math.ceil(Math.max(...widths)) + 2 * NODE.paddingX),
    height: rows.length * NODE.lineHeight + 2 * NODE.paddingY,
  };
}

/** By cases, a card shows the last label of its chain so far, so it needs the room of the largest. */
function roomFor(versions: SceneNode[], limit: number): Size {
  const sizes = versions.map((version) => setLabel(version, limit));
  return {
    width: Math.max(...sizes.map(({ width }) => width)),
    height: Math.max(...sizes.map(({ height }) => height)),
  };
}

/** Between two nodes, a loop is so small that its label would hide it. */
function withLoopInView(routed: RoutedEdge, { direction }: Drawing): RoutedEdge {
  const { edge, label, points } = routed;
  if (edge.source !== edge.target || label.anchor !== 'middle' || direction === 'LR') return routed;
  return { ...routed, label: { ...label, y: Math.max(...points.map(({ y }) => y)) + 16 } };
}

function stageTree({ shots }: Storyboard, pages: Page[]): Staging {
  const labels = new Map<number, Map<string, SceneNode>>();
  const nodes = new Map<number, SceneNode>();
  const edges = new Map<string, SceneEdge>();
  for (const { scene } of shots.toReversed()) {
    for (const node of scene.nodes) {
      if (!nodes.has(node.id)) nodes.set(node.id, node);
      labels.set(node.id, (labels.get(node.id) ?? new Map()).set(node.caption, node));
    }
    for (const edge of scene.edges)
      if (edge.label.length > (edges.get(edge.id)?.label.length ?? -1)) edges.set(edge.id, edge);
  }
  const whole = { nodes: [...nodes.values()], edges: [...edges.values()] };
  const styles = ROW_WIDTHS.flatMap((limit) => {
    const sizes = new Map([...labels].map(([id, versions]) => [id, roomFor([...versions.values()], limit)]));
    const size = (node: SceneNode) => sizes.get(node.id) ?? setLabel(node, limit);
    return DIRECTIONS.map((direction) => ({
      limit,
      direction,
      draw: (scene: Scene) => layOut(scene, latexWidth, direction, size, CLOSE),
    }));
  });
  const bestOf = (layouts: { limit: number; plan: Drawing }[]) =>
    mostReadable(
      pages.flatMap((page) =>
        layouts.map((layout) => ({ ...layout, page, type: typeOn(page, sizeOfBounds(layout.plan.bounds)) })),
      ),
    );
  const unbroken = bestOf(styles.map(({ limit, draw }) => ({ limit, plan: draw(whole) })));
  const isWorthBreaking = unbroken.type < GOOD_TYPE && whole.nodes.length <= MOST_NODES_BROKEN;
  const broken = (isWorthBreaking ? breaksIn(whole) : []).flatMap(({ before, edge, after }) =>
    styles.map(({ limit, direction, draw }) => ({
      limit,
      plan: joined(draw(before), edge, draw(after), direction, latexWidth),
    })),
  );
  const { page, limit, plan, type } = broken.length > 0 ? mostReadable([unbroken, bestOf(broken)]) : unbroken;
  const places = new Map(plan.nodes.map((placed) => [placed.node.id, placed]));
  const routes = new Map(plan.edges.map((routed) => [routed.edge.id, withLoopInView(routed, plan)]));
  const overlays = shots.map(({ scene, active }): Overlay => {
    const placed = scene.nodes.flatMap((node) => {
      const place = places.get(node.id);
      return place ? [{ ...place, node, wrapped: setLabel(node, limit).rows }] : [];
    });
    const routed = scene.edges.flatMap((edge) => {
      const route = routes.get(edge.id);
      return route ? [{ ...route, edge }] : [];
    });
    return { drawing: { ...plan, nodes: placed, edges: routed }, active };
  });
  return { page, overlays, type };
}

async function stageWorlds({ plan, shots }: Storyboard, page: Page): Promise<Staging> {
  const room = {
    width: page.room.width + 2 * CAMERA_PADDING,
    height: page.room.height + 2 * CAMERA_PADDING,
    leastZoom: LEAST_TYPE / 10,
    bestZoom: MOST_SCALE,
  };
  const places = await planWorlds(plan, room, latexWidth);
  const drawings = shots.map(({ scene }) => reveal(scene, places, latexWidth));
  // A loop's sentence on the way may be longer than its last.
  const bounds = boundsAround([places.bounds, ...drawings.flatMap(({ nodes }) => nodes)]);
  const overlays = drawings.map((drawing, index) => ({ drawing: { ...drawing, bounds }, active: shots[index].active }));
  return { page, overlays, type: typeOn(page, sizeOfBounds(bounds)) };
}

export async function stage(board: Storyboard, pages: Page[]): Promise<Staging> {
  if (board.level !== 'worlds') return stageTree(board, pages);
  const options: Staging[] = [];
  for (const page of pages)
    if (options.every(({ type }) => type < AMPLE_TYPE)) options.push(await stageWorlds(board, page));
  return mostReadable(options);
}

/** A picture that does not change, in whichever of its layouts reads best. */
export const stageStill = (layouts: Drawing[], pages: Page[]): Staging =>
  mostReadable(
    pages.flatMap((page) =>
      layouts.map((drawing) => ({
        page,
        overlays: [{ drawing, active: [] }],
        type: typeOn(page, sizeOfBounds(drawing.bounds)),
      })),
    ),
  );
