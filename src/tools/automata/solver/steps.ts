class OutOfSteps extends Error {}

/** Counts elementary operations, so that the search gives up at the same point on every machine. */
export class Steps {
  constructor(private left: number) {}

  spend(count: number): void {
    this.left -= count;
    if (this.left < 0) throw new OutOfSteps();
  }
}

export function unlessOutOfSteps<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfSteps) return undefined;
    throw error;
  }
}
