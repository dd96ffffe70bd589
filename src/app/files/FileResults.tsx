import { useEffect, useState } from 'react';
import type { Outcome } from '../../worker/files';
import { counted } from '../ui/counted';
import { Modal } from '../ui/Modal';
import { type OpenFile, useFile } from './file-store';
import { filesWorker } from './opening';
import { ResultRow } from './ResultRow';

const PAGE = 100;

const WORDS: Record<Outcome['verdict'], string> = {
  sat: 'satisfiable',
  unsat: 'unsatisfiable',
  valid: 'valid',
  invalid: 'not valid',
  unknown: 'undecided',
  error: 'unreadable',
};

/** One at a time, from where it last stopped, so that each result shows as soon as it is known. */
async function decideInTurn(file: OpenFile, abandoned: AbortSignal): Promise<void> {
  for (const entry of file.entries.slice(useFile.getState().outcomes.length)) {
    const { value, failure = '' } = await filesWorker.ask((api) => api.outcomeOf(entry), abandoned);
    if (abandoned.aborted || useFile.getState().file !== file) return;
    const outcome = value ?? { verdict: 'unknown', logic: null, verified: false, remarks: [{ message: failure }] };
    useFile.setState(({ outcomes }) => ({ outcomes: [...outcomes, outcome] }));
  }
}

function summaryOf(outcomes: Outcome[], total: number): string {
  const counts = Object.entries(WORDS).flatMap(([name, word]) => {
    const count = outcomes.filter(({ verdict }) => verdict === name).length;
    return count > 0 ? `${count.toLocaleString('en')} ${word}` : [];
  });
  const rest = total - outcomes.length;
  return [...counts, ...(rest > 0 ? [`${rest.toLocaleString('en')} to go…`] : [])].join(', ');
}

/** Each problem of a file with its verdict. They are decided only while this is on show. */
export function FileResults({ file }: { file: OpenFile }) {
  const { name, title, entries, notes } = file;
  const outcomes = useFile((state) => state.outcomes);
  const chosen = useFile((state) => state.chosen);
  const [shown, setShown] = useState(PAGE);
  useEffect(() => {
    const life = new AbortController();
    void decideInTurn(file, life.signal);
    return () => life.abort();
  }, [file]);
  return (
    <Modal
      wide
      title={name}
      description={`Read as ${title}, with ${counted(entries.length, 'problem')}. Choose one to explore it.`}
      onClose={() => useFile.setState({ showsResults: false })}
    >
      {notes.length > 0 && (
        <p className="callout undecided" role="note">
          {notes.join(' ')}
        </p>
      )}
      <p className="file-summary" role="status" aria-label="Summary" aria-busy={outcomes.length < entries.length}>
        {summaryOf(outcomes, entries.length)}
      </p>
      <table className="file-results" aria-label="Results">
        <thead>
          <tr>
            <th>Line</th>
            <th>Problem</th>
            <th>Verdict</th>
          </tr>
        </thead>
        <tbody>
          {entries.slice(0, shown).map((entry, index) => (
            <ResultRow key={entry.at} file={file} index={index} outcome={outcomes[index]} isChosen={index === chosen} />
          ))}
        </tbody>
      </table>
      {shown < entries.length && (
        <button type="button" onClick={() => setShown(shown + PAGE)}>
          Show more
        </button>
      )}
    </Modal>
  );
}
