import * as v from 'valibot';
import { parseJson, type Snapshot, SnapshotV1 } from './snapshot';

const KEY = 'muscope.unwritten';
const Stored = v.array(v.tuple([v.number(), SnapshotV1]));

/**
 * What history entries lack, by their ids. The page hears of Back or of a reload only when it can no longer write the
 * entry that it is leaving.
 */
export const unwritten = new Map<number, Snapshot>();

/** Leaves them in the tab's storage for the next page, with the open entry if that may be behind. */
export function handOver(current: [number, Snapshot] | undefined): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify([...unwritten, ...(current ? [current] : [])]));
  } catch {
    // The history entry is then all that there is.
  }
}

/** They are removed from storage, since a duplicate of this tab would find them there when they are out of date. */
export function takeOver(): void {
  try {
    for (const [id, snapshot] of parseJson(Stored, sessionStorage.getItem(KEY) ?? '') ?? [])
      unwritten.set(id, snapshot);
    sessionStorage.removeItem(KEY);
  } catch {
    // Storage is off, so nothing was left in it.
  }
}
