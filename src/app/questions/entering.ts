import { noteInWork, useWork } from '../state/work-store';
import type { QuestionWork } from './stored';

const NOTHING: QuestionWork = {};

export const useEntered = (): QuestionWork => useWork(({ work }) => work.question ?? NOTHING);

/** A changed answer is not done until it has been checked again. */
export const enter = (change: QuestionWork): void =>
  noteInWork({ question: { ...useWork.getState().work.question, ...change }, done: undefined });

export function toggle(choice: string): void {
  const { chosen = [] } = useWork.getState().work.question ?? {};
  const changed = chosen.includes(choice) ? chosen.filter((other) => other !== choice) : [...chosen, choice];
  // Taking back the last tick is not the answer “none of them”.
  enter({ chosen: changed.length > 0 ? changed : undefined });
}
