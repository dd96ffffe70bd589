import type { Check } from '../certificate';
import { Inconclusive } from '../numbers';

class Stopped extends Error {
  constructor(readonly check: Check) {
    super();
  }
}

/** Where a check is made very often, its reason is a function, so that the text is built only if it fails. */
export function demand(condition: unknown, reason: string | (() => string)): asserts condition {
  if (!condition) throw new Stopped({ outcome: 'failed', reason: typeof reason === 'string' ? reason : reason() });
}

/** Ends a check that has met something it has no code for. The answer may be right, so it is unchecked, not failed. */
export function unknownToChecker(what: string): never {
  throw new Stopped({ outcome: 'unchecked', reason: `The checker does not know ${what}.` });
}

/** For the end of a switch: a case that is left out does not compile, and at run time leaves the answer unchecked. */
export const noSuchCase = (_: never, what: string): never => unknownToChecker(what);

/** Counts elementary operations, so that a check gives up at the same point on every machine. */
export class Budget {
  constructor(private left: number) {}

  spend(work: number, on: string): void {
    this.left -= work;
    if (this.left < 0)
      throw new Stopped({ outcome: 'unchecked', reason: `The checker ran out of its budget while ${on}.` });
  }
}

/** A check pauses now and then, so that its caller can share the thread or give up. */
export type Checking<T = Check> = Generator<void, T, void>;

export function* outcomeOf(checks: Checking<void>): Checking {
  try {
    yield* checks;
    return { outcome: 'passed' };
  } catch (error) {
    if (error instanceof Stopped) return error.check;
    if (error instanceof Inconclusive) return { outcome: 'unchecked', reason: error.message };
    throw error;
  }
}
