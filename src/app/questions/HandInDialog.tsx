import { useState } from 'react';
import { MAX_TEXT_LENGTH } from '../../core/syntax';
import { type HandIn, handInFileName, handInFragment, LONGEST_NAME, writeHandIn } from '../../tools/sheets/format';
import type { Lesson } from '../lessons/format';
import { pagesOf } from '../lessons/pages';
import type { LessonWork } from '../lessons/stored';
import { CopyField, useCopying } from '../share/CopyField';
import { download } from '../share/files';
import { pageAddress } from '../share/link';
import { currentSnapshot } from '../share/snapshot-state';
import { noteInWork } from '../state/work-store';
import { keyed } from '../ui/keyed';
import { Modal } from '../ui/Modal';
import { answersIn } from './answers';
import './questions.css';

interface Props {
  work: LessonWork;
  sheet: Lesson;
  text: string;
  onClose(): void;
}

export default function HandInDialog({ work, sheet, text, onClose }: Props) {
  const [made, setMade] = useState<{ file?: string; link?: string; objection?: string }>({});
  const { message, copy } = useCopying();
  const worked = pagesOf(currentSnapshot());
  const answers = answersIn(sheet, worked);
  const handIn: HandIn = {
    name: work.student?.trim() ?? '',
    sheet: { id: sheet.id, title: sheet.title, text },
    answers,
  };
  const standingOf = (index: number) => {
    if (!answers[index]) return <b className="unsat">no answer</b>;
    const isDone = worked.some(({ page, work: own }) => page === index && own.done);
    return isDone ? <span>done</span> : <span className="undecided">not done, but included</span>;
  };
  const make = (form: 'file' | 'link') => {
    const json = writeHandIn(handIn);
    if (!handIn.name) return setMade({ objection: 'Give your name, so that the marks go to you.' });
    if (new Blob([json]).size > MAX_TEXT_LENGTH)
      return setMade({ objection: 'Your work has more than 4 MB, which is the limit. Shorten the largest model.' });
    if (form === 'file') {
      const file = handInFileName(handIn);
      const isSaved = download(file, json, 'application/json');
      return setMade(isSaved ? { file } : { objection: 'If no file was saved, make a link and hand that in.' });
    }
    const link = pageAddress() + handInFragment(handIn);
    setMade({ link });
    void copy(link, 'link');
  };
  return (
    <Modal
      title="Hand in"
      description="One file or link holds your name and all your answers. Nothing is uploaded: send it to your lecturer yourself."
      onClose={onClose}
    >
      <form
        className="hand-in"
        onSubmit={(event) => {
          event.preventDefault();
          make('file');
        }}
      >
        <label>
          Your name
          <input
            value={work.student ?? ''}
            maxLength={LONGEST_NAME}
            autoComplete="name"
            onChange={({ target }) => {
              setMade({});
              noteInWork({ lesson: { ...work, student: target.value } });
            }}
          />
        </label>
        <ul aria-label="Your answers">
          {keyed(sheet.pages).map(
            ([index, { title, question }]) =>
              question && (
                <li key={index}>
                  <span>{title}</span> {standingOf(index)}
                </li>
              ),
          )}
        </ul>
        <div className="buttons">
          <button type="submit" className="primary">
            Save the file
          </button>
          <button type="button" onClick={() => make('link')}>
            Make a link
          </button>
        </div>
        {made.objection && (
          <p className="callout unsat" role="alert">
            {made.objection}
          </p>
        )}
        <p aria-live="polite">
          {made.file ? `✓ Your browser is saving “${made.file}”. ` : made.link && `${message} `}
          {(made.file ?? made.link) && 'If you change an answer, hand in again.'}
        </p>
        {made.link && <CopyField label="Link" text={made.link} onCopy={copy} />}
      </form>
    </Modal>
  );
}
