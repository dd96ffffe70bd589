import type { EditorView } from '@codemirror/view';
import { useEffect, useRef } from 'react';
import { showText } from '../editor/plain-editor';
import { FormatList } from '../ui/FormatList';
import { editDraft, useDraft } from './draft';
import { createSheetEditor } from './sheet-editor';

const FORMAT = [
  ['## A title', 'starts a page. Its text is CommonMark, with $\\Box p$ for mathematics and `[]p` for a formula'],
  ['```', 'on a line before and after the page’s problem'],
  ['! question valid', 'or tableau, tree, model, formula, formula shown, states, traces, logics K KT S4'],
  ['! points 3', 'by default 1. With “! partial”, an answer that is partly right earns a part of them'],
  ['! feedback held', 'or immediate. Before the first page, it holds for every question'],
  ['! at most 3 states', 'bounds a model or a countermodel'],
  ['! form nnf', 'requires a form of a formula, as do “! only ~ & <>” and “! at most 7 symbols”'],
  ['! model', 'or “! traces”, with a fenced block after it: what there is to choose from'],
];

interface Props {
  editor?: EditorView;
  onEditor(editor: EditorView): void;
  onLine(line: number): void;
}

export function SheetEditor({ editor, onEditor, onLine }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const { text } = useDraft();
  useEffect(() => {
    if (!parent.current) return;
    const view = createSheetEditor(parent.current, { text: useDraft.getState().text, onEdit: editDraft, onLine });
    onEditor(view);
    return () => view.destroy();
  }, [onEditor, onLine]);
  useEffect(() => editor && showText(editor, text), [editor, text]);
  return (
    <>
      <div ref={parent} className="sheet-text problem-panel" />
      <details>
        <summary>How to write one</summary>
        <FormatList lines={FORMAT} />
      </details>
    </>
  );
}
