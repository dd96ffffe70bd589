import { createContext, Script } from 'node:vm';
import fc from 'fast-check';
import { expect } from 'vitest';

/** With FUZZ_SECONDS, each fuzz test runs for that long. */
const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);
const HANG_MS = 30_000;
/** Repeating a piece finds deep recursion and patterns that backtrack, but takes time. */
const MOST_REPEATS = SECONDS ? 30_000 : 100;

const ODD_PIECES = [
  ...'( ) [ ] { } < > " \\ , : ; . * - / # ! 0 -1 1/0 1e999 99999999999999999999 null __proto__ constructor'.split(' '),
  ...' \n\r\t\0\u00a0\u200b\u2028\ufeff\u0301\ud835𝑝ﷺ',
];

const place = fc.noBias(fc.nat(1_000_000));

/** Samples with a few slices deleted, repeated, or replaced by odd pieces, by `pieces`, or by slices of other samples. */
export function mutantsOf(samples, pieces = []) {
  const slice = fc
    .tuple(samples, place, fc.nat(30))
    .map(([text, at, length]) => text.slice(at % (text.length + 1)).slice(0, length));
  const insertion = fc.oneof(
    fc.constant(''),
    fc.constantFrom(...ODD_PIECES, ...pieces),
    fc.string({ unit: 'binary', maxLength: 2 }),
    slice,
  );
  const repeats = fc.oneof(
    { weight: 300, arbitrary: fc.constant(1) },
    { weight: 1, arbitrary: fc.noBias(fc.nat(MOST_REPEATS)) },
  );
  const edits = fc.array(fc.tuple(place, fc.constantFrom(0, 0, 1, 1, 2, 8), insertion, repeats), { maxLength: 4 });
  return fc.tuple(samples, edits).map(([sample, changes]) =>
    changes.reduce((text, [at, deleted, inserted, times]) => {
      const from = at % (text.length + 1);
      return text.slice(0, from) + inserted.repeat(times) + text.slice(from + deleted);
    }, sample),
  );
}

/** Fails, with the input, if `check` throws; in a long run also if it hangs, which only a `vm` script can interrupt. */
export function fuzz(inputs, check) {
  if (!SECONDS) return fc.assert(fc.property(inputs, check), { numRuns: 1000 });
  const [context, script] = [createContext({ check }), new Script('check(input)')];
  let runs = 0;
  const watched = (input) => {
    runs++;
    script.runInContext(Object.assign(context, { input }), { timeout: HANG_MS });
  };
  fc.assert(fc.property(inputs, watched), { numRuns: Infinity, interruptAfterTimeLimit: 1000 * SECONDS });
  console.log(`${runs} inputs in ${SECONDS} s`);
}

/** For a reader that loads code first. A hang shows only as the test's timeout. */
export function fuzzAsync(inputs, check) {
  const long = { numRuns: Infinity, interruptAfterTimeLimit: 1000 * SECONDS };
  return fc.assert(fc.asyncProperty(inputs, check), SECONDS ? long : { numRuns: 200 });
}

export const FUZZ_TIMEOUT = { timeout: 1000 * SECONDS + 120_000 };

/** A diagnostic says where, why, and what to try. */
export function expectDiagnostic({ span: { from, to }, cause, suggestion }, text) {
  expect(0 <= from && from <= to && to <= text.length).toBe(true);
  expect(cause).toMatch(/\w/);
  expect(suggestion).toMatch(/\w/);
}
