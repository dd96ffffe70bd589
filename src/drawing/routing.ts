import type { SceneEdge } from '../views';
import { centreOf, type PlacedNode, type Point, type RoutedEdge } from './geometry';

const LANE_SPACING = 13;
/** How far an edge swings out where there is room. */
const SWING = 18;
const SIDE_RADIUS = 36;
const STRIP_RADIUS = 9;
const DETOUR_COST = 90;
const CROSSING_COST = 220;

/** A self-loop's lane reaches back to its node, so that no other edge runs through the loop. */
interface Lane {
  left: number;
  right: number;
  firstRow: number;
  lastRow: number;
  target: number;
}

interface Corner extends Point {
  radius: number;
}

/** Control points that follow a polyline exactly, except for rounding its corners. */
export function rounded(start: Point, corners: Corner[], end: Point): Point[] {
  const path = [start, ...corners, end];
  const towards = (corner: Corner, other: Point): Point => {
    const length = Math.hypot(other.x - corner.x, other.y - corner.y) || 1;
    const share = Math.min((2 * corner.radius) / length, 0.5);
    return { x: corner.x + share * (other.x - corner.x), y: corner.y + share * (other.y - corner.y) };
  };
  return [
    start,
    ...corners.flatMap((corner, index) => [towards(corner, path[index]), corner, towards(corner, path[index + 2])]),
    end,
  ];
}

/**
 * Routes edges so that none passes behind a node, where it would look like an edge that does not exist. Tree edges
 * bend only in the strip between two rows. Any other edge takes a vertical lane that is free in every row it passes.
 */
export class Router {
  private readonly byId = new Map<number, PlacedNode>();
  private readonly rows: PlacedNode[][] = [];
  private readonly lanes: Lane[] = [];
  private readonly stripUses = new Map<string, number>();

  constructor(
    nodes: PlacedNode[],
    /** Clear space beside a node. */
    private readonly margin: { left: number; right: number },
  ) {
    for (const placed of nodes) {
      this.byId.set(placed.node.id, placed);
      this.rows[placed.row] ??= [];
      this.rows[placed.row].push(placed);
    }
  }

  routeAll(edges: SceneEdge[]): RoutedEdge[] {
    const ends = edges.flatMap((edge) => {
      const [source, target] = [this.byId.get(edge.source), this.byId.get(edge.target)];
      return source && target ? [{ edge, source, target, span: Math.abs(source.row - target.row) }] : [];
    });
    // Short loops choose first, so that long ones go round them.
    return ends
      .sort((a, b) => a.span - b.span)
      .map(({ edge, source, target }) =>
        edge.tree ? this.treeEdge(edge, source, target) : this.crossEdge(edge, source, target),
      );
  }

  private bottomOf(row: number): number {
    return Math.max(...this.rows[row].map(({ bottom }) => bottom));
  }

  private treeEdge(edge: SceneEdge, source: PlacedNode, target: PlacedNode): RoutedEdge {
    const [from, to] = [centreOf(source).x, centreOf(target).x];
    const stripTop = this.bottomOf(source.row);
    const bend = stripTop + 0.3 * (target.top - stripTop);
    const straightDown = stripTop - 6 > source.bottom ? [{ x: from, y: stripTop - 6 }] : [];
    const points = [
      { x: from, y: source.bottom },
      ...straightDown,
      { x: from, y: bend },
      { x: to, y: bend },
      { x: to, y: target.top },
    ];
    const leftward = to < from - 1;
    return {
      edge,
      points,
      label: {
        x: to + (leftward ? -10 : 10),
        y: target.top - (to === from ? Math.min(24, (target.top - stripTop) / 2 + 1) : 20),
        anchor: leftward ? 'end' : 'start',
      },
    };
  }

  private crossEdge(edge: SceneEdge, source: PlacedNode, target: PlacedNode): RoutedEdge {
    const [firstRow, lastRow] = [Math.min(source.row, target.row), Math.max(source.row, target.row)];
    const { x, outside } = this.chooseLane(source, target, firstRow, lastRow);
    const reach = source === target ? centreOf(source).x : x;
    this.lanes.push({ left: Math.min(x, reach), right: Math.max(x, reach), firstRow, lastRow, target: edge.target });
    const [start, ...leaving] = this.approach(source, x, 'leaves');
    const [end, ...entering] = this.approach(target, x, 'enters');
    const [laneStart, laneEnd] = [leaving[leaving.length - 1].y, entering[entering.length - 1].y];
    const y = laneStart + Math.sign(laneEnd - laneStart) * Math.min(34, Math.abs(laneEnd - laneStart) / 2);
    const anchor = outside > 0 ? 'start' : outside < 0 ? 'end' : 'middle';
    return {
      edge,
      points: rounded(start, [...leaving, ...entering.reverse()], end),
      label: { x: x + 6 * outside, y, anchor },
    };
  }

