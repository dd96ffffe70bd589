import { useMemo } from 'react';
import { open } from '../share/address';
import { download } from '../share/files';
import { runFileText } from '../share/run-file';
import { currentSnapshot } from '../share/snapshot-state';
import { IS_EMBEDDED } from '../shell/embedding';
import { copiesOf, snapshotOfCopy, useIsUnstored, whenSaved } from './copies';
import { isBegun } from './pages';
import type { LessonWork } from './stored';

export const saveWork = (): boolean =>
  download('my-work.muscope.json', runFileText(currentSnapshot()), 'application/json');

/** Says when the work is not being stored, and when other work on this lesson is. */
export function StorageNotes({ lesson: { source, copy, isChanged } }: { lesson: LessonWork }) {
  const isUnstored = useIsUnstored(copy);
  const other = useMemo(
    () =>
      copy === undefined || isChanged
        ? undefined
        : copiesOf(source).find(({ lesson, pages }) => lesson.copy !== copy && pages.some(isBegun)),
    [source, copy, isChanged],
  );
  if (isUnstored)
    return (
      <div className="notice">
        <p role="alert">
          The browser’s storage is full or switched off, so your work will be lost when this tab closes. Save it as a
          file, and open that from the {IS_EMBEDDED ? 'More' : 'File'} menu to go on.
        </p>
        <button type="button" onClick={saveWork}>
          Save my work
        </button>
      </div>
    );
  return (
    other && (
      <div className="notice">
        <p role="note">This work came in a link or a file. The browser has its own too, from {whenSaved(other)}.</p>
        <button type="button" onClick={() => open({ snapshot: snapshotOfCopy(other) })}>
          Open that
        </button>
      </div>
    )
  );
}
