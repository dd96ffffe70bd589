import type { Run } from '../core/run/run';
import { argumentFor, withPlaces } from './argument';
import { shownIn } from './cases';
import { CONCLUSIONS, type Heading, headingOf } from './heading';
import { withKey } from './key';
import { treeScene } from './level-scene';
import { isVisibleAt, type Level } from './levels';
import { Moment } from './moment';
import { narrate, subjectsOf } from './narration';
import { type Prose, prose } from './prose';
import type { Scene } from './scene';
import { discoveryTree, refutationTree } from './spanning-tree';
import { worldLink } from './worlds/atlas';
import { cardId } from './worlds/scene-ids';
import { refutedWorlds, type WorldGraph, worldsAt } from './worlds/world-graph';
import { narrateWorlds } from './worlds/world-narration';
import { worldScene } from './worlds/world-scene';

/** LaTeX sets the whole picture again for each overlay, and no class follows more than these. */
export const MOST_OVERLAYS = 100;

const WHOLE = { foldDecided: false, pinned: [], opened: [] };

/** All that a talk says, in order, and what it stands under. */
export interface Script {
  heading: Heading;
  /** One for each overlay. */
  sentences: Prose[];
  /** It follows the last sentence. */
  conclusion?: string;
  /** What the slide leaves out, for the lecturer. */
  omission?: string;
}

export interface Shot {
  scene: Scene;
  /** The drawn nodes that its sentence is about. */
  active: number[];
}

/** A run as a talk shows it: a shot for each sentence. */
export interface Storyboard extends Script {
  level: Level;
  isDecided: boolean;
  /** The scene that the shots grow into, with the key to them all. */
  plan: Scene;
  shots: Shot[];
}

type Told = Shot & { sentence: Prose };

const cardsOf = ({ nodes }: Scene, subjects: number[]): number[] =>
  nodes.filter(({ id, members = [id] }) => members.some((node) => subjects.includes(node))).map(({ id }) => id);

const placesIn = (sentence: Prose) => sentence.filter((piece) => typeof piece === 'object' && 'node' in piece);

function stepOfTree(moment: Moment, level: 'rules' | 'cases'): Told {
  const scene = treeScene(moment, discoveryTree(moment), level, WHOLE);
  const subjects = moment.expandedNode === undefined ? subjectsOf(moment) : [moment.expandedNode];
  return { scene, active: cardsOf(scene, subjects), sentence: narrate(moment, shownIn(scene)) };
}

function stepOfWorlds(moment: Moment, plan: WorldGraph): Told {
  const graph = worldsAt(moment);
  const told = graph.atlas.isWhole ? narrateWorlds(graph) : undefined;
  const active = moment.isDecided(0) ? [] : (told?.subjects.slice(-1) ?? []);
  return {
    scene: worldScene(graph, plan, { detailed: active.map(({ number }) => number) }),
    active: active.map(cardId),
    sentence: told?.text ?? [],
  };
}

/** The moments at which the page's Step stops. Undefined if they are too many. */
function stopsOf(run: Run, level: Level): Moment[] | undefined {
  const stops: Moment[] = [];
  for (let position = 0; position <= run.length; position++) {
    const moment = new Moment(run, position);
    if (position === run.length || isVisibleAt(level, moment)) stops.push(moment);
    if (stops.length > MOST_OVERLAYS) return undefined;
  }
  return stops;
}

const isFolded = ({ nodes }: Scene) => nodes.some(({ shape }) => shape === 'box');

const FOLDED = 'The graph is too large for a slide: only its start is drawn, without steps.';

function tableauBoard(end: Moment, level: Level): Storyboard {
  const { run } = end;
  const worlds = level === 'worlds' ? worldsAt(end) : undefined;
  const stepAt = (moment: Moment) =>
    level === 'worlds' ? stepOfWorlds(moment, worlds ?? worldsAt(end)) : stepOfTree(moment, level);
  const last = worlds ? worldScene(worlds, worlds, { detailed: [] }) : stepAt(end).scene;
  const stops = isFolded(last) ? undefined : stopsOf(run, level);
  const steps = stops?.map(stepAt) ?? [{ scene: last, active: [], sentence: [] }];
  const tooLong = `The run has more than ${MOST_OVERLAYS} steps at this level, so only its end is shown.`;
  const everything = { nodes: steps.flatMap(({ scene }) => scene.nodes), edges: [] };
  return {
    level,
    isDecided: run.verdict !== undefined,
    heading: headingOf(run.setup.problem, 'question'),
    plan: withKey(run.setup, last, everything),
    shots: steps.map(({ scene, active }) => ({ scene, active })),
    sentences: steps.map(({ sentence }) => sentence),
    conclusion: run.verdict ? CONCLUSIONS[run.verdict] : 'The run stops here, undecided.',
    omission: stops ? undefined : isFolded(last) ? FOLDED : tooLong,
  };
}

/** A refutation does not grow, so its overlays go through the argument. */
function refutationBoard(end: Moment, level: Level): Storyboard {
  const { setup, verdict } = end.run;
  const worlds = refutedWorlds(worldsAt(end));
  const scene =
    level === 'worlds'
      ? worldScene(worlds, worlds, { detailed: [] })
      : treeScene(end, refutationTree(end), level, WHOLE);
  const shownAs = shownIn(scene);
  const place = (node: number): Prose => {
    const world = level === 'worlds' ? worlds.atlas.homeOf(node) : undefined;
    return world ? worldLink(world) : prose`node ${[{ node: shownAs(end.tableau.solver.prover(node)) }]}`;
  };
  const argument = isFolded(scene) ? undefined : argumentFor(end);
  const sentences = argument?.map((sentence) => withPlaces(sentence, place)) ?? [[]];
  const subjectsIn = (sentence: Prose) => placesIn(sentence).map(({ node }) => node);
  return {
    level,
    isDecided: true,
    heading: headingOf(setup.problem, 'refutation'),
    plan: withKey(setup, scene),
    shots: sentences.map((sentence) => ({ scene, active: cardsOf(scene, subjectsIn(sentence)) })),
    sentences,
    conclusion: argument ? undefined : verdict && CONCLUSIONS[verdict],
    omission: isFolded(scene) ? FOLDED : undefined,
  };
}

/** Before, for a refutation: the root is unsatisfiable. */
export const storyboardOf = (run: Run, part: 'tableau' | 'refutation', level: Level): Storyboard =>
  (part === 'tableau' ? tableauBoard : refutationBoard)(new Moment(run, run.length), level);

/** Why the model of a run is one. The argument's first sentence only describes what the slide draws. */
export const modelScriptOf = (run: Run): Script => ({
  heading: headingOf(run.setup.problem, 'model'),
  sentences: argumentFor(new Moment(run, run.length))?.slice(1) ?? [[]],
});
