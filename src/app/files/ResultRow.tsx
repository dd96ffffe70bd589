import { memo, useMemo } from 'react';
import { positionOf } from '../../core/syntax';
import type { Outcome } from '../../worker/files';
import { ANSWERS } from '../editor/answers';
import { keyed } from '../ui/keyed';
import type { OpenFile } from './file-store';
import { openEntry } from './opening';

const LONGEST = 200;
const MOST_REMARKS = 3;

const HEADLINES = {
  ...ANSWERS,
  unknown: { headline: '? Undecided', tone: 'undecided' },
  error: { headline: '! Unreadable', tone: 'unsat' },
};

/** On one line, without its comments. */
function shortened(text: string): string {
  const start = text.slice(0, 100 * LONGEST).replace(/^(?:\/\/|%).*/gm, '');
  const line = start.trim().replace(/\s+/g, ' ');
  return line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line;
}

interface Props {
  file: OpenFile;
  index: number;
  outcome?: Outcome;
  isChosen: boolean;
}

export const ResultRow = memo(({ file, index, outcome, isChosen }: Props) => {
  const entry = file.entries[index];
  const line = useMemo(() => positionOf(file.text, entry.at).line, [file, entry]);
  const name = entry.name ?? (typeof entry.id === 'string' ? entry.id : JSON.stringify(entry.id));
  const isDecided = outcome?.verdict !== 'unknown' && outcome?.verdict !== 'error';
  return (
    <tr aria-current={isChosen || undefined}>
      <td className="muted">{line}</td>
      <td>
        {name && <b>{shortened(name)} </b>}
        {'problem' in entry ? (
          <button type="button" className="link" onClick={() => openEntry(file, index)}>
            <code>{shortened(entry.problem.slice(entry.sharedLength)) || '(empty)'}</code>
          </button>
        ) : (
          <code>{shortened(file.text.slice(entry.at, entry.at + LONGEST + 1).split('\n')[0])}</code>
        )}
        {keyed(outcome?.remarks.slice(0, MOST_REMARKS) ?? []).map(([key, { message, at }]) => {
          const place = at === undefined ? undefined : positionOf(file.text, at);
          return (
            <p key={key}>
              {place && `Line ${place.line}, column ${place.column}: `}
              {message}
            </p>
          );
        })}
      </td>
      <td>
        {outcome ? (
          <b className={HEADLINES[outcome.verdict].tone}>{HEADLINES[outcome.verdict].headline}</b>
        ) : (
          <span className="muted">…</span>
        )}{' '}
        {outcome && isDecided && (
          <span className="muted">
            {outcome.logic}, {outcome.verified ? 'verified' : 'unchecked'}
          </span>
        )}
      </td>
    </tr>
  );
});
