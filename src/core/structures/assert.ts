/** States an invariant. The checks stay on in a release: a broken one must end the run, not give it a verdict. */
export function assert(condition: unknown, invariant: string): asserts condition {
  if (!condition) throw new Error(`An invariant of the solver is broken: ${invariant}.`);
}
