import type { Line } from './line';
import type { Status } from './moment';

/** A graph small enough to draw: the tableau, a refutation or a model. */
export interface Scene {
  /** Parents come before their children. */
  nodes: SceneNode[];
  edges: SceneEdge[];
  /** What stands once beside the drawing: what all worlds share, and what each name means. */
  key?: Line[][];
  /** In place of edges, where the relations are equivalences: the classes of nodes that each agent cannot tell apart. */
  partitions?: { agent: string; classes: number[][] }[];
}

export interface SceneNode {
  id: number;
  /** Its parent in the tree that the layout follows; missing for the root. */
  parent?: number;
  caption: string;
  /**
   * A `box` stands for hidden nodes, a `world` for a state of a model, a `group` for a set of those. By worlds, each is a
   * `card`; a `loop` frames some, with its sentence as its lines; `opened` frames a card and its rules; and a `fork` is a
   * case whose arrows are all needed. A `note` is text alone.
   */
  shape: 'choice' | 'state' | 'box' | 'world' | 'group' | 'card' | 'loop' | 'opened' | 'fork' | 'note';
  lines: Line[];
  status?: Status;
  /** Equal for nodes with equal labels. */
  labelId?: number;
  /** The tableau nodes that it stands for, where that is not just the one with its id. The last is the one on show. */
  members?: number[];
  /** For a card, the number of its world. */
  world?: number;
  /** The frame that it lies in. */
  within?: number;
}

export interface SceneEdge {
  id: string;
  source: number;
  target: number;
  label: string;
  /** What is left of the label where room is short. */
  brief?: string;
  /** The planned edge whose course it takes, where that is not the one with its own id. */
  follows?: string;
  /** Is it the edge by which the target hangs from its parent? */
  tree: boolean;
  priority?: number;
  cacheHit?: boolean;
  modal?: boolean;
  /** The focus is carried along it. */
  tracked?: boolean;
  /** Under B and 5: it leads to a successor that was only tried before a cut, and is not why its state fails. */
  trial?: boolean;
  /** For an edge that starts a case of a disjunction: that disjunct. */
  choice?: string;
}

/** The box for the hidden nodes below a node, and back. */
export const boxBelow = (node: number): number => -1 - node;

/** Keeps the first of the edges that would be drawn alike. */
export function distinctEdges(edges: SceneEdge[]): SceneEdge[] {
  const seen = new Set<string>();
  return edges.filter(({ source, target, label }) => {
    const key = `${source} ${target} ${target < 0 ? '' : label}`;
    return !seen.has(key) && seen.add(key);
  });
}

export const withPriorities = (scene: Scene): Scene => ({
  ...scene,
  edges: scene.edges.map((edge) =>
    edge.priority === undefined ? edge : { ...edge, label: `${edge.label} : ${edge.priority}` },
  ),
});

const SPELLED_OUT = new Map([
  ['ν', 'unfold ν'],
  ['μ', 'unfold μ'],
]);

/** From a distance ν looks like ∨, so the rules for fixpoints get a word. */
export const withUnfoldingsNamed = (scene: Scene): Scene => ({
  ...scene,
  edges: scene.edges.map((edge) => ({ ...edge, label: SPELLED_OUT.get(edge.label) ?? edge.label })),
});
