import { parseProblem } from '../../../core/reader';
import { decide, type Problem, type Result } from '../../../core/run';
import { SOLVING } from './budget';

const MOST_KEPT = 200;

/** A whole class is marked against the same few problems. */
const kept = new Map<string, Result>();

export function resultOf(text: string): Result {
  if (kept.size > MOST_KEPT) kept.clear();
  const result = kept.get(text) ?? decide(text, SOLVING);
  kept.set(text, result);
  return result;
}

/** Has the problem a model or a countermodel? Undefined without a checked verdict. */
export function hasModel(text: string): boolean | undefined {
  const { verdict, verified } = resultOf(text);
  return verified ? verdict === 'sat' || verdict === 'invalid' : undefined;
}

export const whyUndecided = ({ reason, message }: Result): string =>
  `μscope has no checked verdict. ${reason ?? message ?? ''}`.trim();

/** For a question's problem, which the reader of sheets has accepted. */
export function problemOf(text: string): Problem {
  const parsed = parseProblem(text);
  if (!parsed.ok) throw new Error(`The problem of this question cannot be read. ${parsed.refusal.cause}`);
  return parsed.problem;
}
