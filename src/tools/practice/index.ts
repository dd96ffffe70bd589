import type { QuestionKind } from '../sheets/format';
import { Dice } from './dice';
import { drillsFor, fenced } from './drills';
import type { PracticeLogic } from './topics';

const QUESTIONS_IN_A_SET = 5;

export interface PracticeRequest {
  logic: PracticeLogic;
  kind: QuestionKind;
  seed: string;
  /** Sets count from 1. */
  set: number;
}

/** One set of questions as the text of a sheet. The same request always gives the same text. */
export function practiceSheet({ logic, kind, seed, set }: PracticeRequest): string {
  const drills = drillsFor(new Dice([logic, kind, seed, set].join(' ')), logic, kind, QUESTIONS_IN_A_SET);
  const pages = drills.flatMap(({ problem, commands }, index) => [
    `## Exercise ${(set - 1) * QUESTIONS_IN_A_SET + index + 1}`,
    fenced(problem),
    commands.join('\n'),
  ]);
  return `${[`# Practice in ${logic === 'epistemic' ? 'epistemic logic' : logic}, set ${set}`, ...pages].join('\n\n')}\n`;
}
