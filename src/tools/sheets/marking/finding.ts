/** What the marker of one kind of question finds. `answer.ts` makes a lecturer's mark or a student's check of it. */
export interface Finding {
  outcome: 'right' | 'wrong' | 'blank' | 'unmarked';
  /** The part of the points that a wrong answer earns under `! partial`. */
  share?: number;
  mistake?: string;
  /** A student may read this, so it does not say what the right answer is. */
  feedback: string;
  /** For the lecturer alone. */
  solution?: string;
  /** What is amiss whatever the right answer may be. A student is told it even while feedback is held back. */
  flaw?: string;
  slips?: string[];
}

export const BLANK: Finding = { outcome: 'blank', feedback: 'There is no answer yet.' };

export const unmarked = (feedback: string): Finding => ({ outcome: 'unmarked', feedback });

export const flawed = (mistake: string, flaw: string): Finding => ({ outcome: 'wrong', mistake, feedback: flaw, flaw });

export function overBudget(noun: string, most: number, unit: string): Finding {
  const flaw = `This ${noun} has more than ${most.toLocaleString('en')} ${unit}, which is the most that is marked.`;
  return { ...unmarked(flaw), flaw };
}
