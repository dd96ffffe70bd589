import type { Check, Method, Move, Result, Verdict } from '../core/run';
import type { Room } from '../drawing/fitting';
import type { Direction } from '../drawing/geometry';
import type {
  Hint,
  Inspection,
  Level,
  Matches,
  ModelView,
  PropagationRounds,
  Prose,
  Reading,
  Scene,
  SceneEdge,
  SceneNode,
  Script,
  Storyboard,
  WorldInspection,
} from '../views';

export type * from '../core/run';
export type * from '../tools/automata';
export type * from '../tools/exercises';
export type { Ending, Play, Side, Turn } from '../tools/play/engine';
export type { TableauWording } from '../tools/play/satisfiability';
export type * from '../tools/tree';
export type * from '../views';

export interface Start {
  runId: number;
  problem: string;
  method: Method;
  /** Moves to replay, and the step to show once they are made. */
  moves: Move[];
  position: number;
  view: View;
}

/** What the page wants to see. */
export interface View {
  part: 'tableau' | 'refutation' | 'outline';
  /** `auto` asks for the finest level at which the finished graph can be read in the room. */
  level: Level | 'auto';
  /** Missing until the page has measured it. */
  room?: Room & { place: 'desk' | 'hall' };
  mergeChains: boolean;
  mergeEqual: boolean;
  foldDecided: boolean;
  priorities: boolean;
  selected?: number;
  /** The selected world, and the one that shows its rules. */
  world?: number;
  openWorld?: number;
  opened: number[];
  find: string;
  rounds: boolean;
  /** The node budget is this many times the default. */
  budgetFactor: number;
}

export type Command =
  | { kind: 'step' | 'back' | 'solve' | 'stop' | 'propagate' | 'hint' }
  | { kind: 'seek'; position: number }
  | { kind: 'expand'; node: number; formula?: number }
  | { kind: 'saturate' | 'finish'; node: number };

export interface Progress {
  position: number;
  length: number;
  nodes: number;
  unexpanded: number;
  cacheHits: number;
  /** The time spent on expanding and solving so far. */
  seconds: number;
  activity: 'idle' | 'loading' | 'solving' | 'checking';
  /** Present once the root is decided at this position and its certificate has been through the checker. */
  outcome?: { verdict: Verdict; check: Check } | { internalError: string };
  /** Can no further step be taken from here? */
  finished: boolean;
  /** Why the run stopped short, if it reached its budget. */
  pause?: string;
  /** Why it stopped short otherwise: Z3 gave up or could not be loaded, or a state is too large. */
  inconclusive?: string;
  /** Set if the moves to replay did not all apply: how many steps did. */
  replayedOnly?: number;
  narration: Prose;
  /** The nodes that the narration is about, the most important last. */
  subjects: number[];
  expandedNode?: number;
}

/** What changed in the drawing since the last batch. */
export interface SceneEvents {
  /** New or altered. */
  nodes: SceneNode[];
  edges: SceneEdge[];
  /** Nodes of which only the status changed. */
  statuses: [node: number, status: SceneNode['status']][];
  /** Every node and edge that is drawn now, in order; all others have gone. */
  nodeIds: number[];
  edgeIds: string[];
  key: Scene['key'];
  /** By worlds: the scene that this one will grow into. Missing if it is the same as before, and null if there is none. */
  plan?: Scene | null;
}

export interface Batch {
  runId: number;
  reading: Reading;
  progress: Progress;
  moves: Move[];
  level: Level;
  /** How a tree fits its room best. */
  direction: Direction;
  scene: SceneEvents;
  /** By worlds, unless a node is selected: the selected world, or else the one that the step is about. */
  world?: WorldInspection;
  /** The whole proof, or why the model is one. */
  argument?: Prose[];
  /** Of the selected node, or else of the one that the step is about. */
  inspection: Inspection;
  matches?: Matches;
  rounds?: PropagationRounds;
  hint?: Hint;
}

export interface SolverApi {
  /** Takes a Web Lock and keeps it for life, so that the page can tell if the worker dies silently. */
  holdLock(name: string): Promise<void>;
  /** Replaces the current run. */
  start(start: Start): void;
  /** Drops the current run. */
  close(): void;
  command(runId: number, command: Command): void;
  setView(runId: number, view: View): void;
  /** Settles when there is something new. The page asks again only after drawing, so batches never pile up. */
  nextBatch(): Promise<Batch>;
  /** The model, or why it cannot be written out. */
  model(runId: number): ModelView | string | undefined;
  /** The run to its end, for a slide; or why it is withheld. */
  storyboard(runId: number, part: 'tableau' | 'refutation', level: Level): Storyboard | string | undefined;
  /** What a slide says of the model. */
  modelScript(runId: number): Script | undefined;
  /** Decides another problem on the side, briefly. */
  verdict(problem: string, method?: Method): Result;
  pgsolver(runId: number): string | undefined;
}
