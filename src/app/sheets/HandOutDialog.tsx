import { useMemo } from 'react';
import { type Sheet, studentsCopy } from '../../tools/sheets/format';
import { CopyField, useCopying } from '../share/CopyField';
import { download } from '../share/files';
import { pageAddress, shareFragment } from '../share/link';
import { snapshotOfLesson } from '../share/snapshot';
import { counted } from '../ui/counted';
import { Modal } from '../ui/Modal';
import { fileNameOf } from './file-name';
import { printSheet } from './printing';

interface Props {
  text: string;
  sheet: Sheet;
  warnings: number;
  onClose(): void;
}

export function HandOutDialog({ text, sheet: { title }, warnings, onClose }: Props) {
  const { message, copy } = useCopying();
  const theirs = useMemo(() => studentsCopy(text), [text]);
  const link = useMemo(() => 'text' in theirs && pageAddress() + shareFragment(snapshotOfLesson(theirs)), [theirs]);
  return (
    <Modal
      title="Hand out"
      description="Keep your copy, and give students theirs as a file, a link or on paper."
      onClose={onClose}
    >
      <div className="hand-out">
        {warnings > 0 && <p className="callout undecided">The preview has {counted(warnings, 'warning')}.</p>}
        <h3>Your copy</h3>
        <p>Marking needs this one. Once the sheet is out, leave its title and its questions as they are.</p>
        <button type="button" onClick={() => download(fileNameOf(title, '.lecturer.md'), text, 'text/markdown')}>
          Save my copy
        </button>
        <h3>The students’ copy</h3>
        <p>It has no hidden formula where feedback is held back.</p>
        {'text' in theirs && link && (
          <>
            <button type="button" onClick={() => download(fileNameOf(title, '.md'), theirs.text, 'text/markdown')}>
              Save the students’ copy
            </button>
            <button type="button" onClick={printSheet}>
              Print it
            </button>
            <CopyField label="Students’ link" text={link} onCopy={copy} />
          </>
        )}
        <p aria-live="polite">{message}</p>
        {/^(localhost|127\.)/.test(location.hostname) && (
          <p className="muted">This address works on this computer only. For a class, put the site on a web server.</p>
        )}
        <p className="callout undecided">
          Anyone can ask μscope itself for a verdict, a proof or a model, and can hand in under any name. A sheet is
          homework, not an examination.
        </p>
      </div>
    </Modal>
  );
}
