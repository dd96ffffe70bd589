// The components are listed apart from the two tables, because they import the stores, and the stores read the tables.
import { type ComponentType, lazy } from 'react';
import { TableauTab } from '../graph/TableauTab';
import { ModelTab } from '../model/ModelTab';
import { RefutationTab } from '../model/RefutationTab';
import type { Tab } from './tabs';
import type { Tool } from './tools';

export const TAB_CONTENTS: Record<Tab, ComponentType> = {
  tableau: TableauTab,
  tree: lazy(() => import('../tree/TreeTab')),
  outline: lazy(() => import('../outline/Outline')),
  model: ModelTab,
  refutation: RefutationTab,
  game: lazy(() => import('../game/GameTab')),
};

export const TOOL_CONTENTS: Record<Tool, ComponentType> = {
  model: lazy(() => import('../model-input/ModelTool')),
  compare: lazy(() => import('../compare/CompareTool')),
  automaton: lazy(() => import('../automata/AutomatonTool')),
  practice: lazy(() => import('../practice/PracticeTool')),
  sheet: lazy(() => import('../sheets/SheetTool')),
  marking: lazy(() => import('../sheets/MarkingTool')),
};
