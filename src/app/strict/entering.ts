import type { Entry } from '../../worker/protocol';
import { loadWork, useWork } from '../state/work-store';

/** Adds to the student's work. It cannot be undone, since the record keeps mistakes too. */
export function enter(entry: Entry): void {
  const { work } = useWork.getState();
  if (work.strict) loadWork({ ...work, strict: { ...work.strict, entries: [...work.strict.entries, entry] } });
}
