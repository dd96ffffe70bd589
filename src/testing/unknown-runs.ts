import { expect } from 'vitest';

/** A test fails if more of its runs than this share end as unknown, or more than one where it has few. */
const MOST_UNKNOWN = 0.05;

let asked = 0;
let unknown = [];

export function countRun(text, { verdict, reason }) {
  asked++;
  if (verdict === 'unknown') unknown.push(`${text}\n${reason}`);
}

/** Judges the runs since the last call. */
export function expectFewUnknown() {
  const [allowed, skipped] = [Math.max(1, MOST_UNKNOWN * asked), unknown];
  const report = `${unknown.length} of ${asked} runs ended as unknown, such as\n${unknown[0]}`;
  [asked, unknown] = [0, []];
  expect(skipped.length, report).toBeLessThanOrEqual(allowed);
}
