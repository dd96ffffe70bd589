import type { GenericSchema } from 'valibot';
import type { View } from '../../worker/protocol';
import { GameWorkV1 } from '../game/stored';
import { TreeWorkV1 } from '../tree/stored';

export interface TabTraits {
  title: string;
  /** The nodes of the run that it shows. Choosing a node on a tab that shows none turns to the tableau. */
  nodes?: View['part'];
  /** Are those nodes drawn? Then the tab has the graph's bar, and Export saves this drawing. */
  isGraph?: boolean;
  isHiddenInPresent?: boolean;
  /** It is worked with its own buttons, so in Present it gets the clicker's keys, and the run's controls go. */
  hasOwnButtons?: boolean;
  /** It solves the problem by itself, so the run's controls, inspector, verdict and exports give way to its own. */
  hidesRun?: boolean;
  /** What a link keeps of it, in `work` under the tab's name. */
  Work?: GenericSchema;
}

/** The tabs, from left to right. Links and lessons use these names, so none may change. */
export const TABS = {
  tableau: { title: 'Tableau', nodes: 'tableau', isGraph: true },
  tree: { title: 'Tree', hasOwnButtons: true, hidesRun: true, Work: TreeWorkV1 },
  outline: { title: 'Outline', nodes: 'outline', isHiddenInPresent: true },
  model: { title: 'Model' },
  refutation: { title: 'Refutation', nodes: 'refutation', isGraph: true },
  game: { title: 'Game', hasOwnButtons: true, Work: GameWorkV1 },
} as const satisfies Record<string, TabTraits>;

export type Tab = keyof typeof TABS;

export const isTab = (name: string): name is Tab => Object.hasOwn(TABS, name);

export const TAB_NAMES = Object.keys(TABS).filter(isTab);

export const traitsOf = (tab: Tab): TabTraits => TABS[tab];

/** The tab itself if it draws the run, and otherwise the tableau. */
export const nearestGraph = (tab: Tab): Tab => (traitsOf(tab).isGraph ? tab : 'tableau');
