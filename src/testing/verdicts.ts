import fc from 'fast-check';
import { afterEach, expect } from 'vitest';
import { decide } from '../core/run/decide';

/** A test fails if more of its runs than this share end as unknown, or more than one where it has few. */
const MOST_UNKNOWN = 0.05;

let asked = 0;
let unknown = [];

afterEach(() => {
  const [allowed, skipped] = [Math.max(1, MOST_UNKNOWN * asked), unknown];
  const report = `${unknown.length} of ${asked} runs ended as unknown, such as\n${unknown[0]}`;
  [asked, unknown] = [0, []];
  expect(skipped.length, report).toBeLessThanOrEqual(allowed);
});

/** The result of a run within a budget of nodes. A problem that comes back unknown is skipped, and counted. */
function decidedResult(text, method = {}, nodes = 20_000) {
  const result = decide(text, { method, budget: { nodes } });
  asked++;
  if (result.verdict === 'unknown') unknown.push(`${text}\n${result.reason}`);
  fc.pre(result.verdict !== 'unknown');
  return result;
}

/** A verdict that has passed its check. The guarded transformation is never checked, so there its result's check counts. */
export function verifiedVerdict(text, method = {}, nodes = 20_000) {
  const result = decidedResult(text, method, nodes);
  if (method.unguarded === 'transform' && !result.verified)
    expect(result.reason).toMatch(/passed its check against the guarded form/);
  else expect(result).toMatchObject({ verified: true });
  return result.verdict;
}
