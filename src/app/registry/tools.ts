import type { GenericSchema } from 'valibot';
import { AutomatonWorkV1 } from '../automata/stored';
import { CompareWorkV1 } from '../compare/stored';
import { ModelWorkV1 } from '../model-input/stored';
import { PracticeWorkV1 } from '../practice/stored';

interface ToolTraits {
  title: string;
  /** Then the editor stays beside the tool, and Present has the question as its heading. */
  usesProblem: boolean;
  /** What a link keeps of it, in `work` under the tool's name. */
  Work?: GenericSchema;
  /** It is no part of a lesson's page, so opening it leaves the lesson. The menu lists it under Homework. */
  isHomework?: boolean;
}

/** What can stand in place of the tableau, in the order of the menu. Links use these names, so none may change. */
export const TOOLS = {
  model: { title: 'Check a formula on a model', usesProblem: true, Work: ModelWorkV1 },
  compare: { title: 'Compare methods', usesProblem: true, Work: CompareWorkV1 },
  automaton: { title: 'Tree automata', usesProblem: false, Work: AutomatonWorkV1 },
  practice: { title: 'Practice questions', usesProblem: false, isHomework: true, Work: PracticeWorkV1 },
  // These two keep nothing in links, which would give hidden answers and students' marks away.
  sheet: { title: 'Write a sheet', usesProblem: true, isHomework: true },
  marking: { title: 'Mark a class', usesProblem: false, isHomework: true },
} satisfies Record<string, ToolTraits>;

export type Tool = keyof typeof TOOLS;

export const TOOL_NAMES = Object.keys(TOOLS).filter((name): name is Tool => Object.hasOwn(TOOLS, name));

export const isHomework = (tool: Tool): boolean => 'isHomework' in TOOLS[tool];
