import {
  discoveryTree,
  inspectWorld,
  type Level,
  type Moment,
  narrate,
  narrateWorlds,
  type Prose,
  refutationTree,
  refutedWorlds,
  type Scene,
  type SpanningTree,
  shownIn,
  subjectsOf,
  treeScene,
  type WorldGraph,
  type WorldInspection,
  withKey,
  worldLink,
  worldScene,
  worldsAt,
} from '../views';
import type { View } from './protocol';

const ROOT = 0;

/** A moment of a run at one level: the drawing, and the words that go with it. */
export interface Picture {
  scene: Scene;
  /** By worlds: the scene that this one will grow into, which is the one to lay out. */
  plan?: Scene;
  narration: Prose;
  /** The nodes that the narration is about, the most important last. */
  subjects: number[];
  world?: WorldInspection;
  /** The node whose label is drawn for a node. */
  shownAs(node: number): number;
  /** What a node is called at this level. */
  place(node: number): Prose;
}

export interface Circumstances {
  view: View;
  isSolving: boolean;
  /** The selected node, if it exists yet. */
  selected?: number;
  /** Further nodes that must not be folded away. */
  pinned: number[];
}

const NOTHING: Scene = { nodes: [], edges: [] };

const refutations = new WeakMap<Moment['run'], SpanningTree>();

function treeOf(moment: Moment, { part }: View): SpanningTree | undefined {
  if (part !== 'refutation') return discoveryTree(moment);
  if (moment.status(ROOT) !== 'unsat') return undefined;
  const tree = refutations.get(moment.run) ?? refutationTree(moment);
  refutations.set(moment.run, tree);
  return tree;
}

export function pictureOfTree(
  moment: Moment,
  level: Exclude<Level, 'worlds'>,
  { view, isSolving, selected, pinned }: Circumstances,
): Picture {
  // While solving, following the newest node would redraw everything many times a second.
  const subjects = isSolving ? [] : subjectsOf(moment);
  const keep = [selected, moment.isDecided(ROOT) ? undefined : subjects.at(-1)].filter((node) => node !== undefined);
  const tree = treeOf(moment, view);
  const folding = { ...view, isSolving, keep, pinned: [...keep, ...subjects.slice(-1), ...pinned] };
  const scene = tree ? withKey(moment.run.setup, treeScene(moment, tree, level, folding)) : NOTHING;
  const shownAs = shownIn(scene);
  return {
    scene,
    narration: isSolving ? ['Solving…'] : narrate(moment, shownAs),
    subjects,
    shownAs,
    place: (node) => ['node ', { node: shownAs(node) }],
  };
}

/** Only what takes up room matters to a plan, and leaving out the rest keeps it from being laid out again. */
const bare = ({ nodes, edges }: Scene): Scene => ({ nodes: nodes.map(({ status, members, ...rest }) => rest), edges });

export function pictureOfWorlds(
  moment: Moment,
  future: WorldGraph,
  { view, isSolving, selected }: Circumstances,
): Picture {
  const whole = worldsAt(moment);
  const { atlas } = whole;
  const told = isSolving || !atlas.isWhole ? undefined : narrateWorlds(whole);
  const active = moment.isDecided(ROOT) ? undefined : told?.subjects.at(-1);
  const chosen = atlas.worlds[view.world ?? -1];
  const isRefutation = view.part === 'refutation';
  const refuted = isRefutation && moment.status(ROOT) === 'unsat' ? refutedWorlds(whole) : undefined;
  const [graph, planned] = refuted ? [refuted, refuted] : [whole, future];
  const detailed = [chosen ?? (selected === undefined ? undefined : atlas.homeOf(selected)), active].flatMap(
    (world) => world?.number ?? [],
  );
  const plan = worldScene(planned, planned, { opened: view.openWorld, detailed: [] });
  const scene = withKey(moment.run.setup, worldScene(graph, planned, { opened: view.openWorld, detailed }), plan);
  return {
    ...(isRefutation && !refuted ? { scene: NOTHING } : { scene, plan: bare(plan) }),
    narration: isSolving ? ['Solving…'] : (told?.text ?? narrate(moment)),
    subjects: told?.subjects.map(({ entries }) => entries[0]) ?? [],
    world: chosen || selected === undefined ? inspectWorld(whole, chosen ?? active ?? atlas.worlds[0]) : undefined,
    shownAs: (node) => node,
    place(node) {
      const world = atlas.homeOf(node);
      return world ? worldLink(world) : ['node ', { node }];
    },
  };
}
