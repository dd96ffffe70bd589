import type { EditorView } from '@codemirror/view';
import { useCallback, useDeferredValue, useMemo, useState } from 'react';
import { type QuestionKind, readSheet, type Sheet, studentsCopy } from '../../tools/sheets/format';
import { readLesson } from '../lessons/format';
import { marker } from '../questions/marker';
import { open } from '../share/address';
import { download } from '../share/files';
import { snapshotOfLesson } from '../share/snapshot';
import { useAnswer } from '../solver/side-worker';
import { notify } from '../state/notice-store';
import { useProblem } from '../state/problem-store';
import { useWork } from '../state/work-store';
import { useDraft } from './draft';
import { HandOutDialog } from './HandOutDialog';
import { questionPage } from './new-question';
import { Preview } from './Preview';
import PrintedSheet from './PrintedSheet';
import { SheetEditor } from './SheetEditor';
import { AddQuestion, StartFrom } from './SheetMenus';
import { appendPage, goToLine } from './sheet-editor';
import './sheet-tool.css';

/** The commands to the explorer are read too, since a wrong one would stop the sheet in a student's browser. */
function readWhole(text: string): Sheet | string {
  const lesson = readLesson(text);
  return typeof lesson === 'string' ? lesson : readSheet(text);
}

function Fault({ message, onGoTo }: { message: string; onGoTo(line: number): void }) {
  const [, line, rest] = /^Line (\d+) of the \w+(:.*)$/s.exec(message) ?? [];
  return (
    <p className="callout unsat" role="alert">
      {line && (
        <button type="button" className="link" onClick={() => onGoTo(Number(line))}>
          Line {line}
        </button>
      )}
      {rest ?? message}
    </p>
  );
}

function Unstored() {
  const { text, isUnstored } = useDraft();
  if (!isUnstored) return null;
  return (
    <p className="callout undecided" role="alert">
      The browser’s storage is full or switched off, so this sheet lasts only until the page is closed or reloaded.{' '}
      <button type="button" className="link" onClick={() => download('sheet.lecturer.md', text, 'text/markdown')}>
        Save it as a file
      </button>
    </p>
  );
}

export default function SheetTool() {
  const text = useDeferredValue(useDraft((draft) => draft.text));
  const [editor, setEditor] = useState<EditorView>();
  const [cursor, setCursor] = useState(1);
  const [isHandingOut, setHandingOut] = useState(false);
  const read = useMemo(() => readWhole(text), [text]);
  const isEmpty = text.split('\n').every((line) => /^(# |!|\s*$)/.test(line));
  const [shown, setShown] = useState<Sheet>();
  if (typeof read !== 'string' && read !== shown) setShown(read);
  const vetted = useAnswer(
    marker,
    useCallback(async (api) => api.vet(text), [text]),
  );
  const warnings = Array.isArray(vetted.value) ? vetted.value : [];
  const goTo = (line: number) => editor && goToLine(editor, line);

  const add = (kind: QuestionKind) => {
    const made = questionPage(kind, useProblem.getState().text, useWork.getState().work.model?.text);
    notify('refusal' in made ? `The question was not added. ${made.refusal}` : undefined);
    if ('page' in made && editor) appendPage(editor, made.page);
  };
  const isReady = typeof read !== 'string';
  const tryOut = () => {
    const theirs = studentsCopy(text);
    if (isReady && 'text' in theirs) open({ snapshot: snapshotOfLesson(theirs) });
  };

  return (
    <div className="sheet-tool">
      <div className="sheet-bar">
        <AddQuestion onAdd={add} />
        <StartFrom />
        <span className="spacer" />
        <button type="button" aria-disabled={!isReady} onClick={tryOut}>
          Try it as a student
        </button>
        <button type="button" className="primary" aria-disabled={!isReady} onClick={() => setHandingOut(isReady)}>
          Hand out…
        </button>
      </div>
      <div className="sheet-source">
        <Unstored />
        <SheetEditor editor={editor} onEditor={setEditor} onLine={setCursor} />
      </div>
      <div className="sheet-result">
        {typeof read === 'string' && !isEmpty && <Fault message={read} onGoTo={goTo} />}
        {vetted.failure && <p className="callout undecided">The questions could not be tried out. {vetted.failure}</p>}
        {isEmpty ? (
          <p className="empty-tab">Write a problem, and add it as a question. Or start from a ready sheet.</p>
        ) : (
          shown && <Preview sheet={shown} warnings={warnings} cursor={cursor} isStale={!isReady} onGoTo={goTo} />
        )}
      </div>
      <PrintedSheet text={text} />
      {isHandingOut && isReady && (
        <HandOutDialog text={text} sheet={read} warnings={warnings.length} onClose={() => setHandingOut(false)} />
      )}
    </div>
  );
}
