import { useState } from 'react';
import { chooseText } from '../share/files';
import { counted } from '../ui/counted';
import { Modal } from '../ui/Modal';
import { ClassResults } from './ClassResults';
import { addHandIns, addLinks, clearHandIns, setSheet, useClass } from './class-store';
import { chooseFiles } from './collecting';
import { useDraft } from './draft';
import './marking-tool.css';

function LinksDialog({ onClose }: { onClose(): void }) {
  const [links, setLinks] = useState('');
  return (
    <Modal title="Paste links" description="Any text with the students’ links in it will do." onClose={onClose}>
      <form
        className="links-form"
        onSubmit={(event) => {
          event.preventDefault();
          void addLinks(links);
          onClose();
        }}
      >
        <textarea
          required
          aria-label="Links"
          rows={8}
          value={links}
          onChange={({ target }) => setLinks(target.value)}
        />
        <button type="submit" className="primary">
          Add them
        </button>
      </form>
    </Modal>
  );
}

function SheetChoice() {
  const { sheet, result } = useClass();
  const draft = useDraft(({ text }) => text);
  return (
    <section aria-label="The sheet">
      <h3>Your copy of the sheet</h3>
      <p>
        {sheet ? <b>{sheet.name}</b> : 'Drop it anywhere on this page.'}
        {result && `: ${result.marked.title}, ${counted(result.marked.questions.length, 'question')}`}
      </p>
      <div className="buttons">
        <button type="button" onClick={() => chooseText(setSheet)}>
          Choose the sheet…
        </button>
        {draft.includes('\n## ') && draft !== sheet?.text && (
          <button type="button" onClick={() => setSheet({ name: 'From the editor', text: draft })}>
            Take the one that I am writing
          </button>
        )}
      </div>
    </section>
  );
}

function HandInsChoice() {
  const { files } = useClass();
  const [isPasting, setPasting] = useState(false);
  return (
    <section aria-label="The hand-ins">
      <h3>The hand-ins</h3>
      <p>
        {files.length === 0 ? (
          'Drop files, a folder or a zip. Nothing is uploaded.'
        ) : (
          <>
            <b>{files.length === 1 ? files[0].name : counted(files.length, 'file')}</b>{' '}
            <button type="button" className="link" onClick={clearHandIns}>
              Clear
            </button>
          </>
        )}
      </p>
      <div className="buttons">
        <button type="button" onClick={() => chooseFiles('files', addHandIns)}>
          Add files or a zip…
        </button>
        <button type="button" onClick={() => chooseFiles('folder', addHandIns)}>
          Add a folder…
        </button>
        <button type="button" onClick={() => setPasting(true)}>
          Paste links…
        </button>
      </div>
      {isPasting && <LinksDialog onClose={() => setPasting(false)} />}
    </section>
  );
}

export default function MarkingTool() {
  const { sheet, files, progress, result, failure } = useClass();
  const isFruitless = result && files.length > 0 && result.marked.students.length + result.marked.reports.length === 0;
  return (
    <div className="marking-tool">
      <div className="class-inputs">
        <SheetChoice />
        <HandInsChoice />
      </div>
      {failure && (
        <p className="callout unsat" role="alert">
          {failure}
        </p>
      )}
      <p className="muted" role="status" aria-label="Progress">
        {progress !== undefined && files.length > 0 && `Marking… ${counted(progress, 'hand-in')} so far.`}
        {!sheet && files.length > 0 && 'Marking starts as soon as it has your copy of the sheet.'}
        {isFruitless && 'There is no hand-in in what was added.'}
      </p>
      {sheet && result && <ClassResults sheet={sheet.text} {...result} />}
    </div>
  );
}
