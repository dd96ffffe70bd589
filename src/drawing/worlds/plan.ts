import type { Scene, SceneEdge, SceneNode } from '../../views';
import type { Room } from '../fitting';
import type { Measure } from '../font';
import { type Drawing, zoomToFit } from '../geometry';
import { type Arrangement, layOutByGraphviz, MOST_EDGES } from '../graphviz';
import { drawingOf, layOut } from '../layout';
import { type Block, Blocks, moved, type Proportions } from './blocks';

/** The widths that are tried for each proportion. Wide reads best, so another must be clearly better to replace it. */
const WIDTHS: Record<keyof Proportions, number[]> = {
  cardWidth: [340, 220, 150, 100],
  frameWidth: [760, 460, 340, 120],
  sentenceWidth: [340, 620, 220, 150],
};
const PROPORTIONS = ['frameWidth', 'cardWidth', 'sentenceWidth'] as const;
const WIDE: Proportions = { cardWidth: 340, frameWidth: 760, sentenceWidth: 340 };
const NARROW: Proportions = { cardWidth: 150, frameWidth: 120, sentenceWidth: 150 };
/** Up to this size the tidy tree draws as well as Graphviz, which then need not be loaded. */
const SMALL_TREE = 4;
const CLEARLY_BETTER = 1.02;
/** Labels get ranks of their own, which keep the cards apart. */
const GAPS = { labelled: { nodeGap: 20, rankGap: 16 }, bare: { nodeGap: 20, rankGap: 24 } };
/** How much further apart the ranks stand where there is room to spare. */
const AIRY = 2.2;

/** The cards and frames that lie in no frame, with the edges between them, hung on a tree by breadth-first search. */
function outermost({ nodes, edges }: Scene): Scene {
  const outer = new Map(nodes.filter(({ within }) => within === undefined).map((node) => [node.id, node]));
  const between = edges.filter(({ source, target }) => outer.has(source) && outer.has(target));
  let root = nodes.find(({ world }) => world === 0);
  while (root?.within !== undefined) root = nodes.find(({ id }) => id === root?.within);
  const edgeInto = new Map<number, SceneEdge | undefined>(root ? [[root.id, undefined]] : []);
  for (const id of edgeInto.keys())
    for (const edge of between) if (edge.source === id && !edgeInto.has(edge.target)) edgeInto.set(edge.target, edge);
  return {
    nodes: [...edgeInto].flatMap(([id, edge]) => {
      const node = outer.get(id);
      return node ? [{ ...node, parent: edge?.source }] : [];
    }),
    edges: between.map((edge) => ({ ...edge, tree: edgeInto.get(edge.target) === edge })),
  };
}

type Course = Pick<Arrangement, 'direction' | 'isStaggered'>;

async function arranged(
  outer: Scene,
  size: (node: SceneNode) => Block,
  { direction, isStaggered }: Course,
  spacing: number,
  measure: Measure,
): Promise<Drawing> {
  const { nodeGap, rankGap } = GAPS[outer.edges.some(({ label }) => label) ? 'labelled' : 'bare'];
  const asTree = () => layOut(outer, measure, direction, size);
  const isSmallTree = !isStaggered && outer.nodes.length <= SMALL_TREE && outer.edges.every(({ tree }) => tree);
  const { nodes, edges } =
    isSmallTree || outer.edges.length > MOST_EDGES
      ? asTree()
      : await layOutByGraphviz(
          outer,
          { direction, nodeGap, rankGap: spacing * rankGap, isStaggered, size },
          measure,
        ).catch(asTree);
  const parts = nodes.map(({ node, left, top }) => moved(size(node), { x: left, y: top }));
  const drawing = drawingOf(
    parts.flatMap((part) => part.nodes),
    [...edges, ...parts.flatMap((part) => part.edges)],
    measure,
  );
  return { ...drawing, direction };
}

/** Tries layouts of one scene, and keeps the one that fills the room best. */
class Search {
  private readonly tried = new Map<string, Drawing>();

  constructor(
    private readonly scene: Scene,
    private readonly room: Room,
    private readonly measure: Measure,
    private readonly isWanted: () => boolean,
  ) {}

