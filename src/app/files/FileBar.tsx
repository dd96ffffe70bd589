import { useProblem } from '../state/problem-store';
import { FileResults } from './FileResults';
import { type OpenFile, setFile, useFile } from './file-store';
import { openEntry } from './opening';
import './files.css';

/** Says which problem of the file is in the editor and what its verdict means, and leads to the others. */
export default function FileBar({ file }: { file: OpenFile }) {
  const { name, entries, notes } = file;
  const chosen = useFile((state) => state.chosen);
  const showsResults = useFile((state) => state.showsResults);
  const entry = chosen === undefined ? undefined : entries[chosen];
  const isShown = useProblem(({ text }) => entry !== undefined && 'problem' in entry && entry.problem === text);
  const place = chosen ?? -1;
  const earlier = entries.findLastIndex((other, index) => index < place && 'problem' in other);
  const later = entries.findIndex((other, index) => index > place && 'problem' in other);
  const turn = (label: string, symbol: string, index: number) => (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-disabled={index < 0}
      onClick={() => index >= 0 && openEntry(file, index)}
    >
      {symbol}
    </button>
  );
  return (
    <section className="file-bar" aria-label="Open file">
      <p className="file-bar-name">
        <b>{name}</b>
        {isShown && entries.length > 1 && ` · ${place + 1} of ${entries.length.toLocaleString('en')}`}
        {isShown && entry?.name && entry.name !== String(place + 1) && ` · ${entry.name}`}
      </p>
      <p className="file-bar-note muted">{notes.join(' ')}</p>
      <div className="file-bar-buttons">
        {entries.length > 1 && (
          <>
            {turn('Previous problem', '‹', earlier)}
            {turn('Next problem', '›', later)}
            <button type="button" aria-haspopup="dialog" onClick={() => useFile.setState({ showsResults: true })}>
              All results
            </button>
          </>
        )}
        <button type="button" className="quiet" aria-label="Close the file" onClick={() => setFile(undefined)}>
          ✕
        </button>
      </div>
      {showsResults && <FileResults file={file} />}
    </section>
  );
}
