import type { Scene, SceneNode } from '../../views';
import type { Measure } from '../font';
import {
  boundsAround,
  FRAME_PADDING,
  METRICS,
  NAME_WIDTH,
  type PlacedNode,
  type Point,
  type RoutedEdge,
  type Size,
  shifted,
  sizeOfBounds,
  typeOf,
} from '../geometry';
import { layOut, sizeOf } from '../layout';
import { wrap } from '../wrapping';

/** A card, or a frame with all that it holds, with its corner at the origin. Blocks are arranged as wholes. */
export interface Block extends Size {
  nodes: PlacedNode[];
  edges: RoutedEdge[];
}

/** How wide the text of a card, the rows of cards in a frame, and its sentence may grow before they break. */
export interface Proportions {
  cardWidth: number;
  frameWidth: number;
  sentenceWidth: number;
}

/** The room around the cards of a frame, in which its inner edges run. */
export const GUTTER = { side: 14, top: 23, between: 24, row: 34 };

const CARD_PADDING = { x: 9, y: 6 };

/** The width that a node of this size has for its text. */
export const textWidthIn = (node: SceneNode, width: number): number =>
  width - (node.shape === 'card' ? NAME_WIDTH + 2 * CARD_PADDING.x : 2 * FRAME_PADDING);

export const moved = ({ nodes, edges }: Pick<Block, 'nodes' | 'edges'>, by: Point): Pick<Block, 'nodes' | 'edges'> => {
  const along = <P extends Point>(point: P): P => ({ ...point, x: point.x + by.x, y: point.y + by.y });
  return {
    nodes: nodes.map((placed) => shifted(placed, by)),
    edges: edges.map(({ edge, points, label }) => ({ edge, points: points.map(along), label: along(label) })),
  };
};

const placedAtOrigin = (node: SceneNode, { width, height }: Size, wrapped?: PlacedNode['wrapped']): PlacedNode => ({
  node,
  row: 0,
  left: 0,
  top: 0,
  right: width,
  bottom: height,
  wrapped,
});

export class Blocks {
  constructor(
    private readonly scene: Scene,
    private readonly proportions: Proportions,
    private readonly measure: Measure,
  ) {}

  of(node: SceneNode): Block {
    if (node.shape === 'loop') return this.framed(node, this.shelved(this.inside(node).map((own) => this.of(own))));
    if (node.shape === 'opened') return this.framed(node, this.rulesIn(node));
    const placed = this.single(node);
    return { ...sizeOfBounds(placed), nodes: [placed], edges: [] };
  }

  private inside({ id }: SceneNode): SceneNode[] {
    return this.scene.nodes.filter(({ within }) => within === id);
  }

  private single(node: SceneNode): PlacedNode {
    const { fontSize, lineHeight } = typeOf(node);
    if (node.shape === 'fork' || node.shape === 'note') {
      const { width } = wrap(node.lines, Infinity, fontSize, this.measure);
      return placedAtOrigin(node, { width: Math.ceil(width) + 16, height: lineHeight + 4 });
    }
    if (node.shape !== 'card') return placedAtOrigin(node, sizeOf(node, this.measure));
    const { rows, width } = wrap(node.lines, this.proportions.cardWidth, fontSize, this.measure);
    const size = {
      width: Math.ceil(Math.max(width, METRICS.fontSize)) + NAME_WIDTH + 2 * CARD_PADDING.x,
      height: rows.length * lineHeight + 2 * CARD_PADDING.y,
    };
    return placedAtOrigin(node, size, rows);
  }

  /** An opened world's card, with its rules as a tree below it. */
  private rulesIn(frame: SceneNode): Block {
    const singles = new Map(this.inside(frame).map((node) => [node.id, this.single(node)]));
    const edges = this.scene.edges.filter(({ source, target }) => singles.has(source) && singles.has(target));
    const size = (node: SceneNode) => sizeOfBounds(singles.get(node.id) ?? this.single(node));
    const { nodes, bounds, edges: routed } = layOut({ nodes: this.inside(frame), edges }, this.measure, 'TB', size);
    const withText = nodes.map((placed) => ({ ...placed, wrapped: singles.get(placed.node.id)?.wrapped }));
    return {
      ...sizeOfBounds(bounds),
      ...moved({ nodes: withText, edges: routed }, { x: -bounds.left, y: -bounds.top }),
    };
  }

  /** Blocks in centred rows of about equal length. */
  private shelved(blocks: Block[]): Block {
    const total = blocks.reduce((sum, { width }) => sum + width + GUTTER.between, -GUTTER.between);
    const perRow = Math.ceil(blocks.length / Math.min(blocks.length, Math.ceil(total / this.proportions.frameWidth)));
    const parts: Pick<Block, 'nodes' | 'edges'>[] = [];
    for (let [first, top] = [0, 0]; first < blocks.length; first += perRow) {
      const row = blocks.slice(first, first + perRow);
      let left = -row.reduce((sum, { width }) => sum + width + GUTTER.between, -GUTTER.between) / 2;
      for (const block of row) {
        parts.push(moved(block, { x: left, y: top }));
        left += block.width + GUTTER.between;
      }
      top += Math.max(...row.map(({ height }) => height)) + GUTTER.row;
    }
    const all = { nodes: parts.flatMap(({ nodes }) => nodes), edges: parts.flatMap(({ edges }) => edges) };
    const bounds = boundsAround(all.nodes);
    return { ...sizeOfBounds(bounds), ...moved(all, { x: -bounds.left, y: 0 }) };
  }

  private framed(frame: SceneNode, content: Block): Block {
    const { fontSize, lineHeight } = typeOf(frame);
    const limit = Math.max(content.width + 2 * (GUTTER.side - FRAME_PADDING), this.proportions.sentenceWidth);
    const sentence = wrap(frame.lines, limit, fontSize, this.measure);
    const width = Math.ceil(Math.max(content.width + 2 * GUTTER.side, sentence.width + 2 * FRAME_PADDING));
    const height = GUTTER.top + content.height + 5 + sentence.rows.length * lineHeight + FRAME_PADDING;
    const { nodes, edges } = moved(content, { x: (width - content.width) / 2, y: GUTTER.top });
    return { width, height, nodes: [placedAtOrigin(frame, { width, height }, sentence.rows), ...nodes], edges };
  }
}
