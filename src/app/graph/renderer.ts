import cytoscape, { type Core, type EventObject } from 'cytoscape';
import {
  centreOf,
  type Drawing,
  type PlacedNode,
  type Point,
  type RoutedEdge,
  type Size,
  sizeOfBounds,
} from '../../drawing/geometry';
import type { Viewport } from './camera';
import { canvasStyle } from './canvas-style';
import type { Emphasis } from './emphasis';
import { OutlineLayer } from './outline-layer';
import { Overlay } from './overlay';
import { drawPortion, type Part, partsOf } from './portions';
import { afterFrame, inNextTask, type Schedule } from './scheduling';

const MOVE_MS = 220;
const MOST_NODES_ANIMATED = 60;
/** So many nodes and edges are drawn in the task that has laid them out. */
const MOST_PARTS_AT_ONCE = 20;
export const ZOOM_LIMITS = { min: 0.03, max: 4 };

/** Cytoscape wants the ends relative to the nodes' centres, and the control points relative to the line between the ends. */
function curveStyle(points: Point[], source: Point, target: Point) {
  const [start, end] = [points[0], points[points.length - 1]];
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy);
  const controls = points.slice(1, -1).map(({ x, y }) => [x - start.x, y - start.y]);
  const offset = (point: Point, centre: Point) =>
    `${(point.x - centre.x).toFixed(1)}px ${(point.y - centre.y).toFixed(1)}px`;
  return {
    'source-endpoint': offset(start, source),
    'target-endpoint': offset(end, target),
    'edge-distances': 'endpoints',
    'control-point-weights': controls.map(([x, y]) => ((x * dx + y * dy) / length ** 2).toFixed(5)).join(' '),
    'control-point-distances': controls.map(([x, y]) => ((y * dx - x * dy) / length).toFixed(1)).join(' '),
  };
}

const nodeId = (node: number) => `n${node}`;

/** Cytoscape draws a self-loop in its own way, whatever the control points, so such an edge ends at an unseen node. */
const targetId = ({ edge }: RoutedEdge) => (edge.source === edge.target ? `a${edge.id}` : nodeId(edge.target));

const edgeId = (routed: RoutedEdge) => `e${routed.edge.id} ${routed.edge.source} ${targetId(routed)}`;

const keyOf = ({ x, y }: Point) => `${x} ${y}`;

/** The elements that are to go to new places. */
type Moves = Map<string, Point>;

interface Listeners {
  tap(id?: number, formula?: number): void;
  doubleTap(id: number): void;
  userMoved(): void;
}

/** Drives Cytoscape directly, outside React's rendering, and touches only the elements that changed. */
export class Renderer {
  private readonly cy: Core;
  private readonly overlay: Overlay;
  private readonly outlines: OutlineLayer;
  /** What each element was last given. */
  private readonly applied = new Map<string, string>();
  private emphasis?: Emphasis;
  private cancelRest?: () => void;
  private isStill = false;

