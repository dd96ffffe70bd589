import fc from 'fast-check';
import { expect } from 'vitest';
import { decide } from '../core/run/decide';
import { countRun } from './unknown-runs';

/** The result of a run within a budget of nodes. A problem that comes back unknown is skipped, and counted. */
function decidedResult(text, method = {}, nodes = 20_000) {
  const result = decide(text, { method, budget: { nodes } });
  countRun(text, result);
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
