/** A problem is put together from pieces of its file, so that a mistake in it can be shown in the file. */
import type { Span } from '../../core/syntax';
import { LineIndex, type Position } from './line-index';

export interface Piece {
  text: string;
  /** Its offset in the file. */
  at: number;
  /** Otherwise a reader wrote it, and all of it stands for the one place `at`. */
  isCopy: boolean;
}

export const copied = (text: string, { from, to }: Span): Piece => ({
  text: text.slice(from, to),
  at: from,
  isCopy: true,
});

export const written = (text: string, at: number): Piece => ({ text, at, isCopy: false });

export const joined = (pieces: Piece[]): { problem: string; pieces: Piece[] } => ({
  problem: pieces.map(({ text }) => text).join(''),
  pieces,
});

/** Where a place in the joined text lies in the file. */
export function offsetInFile(pieces: Piece[], position: Position): number {
  let rest = new LineIndex(joined(pieces).problem).offsetOf(position);
  for (const [index, { text, at, isCopy }] of pieces.entries()) {
    if (rest < text.length || index === pieces.length - 1) return at + (isCopy ? Math.min(rest, text.length) : 0);
    rest -= text.length;
  }
  return 0;
}

export const spanOf = ({ index, 0: found }: RegExpExecArray): Span => ({ from: index, to: index + found.length });

/** Without the white space at its two ends. */
export function trimmed(text: string, { from, to }: Span): Span {
  const inner = text.slice(from, to);
  const start = to - inner.trimStart().length;
  return { from: start, to: start + inner.trim().length };
}

/** Spaces in place of each match of a global pattern, so that all else keeps its offset and its line. */
export const blanked = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (found) => found.replace(/[^\n]/g, ' '));

/** The lines that are not empty, without their line ends. */
export const linesIn = (text: string): Span[] => Array.from(text.matchAll(/[^\n]+/g), spanOf);

/** A stretch of blanked text, without the gaps that its comments left at the ends of lines. */
export function copiedLines(text: string, { from, to }: Span): Piece[] {
  const pieces = linesIn(text.slice(from, to)).flatMap((line) => {
    const start = from + line.from;
    const end = start + text.slice(start, from + line.to).trimEnd().length;
    return end > start ? [copied(text, { from: start, to: end }), written('\n', end)] : [];
  });
  return pieces.slice(0, -1);
}

/** The pieces with some stretches of their joined text replaced. The changes are in order, and do not overlap. */
export function replacedIn(pieces: Piece[], changes: (Span & { text: string })[]): Piece[] {
  const result: Piece[] = [];
  let [start, done, next] = [0, 0, 0];
  for (const { text, at, isCopy } of pieces) {
    const placeOf = (offset: number) => (isCopy ? at + offset - start : at);
    const keepUpTo = (to: number) => {
      if (to > done) result.push({ text: text.slice(done - start, to - start), at: placeOf(done), isCopy });
      done = Math.max(done, to);
    };
    for (; next < changes.length && changes[next].from < start + text.length; next++) {
      keepUpTo(changes[next].from);
      result.push(written(changes[next].text, placeOf(done)));
      done = changes[next].to;
    }
    keepUpTo(start + text.length);
    start += text.length;
  }
  return result;
}