  constructor(canvas: HTMLElement, layer: HTMLElement, listeners: Listeners) {
    this.overlay = new Overlay(layer);
    this.outlines = new OutlineLayer(canvas);
    const { min: minZoom, max: maxZoom } = ZOOM_LIMITS;
    const cy = cytoscape({
      container: canvas,
      style: canvasStyle(),
      minZoom,
      maxZoom,
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    this.cy = cy;
    const under = ({ target, position }: EventObject) =>
      target === cy
        ? undefined
        : { id: target.data('node'), formula: this.overlay.formulaAt(target.data('node'), position.y) };
    cy.on('tap', (event) => listeners.tap(under(event)?.id, under(event)?.formula));
    cy.on('mousemove', (event) => this.overlay.pointAt(under(event)));
    cy.on('dbltap', 'node', ({ target }: EventObject) => listeners.doubleTap(target.data('node')));
    cy.on('dragpan scrollzoom pinchzoom', () => {
      cy.stop();
      listeners.userMoved();
    });
    cy.on('viewport', () => this.overlay.setViewport(cy.pan(), cy.zoom()));
    cy.on('viewport', () => this.outlines.setViewport(cy.pan(), cy.zoom()));
    cy.on('position', 'node', ({ target }: EventObject) => this.overlay.move(target.data('node'), target.position()));
    cy.on('mouseover mouseout', 'node', ({ type }) => canvas.classList.toggle('pointing', type === 'mouseover'));
  }

  get size(): Size {
    return { width: this.cy.width(), height: this.cy.height() };
  }

  get viewport(): Viewport {
    return { zoom: this.cy.zoom(), pan: this.cy.pan() };
  }

  private get animates(): boolean {
    return !this.isStill && !window.matchMedia('(prefers-reduced-motion: reduce)').matches;
  }

  setStill(isStill: boolean): void {
    this.isStill = isStill;
  }

  /** A large change is spread over several tasks and frames, so that the page stays free for clicks and keys. */
  draw(drawing: Drawing): void {
    this.cancelRest?.();
    const isSmall = Math.max(this.applied.size, drawing.nodes.length + drawing.edges.length) <= MOST_PARTS_AT_ONCE;
    if (isSmall) this.begin(drawing);
    else this.continueWith(inNextTask, () => this.begin(drawing));
  }

  emphasise(emphasis: Emphasis): void {
    const { lit, litEdges } = emphasis;
    const wasLit = this.emphasis?.lit ?? this.emphasis?.litEdges;
    this.emphasis = emphasis;
    this.overlay.emphasise(emphasis);
    if (!lit && !litEdges && !wasLit) return;
    this.cy.batch(() => {
      for (const element of this.cy.elements().not('.anchor')) {
        const isLit =
          element.group() === 'nodes' ? lit?.has(element.data('node')) : litEdges?.has(element.data('edge'));
        element
          .toggleClass('lit', isLit === true)
          .toggleClass('faded', isLit === false && !element.is('.world, .group, .loop, .opened'));
      }
    });
  }

  lookAt(viewport: Viewport, glides: boolean): void {
    this.cy.stop(true);
    if (glides && this.animates) this.cy.animate(viewport, { duration: MOVE_MS, easing: 'ease-out' });
    else this.cy.viewport(viewport);
  }

  restyle(): void {
    this.cy.style(canvasStyle());
  }

  resize(): void {
    this.cy.resize();
  }

  destroy(): void {
    this.cancelRest?.();
    this.cy.destroy();
    this.outlines.show();
    this.overlay.keepOnly({ nodes: [], edges: [] });
  }

  private continueWith(schedule: Schedule, task: () => void): void {
    this.cancelRest = schedule(() => {
      task();
      if (this.emphasis) this.emphasise(this.emphasis);
    });
  }

  private begin(drawing: Drawing): void {
    const { applied } = this;
    const parts = partsOf(drawing);
    this.keepOnly(parts);
    this.overlay.keepOnly(drawing);
    this.outlines.show(drawing.partitions?.outlines);
    const centres = new Map(drawing.nodes.map((placed) => [placed.node.id, centreOf(placed)]));
    const moving = [...centres].filter(([id, centre]) => (applied.get(nodeId(id)) ?? keyOf(centre)) !== keyOf(centre));
    this.drawParts(parts, centres, moving.length <= MOST_NODES_ANIMATED && this.animates);
  }

  private keepOnly(parts: Part[]): void {
    const wanted = new Set(
      parts.flatMap((part) => ('node' in part ? nodeId(part.node.id) : [edgeId(part), targetId(part)])),
    );
    for (const id of this.applied.keys()) if (!wanted.has(id)) this.applied.delete(id);
    this.cy.remove(this.cy.filter((element) => !wanted.has(element.id())));
  }

  private drawParts(parts: Part[], centres: Map<number, Point>, animates: boolean): void {
    const { cy } = this;
    const moves: Moves = new Map();
    cy.startBatch();
    const rest = drawPortion(parts, (part) =>
      'node' in part ? this.drawNode(part, moves) : this.drawEdge(part, centres, moves),
    );
    for (const [id, position] of moves) {
      const node = cy.getElementById(id).stop(true);
      if (animates) node.animate({ position }, { duration: MOVE_MS, easing: 'ease-out' });
      else node.position(position);
    }
    cy.endBatch();
    if (rest.length > 0) this.continueWith(afterFrame, () => this.drawParts(rest, centres, animates));
  }

  private place(id: string, position: Point, moves: Moves): void {
    const before = this.applied.get(id);
    this.applied.set(id, keyOf(position));
    if (before === undefined)
      this.cy.add({ group: 'nodes', data: { id, width: 1, height: 1 }, position: { ...position }, pannable: true });
    else if (before !== keyOf(position)) moves.set(id, position);
  }

  /** False if it looks as it did, wherever it goes. */
  private drawNode(placed: PlacedNode, moves: Moves): boolean {
    const { node } = placed;
    const id = nodeId(node.id);
    this.place(id, centreOf(placed), moves);
    if (!this.overlay.showNode(placed)) return false;
    const element = this.cy.getElementById(id);
    element.data({ node: node.id, ...sizeOfBounds(placed) });
    element.classes([node.shape, node.status ?? 'plain']);
    return true;
  }

  /** False if it is as it was. */
  private drawEdge(routed: RoutedEdge, centres: Map<number, Point>, moves: Moves): boolean {
    const { edge, points } = routed;
    const isLoop = edge.source === edge.target;
    const source = centres.get(edge.source);
    const target = isLoop ? points[Math.floor(points.length / 2)] : centres.get(edge.target);
    if (!source || !target) return false;
    if (isLoop) {
      this.place(targetId(routed), target, moves);
      this.cy.getElementById(targetId(routed)).addClass('anchor');
    }
    this.overlay.showLabel(routed);
    const id = edgeId(routed);
    const style = curveStyle(points, source, target);
    // Cytoscape compares lists of classes by their length, so a repeated name would leave an old class in place.
    const classes = [
      edge.cacheHit ? 'cache-hit' : edge.trial ? 'trial' : 'plain',
      edge.tracked ? 'tracked' : 'untracked',
    ];
    const [before, key] = [this.applied.get(id), JSON.stringify([style, classes])];
    if (before === key) return false;
    this.applied.set(id, key);
    if (before === undefined)
      this.cy.add({
        group: 'edges',
        data: { id, edge: edge.id, source: nodeId(edge.source), target: targetId(routed) },
      });
    this.cy.getElementById(id).style(style).classes(classes);
    return true;
  }
}
