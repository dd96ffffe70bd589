import { type Budget, loadAndDecide, type Method, type Result } from '../core/run';

export type { Certificate, Model, Refutation } from '../core/certificate';
export type { Budget, Method, Result, Verdict } from '../core/run';
export type { Diagnostic, Formula, Program, Span } from '../core/syntax';
export { decodeFile, positionOf, printFormula, printProblem } from '../core/syntax';
export { type Parsed, type Problem, parseProblem } from './parse';

export interface DecideOptions {
  /** The engine is `fast` unless this says otherwise. */
  method?: Partial<Method>;
  budget?: Partial<Budget>;
  /** For solving, and once more for the check. The clock is read between steps. */
  timeoutSeconds?: number;
  /** `false` skips the check of the certificate. */
  verify?: boolean;
  /** Adds the model or refutation to the result. */
  certificate?: boolean;
}

/**
 * Parses, solves and checks one problem, on the caller's thread. A mistake in the text is a result, not an exception.
 * It is asynchronous because a product of probabilities needs Z3, which is loaded on demand.
 */
export async function decide(text: string, options: DecideOptions = {}): Promise<Result> {
  return (await loadAndDecide(text, { ...options, engine: 'fast' })).result;
}
