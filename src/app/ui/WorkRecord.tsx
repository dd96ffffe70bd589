import { type ReactNode, useState } from 'react';
import { counted } from './counted';
import { keyed } from './keyed';
import './practice.css';

const KINDS = {
  step: { symbol: '✓', word: 'Right', colour: 'sat' },
  mistake: { symbol: '✗', word: 'Mistake', colour: 'unsat' },
  hint: { symbol: '?', word: 'Hint', colour: 'undecided' },
  machine: { symbol: '»', word: 'By the machine', colour: 'muted' },
};

export interface RecordEntry {
  kind: keyof typeof KINDS;
  /** What the student did, in a line. */
  content: ReactNode;
}

interface Props {
  entries: RecordEntry[];
  /** How many entries the page shows the effect of. Fewer than all means that it is replaying. */
  position: number;
  onSeek(position: number): void;
}

/** “3 steps, 1 mistake, 0 hints”. */
export function tallyOf(entries: readonly Pick<RecordEntry, 'kind'>[]): string {
  const count = (wanted: RecordEntry['kind']) => counted(entries.filter(({ kind }) => kind === wanted).length, wanted);
  return [count('step'), count('mistake'), count('hint')].join(', ');
}

/** All that a student did, mistakes and hints included, with the controls to replay it. */
export function WorkRecord({ entries, position, onSeek }: Props) {
  const [showsAll, setShowsAll] = useState(true);
  const listed = keyed(entries).filter(([, { kind }]) => showsAll || kind === 'mistake' || kind === 'hint');
  const stepButton = (name: string, symbol: string, to: number) => {
    const isPossible = to >= 0 && to <= entries.length;
    return (
      <button type="button" aria-label={name} aria-disabled={!isPossible} onClick={() => isPossible && onSeek(to)}>
        {symbol}
      </button>
    );
  };
  return (
    <details className="work-record">
      <summary>
        Record <span className="muted">· {tallyOf(entries)}</span>
      </summary>
      <div className="work-replay">
        {stepButton('Earlier', '◂', position - 1)}
        <input
          type="range"
          aria-label="Replay"
          aria-valuetext={`entry ${position} of ${entries.length}`}
          min={0}
          max={entries.length}
          value={position}
          onChange={({ target }) => onSeek(target.valueAsNumber)}
        />
        {stepButton('Later', '▸', position + 1)}
      </div>
      <label>
        <input type="checkbox" checked={!showsAll} onChange={() => setShowsAll(!showsAll)} /> Only mistakes and hints
      </label>
      <ol aria-label="Record">
        {listed.map(([index, { kind, content }]) => (
          <li key={index} data-kind={kind}>
            <button type="button" aria-current={index + 1 === position} onClick={() => onSeek(index + 1)}>
              <b className={KINDS[kind].colour} role="img" aria-label={KINDS[kind].word}>
                {KINDS[kind].symbol}
              </b>
              <span>{content}</span>
            </button>
          </li>
        ))}
      </ol>
    </details>
  );
}
