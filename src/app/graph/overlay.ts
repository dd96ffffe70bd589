import {
  CORNER_RADIUS,
  centreOf,
  type Drawing,
  isProper,
  type PlacedNode,
  type Point,
  type RoutedEdge,
  rowsOf,
  textOrigin,
  typeOf,
} from '../../drawing/geometry';
import type { Line } from '../../worker/protocol';
import { STATUS } from '../ui/status';
import type { Emphasis } from './emphasis';

function element(className: string, text = ''): HTMLElement {
  return Object.assign(document.createElement('div'), { className, textContent: text });
}

function lineElement({ text, mark, note, suffix, expands }: Line): HTMLElement {
  const line = element(`line ${mark ?? ''}`);
  line.classList.toggle('expands', expands !== undefined);
  line.append(element('text', text), ...(suffix ? [suffix] : []), ...(note ? [element('note', ` ${note}`)] : []));
  return line;
}

function rowElement(lines: HTMLElement[]): HTMLElement {
  const row = element('row');
  row.append(...lines.flatMap((line, index) => (index > 0 ? [' ', line] : line)));
  return row;
}

const layoutOf = (placed: PlacedNode) =>
  String([placed.right - placed.left, placed.bottom - placed.top, rowsOf(placed).map(({ length }) => length)]);

interface Card {
  placed: PlacedNode;
  element: HTMLElement;
  lines: HTMLElement[];
}

/** The text of the drawing, as HTML over the canvas: a Cytoscape label has one style, and cannot mark a focus or a clash. */
export class Overlay {
  private readonly cards = new Map<number, Card>();
  private readonly labelLayer = element('edge-labels');
  /** By the id of their edge. */
  private readonly labels = new Map<string, HTMLElement>();
  private pointed?: HTMLElement;

  constructor(private readonly layer: HTMLElement) {
    layer.append(this.labelLayer);
  }

  keepOnly({ nodes, edges }: Pick<Drawing, 'nodes' | 'edges'>): void {
    const present = new Set(nodes.map(({ node }) => node.id));
    for (const [id, card] of this.cards) {
      if (present.has(id)) continue;
      card.element.remove();
      this.cards.delete(id);
    }
    const labelled = new Set(edges.filter(({ edge }) => edge.label).map(({ edge }) => edge.id));
    for (const [id, label] of this.labels) {
      if (labelled.has(id)) continue;
      label.remove();
      this.labels.delete(id);
    }
  }

  showLabel({ edge, label }: RoutedEdge): void {
    if (!edge.label) return;
    const text = this.labels.get(edge.id) ?? this.labelLayer.appendChild(element(''));
    this.labels.set(edge.id, text);
    if (text.textContent !== edge.label) text.textContent = edge.label;
    text.className = `edge-label ${label.anchor} ${edge.cacheHit ? 'cache-hit' : edge.tracked ? 'tracked' : ''}`;
    Object.assign(text.style, { left: `${label.x}px`, top: `${label.y}px` });
  }

  move(id: number, { x, y }: Point): void {
    const card = this.cards.get(id);
    if (card) card.element.style.transform = `translate(${x}px, ${y}px) translate(-50%, -50%)`;
  }

  setViewport({ x, y }: Point, zoom: number): void {
    this.layer.style.transform = `translate(${x}px, ${y}px) scale(${zoom})`;
  }

  /** The formula of a node whose row lies at this height of the drawing. */
  formulaAt(id: number, y: number): number | undefined {
    const placed = this.cards.get(id)?.placed;
    if (!placed || placed.wrapped) return undefined;
    const { lines } = placed.node;
    const row = Math.floor((y - textOrigin(placed).y) / typeOf(placed.node).lineHeight);
    return row < 0 ? undefined : lines.at(row)?.formula;
  }

  /** Shows which formula a click would take. */
  pointAt(target?: { id: number; formula?: number }): void {
    this.pointed?.classList.remove('pointed');
    const card = target && this.cards.get(target.id);
    const row = card?.placed.node.lines.findIndex(
      ({ formula }) => formula !== undefined && formula === target?.formula,
    );
    this.pointed = card?.lines[row ?? -1];
    this.pointed?.classList.add('pointed');
  }

  emphasise({ selected, active, lit, litEdges, marks, takesFormulas }: Emphasis): void {
    for (const [id, { element, lines, placed }] of this.cards) {
      element.classList.toggle('selected', id === selected);
      element.classList.toggle('active', id === active);
      element.classList.toggle('takes-formulas', takesFormulas?.(id) ?? false);
      element.classList.toggle('lit', lit?.has(id) ?? false);
      element.classList.toggle('faded', lit?.has(id) === false);
      for (const [index, { formula }] of placed.node.lines.entries()) {
        lines[index].classList.toggle('marked', formula !== undefined && (marks?.(id, formula) ?? false));
      }
    }
    for (const [id, label] of this.labels) label.classList.toggle('faded', litEdges?.has(id) === false);
  }

  /** False if its card has no need to change. */
  showNode(placed: PlacedNode): boolean {
    const { node } = placed;
    const old = this.cards.get(node.id);
    const card = old ?? { placed, element: this.layer.appendChild(element('card')), lines: [] };
    this.cards.set(node.id, card);
    if (!old) this.move(node.id, centreOf(placed));
    const isChanged = old?.placed.node !== node || layoutOf(old.placed) !== layoutOf(placed);
    if (isChanged) {
      const rows = rowsOf(placed).map((row) => row.map(lineElement));
      card.lines = rows.flat();
      const badge =
        node.status && node.shape !== 'box' ? [element(`badge ${node.status}`, STATUS[node.status].symbol)] : [];
      card.element.replaceChildren(...rows.map(rowElement), element('caption', node.caption), ...badge);
      card.element.className = isProper(node) ? 'card' : 'annotation';
      card.element.dataset.shape = node.shape;
      if (isProper(node)) card.element.dataset.node = String(node.id);
      else delete card.element.dataset.node;
      Object.assign(card.element.style, {
        width: `${placed.right - placed.left}px`,
        height: `${placed.bottom - placed.top}px`,
        borderRadius: `${CORNER_RADIUS[node.shape]}px`,
      });
    }
    card.placed = placed;
    return isChanged;
  }
}
