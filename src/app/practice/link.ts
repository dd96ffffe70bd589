import { FIRST_PROBLEM } from '../gallery/first-problem';
import { type Recovered, type Snapshot, snapshotOfProblem } from '../share/snapshot';
import type { PracticeWork } from './stored';

export const LONGEST_SEED = 40;

/** A seed has only characters that survive in a link, even one that is copied from a blackboard. */
export const asSeed = (text: string): string => text.replace(/[^\w-]/g, '-').slice(0, LONGEST_SEED);

export const snapshotOfPractice = (practice: PracticeWork): Snapshot => ({
  ...snapshotOfProblem(FIRST_PROBLEM),
  work: { tool: 'practice', practice },
});

export const practiceFragment = ({ logic, kind, seed }: PracticeWork): string => `#practice=${logic}/${kind}/${seed}`;

/** Reads what follows `#practice=`. */
export function readPractice(value: string): Recovered {
  const [, logic, kind, seed] = /^(\w+)\/(\w+)\/([\w-]+)$/.exec(value) ?? [];
  if (seed && seed.length <= LONGEST_SEED) return { snapshot: snapshotOfPractice({ logic, kind, seed, set: 1 }) };
  return {
    damage:
      'This link to practice questions is damaged or cut off. It should name a logic, a kind of question and a seed, as in #practice=S4/tree/week-3.',
  };
}
