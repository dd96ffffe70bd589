import { parseProblem } from '../core/reader';
import { type Case, familyOf, type Series } from './cases';
import { faultsOf } from './faults';
import type { OurSide } from './our-side';
import { type Binary, runPeer } from './peer-side';
import type { PeerRun, Row } from './row';
import { RECORDED_LIMIT_MS } from './summary';

function recordedRun({ name, seconds, solved }: NonNullable<Case['peer']>): PeerRun {
  return { name, recorded: true, solved, ms: Math.max(1000 * seconds, solved ? 0 : RECORDED_LIMIT_MS) };
}

function liveRuns(binaries: Binary[], text: string, limitMs: number): Map<Binary, PeerRun> {
  const runs = new Map<Binary, PeerRun>();
  const parsed = binaries.length > 0 ? parseProblem(text) : undefined;
  // A nominal looks like an atom, and no peer knows the difference.
  if (!parsed?.ok || parsed.problem.nominals.length > 0) return runs;
  for (const binary of binaries) {
    const run = runPeer(binary, parsed.problem, limitMs);
    if (run) runs.set(binary, run);
  }
  return runs;
}

/**
 * Runs one side at a time, so that none slows another. In a generated family, a peer leaves after the first size that
 * it cannot solve, and the family ends at the first size that nobody solves.
 */
export async function* measure(
  { file, cases }: Series,
  ourSide: OurSide,
  binaries: Binary[],
  limitMs: number,
): AsyncGenerator<Row> {
  let remaining = binaries;
  for (const { id, problem, expect, peer } of cases) {
    const text = problem();
    const run = await ourSide.run(text);
    const ours = { ...run, solved: run.solved && run.verdict === (expect ?? run.verdict) };
    const live = liveRuns(remaining, text, limitMs);
    const peers = live.size === 0 && peer ? [recordedRun(peer)] : [...live.values()];
    yield { id, family: familyOf(id), file, limitMs, ours, peers, faults: faultsOf(expect, ours, peers) };
    if (file !== undefined) continue;
    if (!ours.solved && !peers.some(({ solved }) => solved)) return;
    remaining = remaining.filter((binary) => live.get(binary)?.solved !== false);
  }
}
