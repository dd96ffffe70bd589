import type { EditorView } from '@codemirror/view';
import { useCallback, useState } from 'react';
import { FrameChecks } from '../cube/FrameChecks';
import { traitsOf } from '../registry/tabs';
import { diagnosticsOf, useProblem } from '../state/problem-store';
import { useView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { Diagnostics } from '../ui/Diagnostics';
import { createEditor } from './editor-view';
import { Pickers } from './Pickers';
import { QuickAnswer } from './QuickAnswer';
import { Suggestion } from './Suggestion';
import { SymbolBar } from './SymbolBar';
import { goTo } from './text-editor';
import { Verdict } from './Verdict';
import './editor.css';

/** What must be seen together with the run, since it says that the answer is known, or is to another question. */
export function RunNotes() {
  const hasTool = useWork(({ work }) => work.tool !== undefined);
  const hidesRun = useView(({ tab }) => traitsOf(tab).hidesRun);
  return (
    <>
      {!hasTool && !hidesRun && <QuickAnswer />}
      <Suggestion />
    </>
  );
}

export function ProblemPanel({ hasNotes = true }: { hasNotes?: boolean }) {
  const [editor, setEditor] = useState<EditorView>();
  const { text, parsed } = useProblem();
  const hasTool = useWork(({ work }) => work.tool !== undefined);
  const hidesRun = useView(({ tab }) => traitsOf(tab).hidesRun);
  const mount = useCallback((parent: HTMLDivElement) => {
    const { view, destroy } = createEditor(parent);
    setEditor(view);
    return destroy;
  }, []);
  // Those that the suggestion mends stand with it.
  const diagnostics = diagnosticsOf(parsed).filter(({ edits }) => !edits || parsed?.suggestion === undefined);
  return (
    <div className="problem-panel">
      <h2>Problem</h2>
      <div ref={mount} />
      <SymbolBar editor={editor} />
      <Pickers editor={editor} />
      <FrameChecks editor={editor} />
      <Diagnostics text={text} diagnostics={diagnostics} onGoTo={(span) => editor && goTo(editor, span)} />
      {!hasTool && !hidesRun && (
        <>
          <h2>Verdict</h2>
          <Verdict />
        </>
      )}
      {hasNotes && <RunNotes />}
    </div>
  );
}
