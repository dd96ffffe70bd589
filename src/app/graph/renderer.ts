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

const MOVE_MS = 220;
const MOST_NODES_ANIMATED = 60;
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
  private applied = new Map<string, string>();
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

  draw(drawing: Drawing): void {
    const { cy, applied: before } = this;
    this.applied = new Map();
    this.overlay.show(drawing);
    this.outlines.show(drawing.partitions?.outlines);
    const centres = new Map(drawing.nodes.map((placed) => [placed.node.id, centreOf(placed)]));
    const moves = new Map<string, Point>();
    cy.batch(() => {
      for (const placed of drawing.nodes) this.drawNode(placed, before, moves);
      for (const routed of drawing.edges) this.drawEdge(routed, centres, before, moves);
      for (const id of before.keys()) if (!this.applied.has(id)) cy.getElementById(id).remove();
    });
    const animates = moves.size <= MOST_NODES_ANIMATED && this.animates;
    cy.batch(() => {
      for (const [id, position] of moves) {
        const node = cy.getElementById(id).stop(true);
        if (animates) node.animate({ position }, { duration: MOVE_MS, easing: 'ease-out' });
        else node.position(position);
      }
    });
  }

  emphasise(emphasis: Emphasis): void {
    const { lit, litEdges } = emphasis;
    this.overlay.emphasise(emphasis);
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
    this.cy.destroy();
    this.outlines.show();
    this.overlay.show({ nodes: [], edges: [], bounds: { left: 0, top: 0, right: 0, bottom: 0 } });
  }

  private place(id: string, position: Point, before: Map<string, string>, moves: Map<string, Point>): void {
    const key = `${position.x} ${position.y}`;
    this.applied.set(id, key);
    if (!before.has(id))
      this.cy.add({ group: 'nodes', data: { id, width: 1, height: 1 }, position: { ...position }, pannable: true });
    else if (before.get(id) !== key) moves.set(id, position);
  }

  private drawNode(placed: PlacedNode, before: Map<string, string>, moves: Map<string, Point>): void {
    const { node } = placed;
    const id = `n${node.id}`;
    this.place(id, centreOf(placed), before, moves);
    const element = this.cy.getElementById(id);
    const size = sizeOfBounds(placed);
    if (
      element.scratch('_shown') === node &&
      element.data('width') === size.width &&
      element.data('height') === size.height
    )
      return;
    element.scratch('_shown', node);
    element.data({ node: node.id, ...size });
    element.classes([node.shape, node.status ?? 'plain']);
  }

  private drawEdge(
    { edge, points }: RoutedEdge,
    centres: Map<number, Point>,
    before: Map<string, string>,
    moves: Map<string, Point>,
  ): void {
    const [source, ownTarget] = [centres.get(edge.source), centres.get(edge.target)];
    if (!source || !ownTarget) return;
    let [target, targetId] = [ownTarget, `n${edge.target}`];
    // Cytoscape draws a self-loop in its own way, whatever the control points, so such an edge ends at an unseen node.
    if (edge.source === edge.target) {
      [target, targetId] = [points[Math.floor(points.length / 2)], `a${edge.id}`];
      this.place(targetId, target, before, moves);
      this.cy.getElementById(targetId).addClass('anchor');
    }
    const id = `e${edge.id} ${edge.source} ${targetId}`;
    const style = curveStyle(points, source, target);
    // Cytoscape compares lists of classes by their length, so a repeated name would leave an old class in place.
    const classes = [
      edge.cacheHit ? 'cache-hit' : edge.trial ? 'trial' : 'plain',
      edge.tracked ? 'tracked' : 'untracked',
    ];
    const key = JSON.stringify([style, classes]);
    this.applied.set(id, key);
    if (!before.has(id))
      this.cy.add({ group: 'edges', data: { id, edge: edge.id, source: `n${edge.source}`, target: targetId } });
    if (before.get(id) !== key) this.cy.getElementById(id).style(style).classes(classes);
  }
}
