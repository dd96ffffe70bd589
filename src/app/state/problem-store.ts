import { create } from 'zustand';
import { type highlight, parseProblem } from '../../core/reader';
import { type Diagnostic, MAX_TEXT_LENGTH } from '../../core/syntax';
import { type Summary, summarise } from '../../tools/editing/summary';
import type { Method, Move } from '../../worker/protocol';
import type { ReaderApi } from '../../worker/reader';
import { isPlainTree } from '../share/method';
import { snapshotOfProblem } from '../share/snapshot';
import { SideWorker } from '../solver/side-worker';

export type Tokens = ReturnType<typeof highlight>;

interface ProblemState {
  text: string;
  method: Method;
  /** Missing for a moment after an edit to a long text. */
  parsed?: Summary;
  /** Of a long text, once it is read. The editor finds those of a short one itself. */
  tokens?: Tokens;
  /** Where a run of this problem starts: at step 0 after an edit, further on after opening a link or file. */
  origin: { moves: Move[]; position: number };
}

/** Reading more characters than this at each keystroke would hold the page up, so a worker does it once typing pauses. */
export const LONG_TEXT = 4000;
const PAUSE_MS = 200;

export const useProblem = create<ProblemState>(() => ({
  text: '',
  method: snapshotOfProblem('').method,
  origin: { moves: [], position: 0 },
}));

export const useIsPlainTree = (): boolean => useProblem(({ method }) => isPlainTree(method));

export const diagnosticsOf = (parsed: Summary | undefined): Diagnostic[] => [
  ...(parsed && !parsed.ok ? [parsed.refusal] : []),
  ...(parsed?.warnings ?? []),
];

const reader = new SideWorker<ReaderApi>(
  () => new Worker(new URL('../../worker/reader.ts', import.meta.url), { type: 'module' }),
);

let reading: AbortController | undefined;

async function readInBackground(text: string, abandoned: AbortSignal): Promise<void> {
  await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  if (abandoned.aborted) return;
  const { value } = await reader.ask((api) => api.read(text), abandoned);
  // Without the worker the text is still read, only not in the background.
  if (!abandoned.aborted) useProblem.setState(value ?? { parsed: summarise(parseProblem(text)) });
}

export function setProblem(
  text: string,
  method: Method,
  origin: ProblemState['origin'] = { moves: [], position: 0 },
): void {
  const before = useProblem.getState();
  if (text === before.text && before.parsed) {
    useProblem.setState({ method, origin });
    return;
  }
  reading?.abort();
  reading = new AbortController();
  // A text past the limit is refused unread, so that need not wait.
  const isLong = text.length > LONG_TEXT && text.length <= MAX_TEXT_LENGTH;
  const parsed = isLong ? undefined : summarise(parseProblem(text));
  useProblem.setState({ text, method, origin, parsed, tokens: undefined });
  if (isLong) void readInBackground(text, reading.signal);
}

/** The summary of the present text, once there is one. Undefined if the text is changed first. */
export function whenRead(): Promise<Summary | undefined> {
  const { text, parsed } = useProblem.getState();
  if (parsed) return Promise.resolve(parsed);
  return new Promise((resolve) => {
    const unsubscribe = useProblem.subscribe((now) => {
      if (now.text === text && !now.parsed) return;
      unsubscribe();
      resolve(now.text === text ? now.parsed : undefined);
    });
  });
}
