import { wordsOf } from '../prose';
import { boxBelow, type Scene, type SceneEdge, type SceneNode } from '../scene';
import { conditionOf, demandOf, type Label, labelOf } from './arrow-labels';
import { type Arrow, arrowsOf } from './arrows';
import { type World, worldLink } from './atlas';
import { loopSentence, type Voice } from './loop-sentence';
import { type LoopVerdict, verdictOn } from './loop-verdict';
import { openedWorld } from './opened-world';
import { cardId, junctionId, loopId, openedId } from './scene-ids';
import { cardOf, type Shared, sharedIn, sharedKey } from './world-cards';
import type { WorldGraph } from './world-graph';

export interface WorldView {
  /** The world that shows its rules. */
  opened?: number;
  /** The worlds whose edges inside their loop are drawn. */
  detailed: number[];
}

const WEIGHT: Record<LoopVerdict['kind'], number> = { fine: 3, lost: 2, left: 1, open: 0 };

/**
 * Draws the worlds of `graph` as a part of those of `plan`, which is the same run further on. Frames, labels and what
 * the worlds share come from the plan, so a drawing grows by adding to what is there.
 */
class WorldScene {
  private readonly nodes: SceneNode[] = [];
  private readonly edges: SceneEdge[] = [];
  /** For each loop of the plan, by its frame: the most telling of the loops that it has so far. */
  private readonly frames = new Map<number, { loop: World[]; verdict: LoopVerdict }>();

  constructor(
    private readonly graph: WorldGraph,
    private readonly plan: WorldGraph,
    private readonly view: WorldView,
  ) {
    for (const loop of graph.loops) {
      const [frame, verdict] = [this.frameOf(loop[0]) ?? loopId(loop), verdictOn(graph, loop)];
      const best = this.frames.get(frame);
      if (!best || WEIGHT[verdict.kind] > WEIGHT[best.verdict.kind]) this.frames.set(frame, { loop, verdict });
    }
  }

  scene(): Scene {
    const shared = sharedIn(this.plan);
    this.addFrames();
    this.addCards(shared);
    this.addArrows();
    this.addInnerEdges();
    this.addRest();
    return { nodes: this.nodes, edges: this.edges, key: sharedKey(shared).map(wordsOf) };
  }

  private frameOf({ number }: World): number | undefined {
    const loop = this.plan.loopOf(this.plan.atlas.worlds[number]);
    return loop && loopId(loop);
  }

  private unitOf = (world: World) => this.frameOf(world) ?? cardId(world);

  private outlineOf = (world: World) => (world.number === this.view.opened ? openedId(world) : cardId(world));

  /** Where an arrow of a world ends: at its loop's frame, once that is drawn. */
  private endAt(world: World): number {
    const frame = this.frameOf(world);
    return frame !== undefined && this.frames.has(frame) ? frame : this.outlineOf(world);
  }

  private addFrames(): void {
    const { graph } = this;
    const voice: Voice = { formula: (id) => [{ formula: graph.atlas.moment.drawn(id) }], world: worldLink };
    for (const [id, { loop, verdict }] of this.frames) {
      const framed = graph.worlds.filter((world) => this.frameOf(world) === id).length;
      const lines = wordsOf(['↻ ', ...loopSentence(graph, loop, verdict, framed, voice)]);
      this.nodes.push({ id, caption: '', shape: 'loop', lines });
    }
  }

  private addCards(shared: Shared): void {
    const { graph } = this;
    const { atlas } = graph;
    const members = atlas.worlds.map((): number[] => []);
    for (let node = atlas.moment.nodeCount - 1; node >= 0; node--) members[atlas.homeOf(node)?.number ?? 0].push(node);
    for (const world of graph.worlds) {
      const within = this.frameOf(world);
      const verdict = this.frames.get(within ?? Number.NaN)?.verdict;
      const putOff = verdict && 'culprits' in verdict && verdict.worlds.includes(world) ? verdict.culprits : [];
      const card = cardOf(graph, world, shared, putOff);
      if (world.number === this.view.opened) {
        const { nodes, edges } = openedWorld(graph, world, within);
        this.nodes.push(nodes[0], { ...card, within: openedId(world), members: [] }, ...nodes.slice(1));
        this.edges.push(...edges);
      } else {
        this.nodes.push({ ...card, within, members: members[world.number] });
      }
    }
  }

