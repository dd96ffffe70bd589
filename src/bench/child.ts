import { existsSync, readFileSync } from 'node:fs';
import { type DecideOptions, errorResult, loadAndDecide } from '../core/run';
import type { OurRun } from './row';

/** The argument that makes the benchmark's script answer requests from its parent. */
export const AS_CHILD = '--as-child';

export interface Request {
  problem: string;
  options: DecideOptions;
}

export type Reply = Omit<OurRun, 'solved'>;

const STATUS_FILE = '/proc/self/status';

/** On Linux, `maxRSS` starts at the size of the parent, so the kernel's own mark is preferred. */
function peakBytes(): number {
  const mark = existsSync(STATUS_FILE) ? /^VmHWM:\s*(\d+) kB/m.exec(readFileSync(STATUS_FILE, 'utf8')) : null;
  return 1024 * (mark ? Number(mark[1]) : process.resourceUsage().maxRSS);
}

async function replyTo({ problem, options }: Request): Promise<Reply> {
  const startBytes = process.memoryUsage.rss();
  const { verdict, ms, nodes, verified, reason, message } = await loadAndDecide(problem, options)
    .then(({ result }) => result)
    .catch((error) => errorResult(`Internal error: ${error}.`));
  return { verdict, ms, nodes, verified, reason: message ?? reason, memory: { startBytes, peakBytes: peakBytes() } };
}

export function answerRequests(): void {
  process.on('message', async (request: Request) => process.send?.(await replyTo(request)));
  // Z3's threads would keep an orphan alive.
  process.on('disconnect', () => process.exit());
}
