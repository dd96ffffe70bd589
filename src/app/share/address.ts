import * as v from 'valibot';
import type { Method } from '../../worker/protocol';
import { setProblem, useProblem } from '../state/problem-store';
import { useRun } from '../state/run-store';
import { setView, useView } from '../state/view-store';
import { loadWork, useWork } from '../state/work-store';
import { withoutMoves } from '../tree/stored';
import { problemFragment, readFragment } from './link';
import { LATEST_REVISION } from './method';
import { type Recovered, type Snapshot, SnapshotV1, snapshotOfProblem } from './snapshot';
import { currentSnapshot, onSettledChange, restore } from './snapshot-state';
import { handOver, takeOver, unwritten } from './unwritten';

/** Browsers limit how often the history may be written: Safari to 100 times in 30 seconds. */
const SAVE_INTERVAL_MS = 400;
/** So many writes need not wait. Each interval earns one back, so only a stream of changes, such as Play, is delayed. */
const MOST_AT_ONCE = 15;
/** Beyond this, browsers start to refuse an address. The history entry still holds the problem. */
const LONGEST_FRAGMENT = 500_000;

const Entry = v.object({ muscope: v.literal(1), id: v.optional(v.number()), snapshot: SnapshotV1 });

let timer: number | undefined;
let allowance = MOST_AT_ONCE;
let dirty = false;
let written = '';
let entryId = Math.random();
/** A `#v1=` address and the work that it stands for. The address stays until that work changes. */
let linked: { fragment: string; work: string } | undefined;

const workOf = ({ problem, method, moves, position, work }: Snapshot) =>
  JSON.stringify([problem, method, moves, position, work]);

/** The address holds the problem, and the history entry the whole run, so that a reload or Back loses nothing. */
function write(mode: 'pushState' | 'replaceState'): void {
  const snapshot = currentSnapshot();
  const fragment = workOf(snapshot) === linked?.work ? linked.fragment : problemFragment(snapshot.problem);
  dirty = false;
  if (mode === 'pushState') entryId = Math.random();
  try {
    history[mode]({ muscope: 1, id: entryId, snapshot }, '', fragment.length > LONGEST_FRAGMENT ? '#' : fragment);
    written = JSON.stringify(snapshot);
  } catch {
    dirty = true;
  }
}

function earnWrite(): void {
  allowance++;
  if (dirty) saveIfAllowed();
  timer = allowance < MOST_AT_ONCE ? window.setTimeout(earnWrite, SAVE_INTERVAL_MS) : undefined;
}

function saveIfAllowed(): void {
  if (allowance === 0) return;
  if (JSON.stringify(currentSnapshot()) === written) dirty = false;
  else {
    allowance--;
    write('replaceState');
    timer ??= window.setTimeout(earnWrite, SAVE_INTERVAL_MS);
  }
}

/** One move changes several stores, and is written once they all have it. */
function saveSoon(): void {
  dirty = true;
  queueMicrotask(() => dirty && saveIfAllowed());
}

let muted = false;

/** A change of several stores must not be saved halfway. */
function atOnce(change: () => void): void {
  muted = true;
  change();
  muted = false;
}

function asNewEntry(change: () => void): void {
  write('replaceState');
  linked = undefined;
  atOnce(change);
  write('pushState');
}

/** Opens an example or a file. The browser's Back button returns to what was there. */
export function open(recovered: Recovered): void {
  if (recovered.snapshot) asNewEntry(() => restore(recovered));
  else restore(recovered);
}

/** Like `open`, for what is still being opened: the history gets no further entry. */
export function replace(snapshot: Snapshot): void {
  atOnce(() => restore({ snapshot }));
  saveSoon();
}

/** Puts a shared link in the address bar as well, where it can be copied if the clipboard is refused. */
export function showLink(fragment: string): void {
  linked = { fragment, work: workOf(currentSnapshot()) };
  write('replaceState');
}

export function openProblem(problem: string, level?: Snapshot['view']['level']): void {
  open({ snapshot: snapshotOfProblem(problem, level) });
}

/** Starts afresh. If that throws a run away, Back brings it back; further keystrokes add no entries. */
export function editProblem(change: { text?: string; method?: Method }): void {
  const { text, method } = { ...useProblem.getState(), ...change };
  const isOtherText = text !== useProblem.getState().text;
  const { tree } = useWork.getState().work;
  const losesTree = isOtherText && tree !== undefined && tree.moves.length > 0;
  const edit = () => {
    const { byHand, level } = useView.getState();
    const isNew = isOtherText && !byHand && !useWork.getState().work.lesson;
    const unchosen = { selected: undefined, world: undefined, openWorld: undefined, opened: [] };
    setView({
      ...unchosen,
      level: isNew ? 'auto' : level,
      trace: false,
      rounds: false,
      playing: false,
      budgetFactor: 1,
    });
    setProblem(text, { ...method, revision: LATEST_REVISION });
    const { work } = useWork.getState();
    // The moves of a play or a tree mean nothing in another problem.
    if (work.game || losesTree) loadWork({ ...work, game: undefined, tree: losesTree ? withoutMoves(tree) : tree });
  };
  if (useRun.getState().moves.length > 0 || losesTree) asNewEntry(edit);
  else edit();
}

function readAddress(fallback: string): void {
  const entry = v.safeParse(Entry, history.state);
  entryId = (entry.success && entry.output.id) || Math.random();
  const fromLink = entry.success ? undefined : readFragment(location.hash);
  const snapshot = entry.success
    ? (unwritten.get(entryId) ?? entry.output.snapshot)
    : (fromLink?.snapshot ??
      (fromLink?.damage && useProblem.getState().text ? undefined : snapshotOfProblem(fallback)));
  const isAhead =
    unwritten.delete(entryId) && entry.success && snapshot && workOf(snapshot) !== workOf(entry.output.snapshot);
  atOnce(() => restore({ snapshot, damage: fromLink?.damage }));
  linked =
    location.hash.startsWith('#v1=') && !isAhead && snapshot
      ? { fragment: location.hash, work: workOf(currentSnapshot()) }
      : undefined;
  write('replaceState');
}

export function connectAddress(firstProblem: string): void {
  takeOver();
  readAddress(firstProblem);
  window.addEventListener('popstate', () => {
    if (dirty) unwritten.set(entryId, currentSnapshot());
    readAddress(firstProblem);
  });
  // A reload reads the history entry before the page hears of it, so even a write that was just made may be missed.
  window.addEventListener('pagehide', () =>
    handOver(dirty || timer !== undefined ? [entryId, currentSnapshot()] : undefined),
  );
  window.addEventListener('pageshow', ({ persisted }) => {
    if (!persisted) return;
    takeOver();
    unwritten.delete(entryId);
  });
  onSettledChange(() => muted || saveSoon());
}
