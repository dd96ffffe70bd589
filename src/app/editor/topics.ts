/** The symbol bar, the completions and the help follow the problem's logic. They go by these few topics. */
import { create } from 'zustand';
import { LOGICS, type OperatorKind } from '../../core/logics';
import { logicSpelled } from '../../core/reader';
import type { LogicName } from '../../core/syntax';
import type { Summary } from '../../tools/editing/summary';
import { useProblem } from '../state/problem-store';

export type Topic =
  | 'modal'
  | 'linear time'
  | 'branching time'
  | 'description'
  | 'knowledge'
  | 'belief'
  | 'obligation'
  | 'tense logic'
  | 'intuitionistic'
  | 'counting'
  | 'probability'
  | 'coalitions'
  | 'conditionals';

const BY_OPERATOR: [OperatorKind, Topic][] = [
  ['graded modalities', 'counting'],
  ['probabilistic modalities', 'probability'],
  ['coalition modalities', 'coalitions'],
  ['conditionals', 'conditionals'],
];

const BY_LETTERS: Topic[] = ['knowledge', 'belief', 'obligation', 'tense logic'];

function topicOfLogic(name: LogicName): Topic {
  const { paths, operators, dialect, isIntuitionistic } = LOGICS[name];
  const ofLetters = BY_LETTERS.find((topic) => topic === dialect?.letters);
  if (ofLetters || isIntuitionistic) return ofLetters ?? 'intuitionistic';
  if (paths) return paths === 'linear' ? 'linear time' : 'branching time';
  return BY_OPERATOR.find(([operator]) => operators.includes(operator))?.[1] ?? 'modal';
}

/** Undefined if the text gives no sign. The `logic:` line counts even while the formula below it is half typed. */
export function topicOf(text: string, parsed?: Summary): Topic | undefined {
  const spelling = /^\s*logic\s*:\s*(\S+)/im.exec(text.slice(0, 2000))?.[1] ?? '';
  const problem = parsed?.ok ? parsed.problem : undefined;
  if (/^ALC[QI]?$/i.test(spelling) || problem?.isDescription) return 'description';
  if (problem?.hasConverseLetters) return 'tense logic';
  const name = logicSpelled(spelling) ?? logicSpelled(problem?.logic ?? '') ?? problem?.firstLogic;
  return name ? topicOfLogic(name) : text.trim() ? undefined : 'modal';
}

/** It stays as it is while the text cannot be read, so that the buttons do not change under the user's hand. */
export const useTopic = create<Topic>(
  () => topicOf(useProblem.getState().text, useProblem.getState().parsed) ?? 'modal',
);

useProblem.subscribe(({ text, parsed }) => useTopic.setState((topic) => topicOf(text, parsed) ?? topic, true));
