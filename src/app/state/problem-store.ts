import { create } from 'zustand';
import { type Parsed, parseProblem } from '../../core/reader';
import { type Diagnostic, MAX_TEXT_LENGTH } from '../../core/syntax';
import type { Method, Move } from '../../worker/protocol';
import { isPlainTree } from '../share/method';
import { snapshotOfProblem } from '../share/snapshot';

interface ProblemState {
  text: string;
  method: Method;
  /** Missing for a moment after an edit to a long text. */
  parsed?: Parsed;
  /** Where a run of this problem starts: at step 0 after an edit, further on after opening a link or file. */
  origin: { moves: Move[]; position: number };
}

const LONG_TEXT = 20_000;
const LONG_TEXT_DELAY_MS = 400;

export const useProblem = create<ProblemState>(() => ({
  text: '',
  method: snapshotOfProblem('').method,
  origin: { moves: [], position: 0 },
}));

export const useIsPlainTree = (): boolean => useProblem(({ method }) => isPlainTree(method));

export const diagnosticsOf = (parsed: Parsed | undefined): Diagnostic[] => [
  ...(parsed && !parsed.ok ? [parsed.refusal] : []),
  ...(parsed?.warnings ?? []),
];

let pendingParse: number | undefined;

export function setProblem(
  text: string,
  method: Method,
  origin: ProblemState['origin'] = { moves: [], position: 0 },
): void {
  window.clearTimeout(pendingParse);
  // A text past the limit is refused unread, so that need not wait.
  const isLong = text.length > LONG_TEXT && text.length <= MAX_TEXT_LENGTH;
  useProblem.setState({ text, method, origin, parsed: isLong ? undefined : parseProblem(text) });
  if (isLong)
    pendingParse = window.setTimeout(() => useProblem.setState({ parsed: parseProblem(text) }), LONG_TEXT_DELAY_MS);
}