  private addArrows(): void {
    const present = arrowsOf(this.graph, this.unitOf);
    for (const [index, [id, planned]] of [...arrowsOf(this.plan, this.unitOf)].entries()) {
      const arrow = present.get(id);
      if (arrow) this.addArrow(id, junctionId(index), arrow, planned);
    }
  }

  private addArrow(id: string, junction: number, { kind, units, ends, goesRound }: Arrow, planned: Arrow): void {
    const { moment } = this.plan.atlas;
    const tracked = ends.some(({ source }) => this.view.detailed.includes(source.number));
    // Until a loop has its frame, one planned edge may stand for several between its cards.
    const add = (follows: string, pairs: number[][], label: Label, trial?: boolean) => {
      const distinct = [...new Map(pairs.map((pair) => [String(pair), pair])).values()];
      for (const [index, [source, target]] of distinct.entries()) {
        const own = index === 0 ? { id: follows } : { id: `${follows} also ${source} ${target}`, follows };
        this.edges.push({ ...own, source, target, ...label, tree: false, modal: true, tracked, trial });
      }
    };
    const isIn = (unit: number) => (world: World) => this.unitOf(world) === unit;
    const needed = ends.flatMap(({ targets }) => targets);
    if (units.length === 1) {
      const pairs = ends.flatMap(({ source, targets }) =>
        targets.map((target) => [this.endAt(source), this.endAt(target)]),
      );
      const trial = kind === 'trial' ? needed.every(({ status }) => status !== 'unsat') : undefined;
      add(id, pairs, labelOf(moment, planned, isIn(units[0])), trial);
      return;
    }
    const all = `${goesRound ? '↻ and ' : ''}${units.length > 2 ? 'all' : 'both'}`;
    const lines: SceneNode['lines'] = kind === 'clash' ? [{ text: '✗ clash', mark: 'clash' }] : [{ text: all }];
    this.nodes.push({ id: junction, caption: '', shape: kind === 'clash' ? 'note' : 'fork', lines });
    add(
      id,
      ends.map(({ source }) => [this.endAt(source), junction]),
      conditionOf(moment, planned),
    );
    for (const unit of units) {
      const pairs = needed.filter(isIn(unit)).map((target) => [junction, this.endAt(target)]);
      add(`${id} to ${unit}`, pairs, demandOf(moment, planned, isIn(unit)));
    }
  }

  /** An edge within a frame is drawn on request, and for as long as it is not known to lie on a loop. */
  private addInnerEdges(): void {
    const { graph } = this;
    for (const world of graph.worlds) {
      const tracked = this.view.detailed.includes(world.number);
      for (const next of graph.successorsOf(world)) {
        const isInner = this.unitOf(next) === this.unitOf(world);
        if (!isInner || (!tracked && graph.loopOf(world)?.includes(next))) continue;
        const [source, target] = [this.outlineOf(world), this.outlineOf(next)];
        this.edges.push({
          id: `inner ${world.number} ${next.number}`,
          source,
          target,
          label: '',
          tree: false,
          modal: true,
          tracked,
        });
      }
    }
  }

  private addRest(): void {
    const { atlas } = this.graph;
    if (atlas.isWhole) return;
    const id = boxBelow(0);
    this.nodes.push({
      id,
      caption: '',
      shape: 'box',
      lines: [{ text: 'The rest of the run', mark: 'aside' }],
      members: [],
    });
    this.edges.push({ id: 'rest', source: this.endAt(atlas.worlds[0]), target: id, label: '', tree: false });
  }
}

export const worldScene = (graph: WorldGraph, plan: WorldGraph, view: WorldView): Scene =>
  new WorldScene(graph, plan, view).scene();