  /** Beyond this zoom, shorter lines and tighter gaps cost more than larger type gains. */
  private get enough(): number {
    return (this.room.leastZoom + this.room.bestZoom) / 2;
  }

  zoomOf = ({ bounds }: Drawing) => Math.min(this.enough, zoomToFit(bounds, this.room));

  isBetter = (drawing: Drawing, than: Drawing) => this.zoomOf(drawing) > CLEARLY_BETTER * this.zoomOf(than);

  async best(): Promise<Drawing> {
    const down = await this.climb({ direction: 'TB' }, WIDE);
    if (!this.canImprove(down)) return down;
    const across = await this.climb({ direction: 'LR' }, this.zoomOf(down) < this.room.leastZoom ? NARROW : WIDE);
    const plain = this.isBetter(across, down) ? across : down;
    const { leastZoom, width, height } = this.room;
    if (this.zoomOf(plain) >= leastZoom || width > height || !this.canImprove(plain)) return plain;
    // An upright room, such as a phone's, has height to spare.
    const staggered = await this.climb({ direction: 'TB', isStaggered: true }, NARROW);
    return this.isBetter(staggered, plain) ? staggered : plain;
  }

  /** A graph that is cut short keeps growing, and one with a large world opened fits in no way. */
  private isHopeless(drawing: Drawing): boolean {
    const has = (wanted: SceneNode['shape']) => this.scene.nodes.some(({ shape }) => shape === wanted);
    return has('box') || this.zoomOf(drawing) < this.room.leastZoom / (has('opened') ? 2 : 6);
  }

  canImprove(drawing: Drawing): boolean {
    return !this.isHopeless(drawing) && CLEARLY_BETTER * this.zoomOf(drawing) <= this.enough && this.isWanted();
  }

  /** Changes one proportion at a time, and then widens the gaps if that costs nothing. */
  private async climb(course: Course, start: Proportions): Promise<Drawing> {
    let [chosen, best] = [start, await this.attempt(course, start)];
    for (const name of PROPORTIONS)
      for (const width of WIDTHS[name]) {
        if (!this.canImprove(best)) break;
        const proportions = { ...chosen, [name]: width };
        const drawing = await this.attempt(course, proportions);
        if (this.isBetter(drawing, best)) [chosen, best] = [proportions, drawing];
      }
    if (this.isHopeless(best) || !this.isWanted()) return best;
    const airy = await this.attempt(course, chosen, AIRY);
    return this.zoomOf(airy) < 0.995 * this.zoomOf(best) ? best : airy;
  }

  private async attempt(course: Course, proportions: Proportions, spacing = 1): Promise<Drawing> {
    const outer = outermost(this.scene);
    const maker = new Blocks(this.scene, proportions, this.measure);
    const blocks = new Map(outer.nodes.map((node) => [node.id, maker.of(node)]));
    const key = JSON.stringify([
      course,
      spacing,
      ...[...blocks.values()].flatMap(({ width, height }) => [width, height]),
    ]);
    const known = this.tried.get(key);
    if (known) return known;
    // The page gets a turn between two tries.
    if (this.tried.size > 0) await new Promise((resume) => setTimeout(resume));
    const drawing = await arranged(
      outer,
      (node) => blocks.get(node.id) ?? maker.of(node),
      course,
      spacing,
      this.measure,
    );
    this.tried.set(key, drawing);
    return drawing;
  }
}

/**
 * Lays out the worlds of a finished run, in the direction and the proportions that fill the room best. If the cards
 * cannot be read otherwise, the edges get their brief labels. It stops trying once `isWanted` returns false.
 */
export async function planWorlds(scene: Scene, room: Room, measure: Measure, isWanted = () => true): Promise<Drawing> {
  const search = new Search(scene, room, measure, isWanted);
  const inFull = await search.best();
  if (search.zoomOf(inFull) >= room.leastZoom || !search.canImprove(inFull)) return inFull;
  const edges = scene.edges.map((edge) => ({ ...edge, label: edge.brief ?? edge.label }));
  const brief = await new Search({ ...scene, edges }, room, measure, isWanted).best();
  return search.isBetter(brief, inFull) ? brief : inFull;
}
