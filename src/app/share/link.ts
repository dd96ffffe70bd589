import * as v from 'valibot';
import { MAX_TEXT_LENGTH } from '../../core/syntax';
import { compress, decompress } from '../../tools/stored/compression';
import { hashOf } from '../../tools/stored/hash';
import type { Move } from '../../worker/protocol';
import { readPractice } from '../practice/link';
import { openedHandIn } from './hand-in';
import { MoveV1 } from './moves';
import {
  hasLaterSearch,
  parseJson,
  type Recovered,
  SettingsV1,
  type Snapshot,
  snapshotOfProblem,
  withoutLaterRun,
} from './snapshot';
import { withoutCopy } from './work';

/** Raw deflate has no checksum, and a changed character can inflate to other valid text. */
const checksum = (text: string): string => `end ${hashOf(text)}`;

/** One JSON value on each line, the most precious first, so that a link that is cut off keeps its beginning. */
export function shareFragment({ problem, method, position, view, work, moves }: Snapshot): string {
  const chosenView = Object.fromEntries(
    Object.entries(view).filter(([, value]) => value !== false && String(value) !== ''),
  );
  const body = [problem, { method, position, view: chosenView, work: withoutCopy(work) }, ...moves]
    .map((line) => `${JSON.stringify(line)}\n`)
    .join('');
  return `#v1=${compress(body + checksum(body))}`;
}

export const pageAddress = (): string => location.href.replace(/[?#].*$/s, '');

export const problemFragment = (problem: string): string =>
  `#problem=${encodeURIComponent(problem.replace(/\p{Surrogate}/gu, '\ufffd')).replace(/[()!*'~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)}`;

/** A JSON string that may have lost its end, even in the middle of an escape. */
const beginningOf = (line: string) =>
  parseJson(v.string(), line) ??
  parseJson(v.string(), `${line}"`) ??
  parseJson(v.string(), `${line.replace(/\\[^\\]*$/, '')}"`);

function readShared(data: string): Recovered {
  const text = decompress(data, MAX_TEXT_LENGTH);
  if (text === undefined)
    return {
      damage: 'This link holds more than 4 MB, which is the limit, so it was not opened. Ask for the run as a file.',
    };
  const lines = text.split('\n');
  const problem = beginningOf(lines[0]);
  const advice = 'Ask for the link again, and copy all of it.';
  if (!problem && lines.length === 1)
    return { damage: `This link is damaged or cut off, and nothing could be recovered. ${advice}` };
  if (hasLaterSearch(lines[1] ?? '')) return withoutLaterRun(problem ?? '');
  const settings = parseJson(SettingsV1, lines[1] ?? '');
  const moves: Move[] = [];
  for (const line of settings ? lines.slice(2) : []) {
    const move = parseJson(MoveV1, line);
    if (!move) break;
    moves.push(move);
  }
  const snapshot = { ...snapshotOfProblem(problem ?? ''), ...settings, moves };
  const lastLine = lines[lines.length - 1];
  if (moves.length === lines.length - 3 && lastLine === checksum(text.slice(0, -lastLine.length))) return { snapshot };
  const steps = moves.reduce((sum, move) => sum + (move.kind === 'auto' ? move.steps : 1), 0);
  const saved = lines.length === 1 ? 'the beginning of the problem' : `the problem and ${steps} of its steps`;
  return {
    snapshot,
    damage: `This link is damaged or cut off. What could be recovered is shown: ${saved}, which may not be as sent. ${advice}`,
  };
}

function readProblem(encoded: string): Recovered {
  try {
    return { snapshot: snapshotOfProblem(decodeURIComponent(encoded)) };
  } catch {
    const bytesOf = (escapes: string) =>
      Uint8Array.from(escapes.slice(1).split('%'), (hex) => Number.parseInt(hex, 16));
    const problem = encoded.replace(/(%[\da-f]{2})+/gi, (escapes) => new TextDecoder().decode(bytesOf(escapes)));
    return {
      snapshot: snapshotOfProblem(problem),
      damage:
        'This link is damaged or cut off: it has a broken % code. Check the problem, which is shown as far as it could be read.',
    };
  }
}

/** Reads the part of an address from its `#` on. Nothing, and no damage, if there is none. */
export function readFragment(fragment: string): Recovered {
  const [, key, value] = /^#([^=]*)=?(.*)$/s.exec(fragment) ?? [];
  if (!key) return {};
  if (key === 'problem') return readProblem(value);
  if (key.startsWith('handin')) return openedHandIn(fragment);
  if (key === 'practice') return readPractice(value);
  if (key === 'v1') return readShared(value);
  if (/^v\d+$/.test(key))
    return { damage: 'This link was made by a later version of μscope. Open it on the site that it came from.' };
  return {
    damage:
      'This link is damaged or cut off: it should go on with #v1= or #problem=. Ask for the link again, and copy all of it.',
  };
}
