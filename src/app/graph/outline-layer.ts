import type { Outline, Point } from '../../drawing/geometry';
import { lookIndexOf, lookOf } from '../../drawing/partitions/looks';
import { pathOf } from '../../drawing/partitions/plane';
import './outlines.css';

function shape(name: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

/** The classes of a partition model, as SVG under the canvas: Cytoscape has no groups that overlap. */
export class OutlineLayer {
  private readonly plane = shape('g', {});
  private readonly svg = shape('svg', { class: 'outline-layer', 'aria-hidden': 'true' }, this.plane);

  constructor(private readonly canvas: HTMLElement) {}

  show(outlines: Outline[] = []): void {
    const look = (agent: number) => ({ class: 'agent-class', color: `var(--agent-${lookIndexOf(agent)})` });
    this.plane.replaceChildren(
      ...outlines.map(({ agent, polygons }) =>
        shape('path', { ...look(agent), d: pathOf(polygons), 'stroke-dasharray': lookOf(agent).dashes.join(' ') }),
      ),
      ...outlines.map(({ agent, name, label }) => shape('text', { ...look(agent), ...label }, name)),
    );
    if (outlines.length > 0) this.canvas.before(this.svg);
    else this.svg.remove();
  }

  setViewport({ x, y }: Point, zoom: number): void {
    this.plane.setAttribute('transform', `translate(${x} ${y}) scale(${zoom})`);
  }
}
