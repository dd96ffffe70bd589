import { type Parsed as Read, parseProblem as read } from '../core/reader';
import type { Problem as CoreProblem } from '../core/syntax';

export interface Problem extends CoreProblem {
  /** Four of the `axioms` by name, for a logic that has any. The reasoner does not read this; callers may rely on it. */
  frame?: { reflexive: boolean; symmetric: boolean; transitive: boolean; euclidean: boolean };
}

export type Parsed = (Read & { ok: false }) | (Omit<Read & { ok: true }, 'problem'> & { problem: Problem });

export function parseProblem(text: string): Parsed {
  const parsed = read(text);
  if (!parsed.ok || parsed.problem.axioms.length === 0) return parsed;
  const { axioms } = parsed.problem;
  const frame = {
    reflexive: axioms.includes('T'),
    symmetric: axioms.includes('B'),
    transitive: axioms.includes('4'),
    euclidean: axioms.includes('5'),
  };
  return { ...parsed, problem: { ...parsed.problem, frame } };
}