  /** The nodes of its row that stand between a node and a lane. */
  private inTheWay(node: PlacedNode, x: number): PlacedNode[] {
    const middle = centreOf(node).x;
    return this.rows[node.row].filter(
      (other) => other !== node && other.right >= Math.min(x, middle) && other.left <= Math.max(x, middle),
    );
  }

  /** A detour above a row crosses the edge into each node that it passes; one below it, only the edges that leave. */
  private detourCost(node: PlacedNode, x: number, above: boolean): number {
    const passed = this.inTheWay(node, x);
    const crossed = passed.filter(
      (other) => above || this.rows[node.row + 1]?.some((child) => child.node.parent === other.node.id),
    );
    return passed.length === 0 ? 0 : DETOUR_COST + CROSSING_COST * crossed.length;
  }

  /** From a node's border to the lane: straight out of its side if nothing is in the way, else through the strip. */
  private approach(node: PlacedNode, lane: number, role: 'leaves' | 'enters'): Corner[] {
    const centre = centreOf(node);
    const side = Math.sign(lane - centre.x);
    if (this.inTheWay(node, lane).length === 0) {
      const y = centre.y + (role === 'leaves' ? 1 : -0.7) * Math.min(14, (node.bottom - node.top) / 4);
      return [side > 0 ? node.right : node.left, lane].map((x) => ({ x, y, radius: SIDE_RADIUS }));
    }
    const strip = `${role} ${node.row}`;
    const uses = this.stripUses.get(strip) ?? 0;
    this.stripUses.set(strip, uses + 1);
    const offset = 11 + 5 * (uses % 3);
    const x = centre.x + (side * (node.right - node.left)) / 4;
    const [border, y] =
      role === 'leaves' ? [node.bottom, this.bottomOf(node.row) + offset] : [node.top, node.top - offset - 6];
    return [
      { x, y: border },
      { x, y },
      { x: lane, y },
    ].map((point) => ({ ...point, radius: STRIP_RADIUS }));
  }

  /** `outside` is 1 or -1 for a lane to the right or left of all nodes in those rows, and otherwise 0. */
  private chooseLane(
    source: PlacedNode,
    target: PlacedNode,
    firstRow: number,
    lastRow: number,
  ): { x: number; outside: number } {
    const passed = this.rows.slice(firstRow, lastRow + 1).flat();
    const taken = this.lanes.filter(
      (lane) => lane.firstRow <= lastRow && lane.lastRow >= firstRow && lane.target !== target.node.id,
    );
    const blocked = [
      ...passed.map(({ left, right }) => [left - this.margin.left, right + this.margin.right]),
      ...taken.map(({ left, right }) => [left - LANE_SPACING, right + LANE_SPACING]),
    ].sort((a, b) => a[0] - b[0]);
    const candidates: number[] = [];
    let freeFrom = -Infinity;
    for (const [from, to] of [...blocked, [Infinity, Infinity]]) {
      const swing = Math.min(SWING, (from - freeFrom) / 2);
      if (from >= freeFrom) candidates.push(...[freeFrom + swing, from - swing].filter(Number.isFinite));
      freeFrom = Math.max(freeFrom, to);
    }
    const crossings = (x: number) =>
      passed.filter((child) => {
        const parent = child.row > firstRow ? this.byId.get(child.node.parent ?? Number.NaN) : undefined;
        return parent && (centreOf(parent).x - x) * (centreOf(child).x - x) < 0;
      }).length;
    const costOf = (x: number) =>
      [source, target].reduce(
        (cost, node) => cost + Math.abs(x - centreOf(node).x) + this.detourCost(node, x, node === target),
        CROSSING_COST * crossings(x),
      );
    const [{ x }] = candidates.map((x) => ({ x, cost: costOf(x) })).sort((a, b) => a.cost - b.cost);
    return {
      x,
      outside: Number(passed.every(({ right }) => right < x)) - Number(passed.every(({ left }) => left > x)),
    };
  }
}
