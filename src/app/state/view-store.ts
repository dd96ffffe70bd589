import { create } from 'zustand';
import type { SceneNode, View } from '../../worker/protocol';
import { type Tab, traitsOf } from '../registry/tabs';

/** The part of the view that a link or a file keeps. */
export interface SharedView {
  tab: Tab;
  level: View['level'];
  /** A node or a world, never both. */
  selected?: number;
  world?: number;
  /** The world that shows its rules. */
  openWorld?: number;
  opened: number[];
  find: string;
  mergeChains: boolean;
  mergeEqual: boolean;
  foldDecided: boolean;
  priorities: boolean;
  /** In a model: draw the edges that the frame implies too. */
  impliedEdges: boolean;
  byHand: boolean;
  trace: boolean;
  rounds: boolean;
}

interface ViewState extends SharedView {
  presenting: boolean;
  /** While presenting: is the whole argument shown beside the graph? */
  showsArgument: boolean;
  room?: View['room'];
  playing: boolean;
  speed: number;
  budgetFactor: number;
  /** Nodes that the pointer lights up for a moment, such as one round of a propagation. */
  lit?: number[];
}

export const DEFAULT_VIEW: SharedView = {
  tab: 'tableau',
  level: 'auto',
  selected: undefined,
  world: undefined,
  openWorld: undefined,
  opened: [],
  find: '',
  mergeChains: false,
  mergeEqual: false,
  foldDecided: false,
  priorities: false,
  impliedEdges: false,
  byHand: false,
  trace: false,
  rounds: false,
};

export const useView = create<ViewState>(() => ({
  ...DEFAULT_VIEW,
  presenting: false,
  showsArgument: false,
  playing: false,
  speed: 1,
  budgetFactor: 1,
}));

export const setView = useView.setState;

function choose(selected: number | undefined, world: number | undefined): void {
  const isChoice = (selected ?? world) !== undefined;
  setView(({ tab }) => ({
    selected,
    world,
    trace: false,
    rounds: false,
    tab: isChoice && !traitsOf(tab).nodes ? 'tableau' : tab,
  }));
}

/** Opens a node in the inspector. */
export const select = (node: number | undefined): void => choose(node, undefined);

export const selectWorld = (world: number): void => choose(undefined, world);

export const toggleWorld = (world: number): void =>
  setView(({ openWorld }) => ({ openWorld: openWorld === world ? undefined : world }));

/** A click on something drawn, or beside all of it: a box is opened, and anything else is selected. */
export function activate(node: SceneNode | undefined): void {
  if (node?.world !== undefined) selectWorld(node.world);
  else if (node?.shape !== 'box') select(node?.members ? node.members.at(-1) : node?.id);
  // By worlds, a box stands for the rest of a large run, which only the rules can show.
  else if (node.members) setView({ level: 'rules' });
  else setView(({ opened }) => ({ opened: [...opened, -1 - node.id] }));
}
