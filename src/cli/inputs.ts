import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { type Diagnostic, decodeFile, errorResult, type Result } from '../core/run';
import type { LineIndex, Piece, SourceFile } from '../tools/files';

/** A problem to decide, or the result that stands in its place. */
export type Input = {
  id: unknown;
  /** What its file calls it. */
  name?: string;
  /** What its file as a whole asks one to know. */
  notes?: string[];
  /** Present if its places are given in this file, and not in its own text. */
  origin?: { file: string; lines: LineIndex; pieces?: Piece[] };
} & ({ problem: string } | { fault: Result });

/** A file's text, or why there is none. */
export async function sourceOf(name: string): Promise<SourceFile | { fault: string }> {
  try {
    return { name, text: decodeFile(await (name === '-' ? buffer(process.stdin) : readFile(name))) };
  } catch (error) {
    return { fault: `Cannot read the file (${error instanceof Error ? error.message : error}). Check its name.` };
  }
}

function faultOf({ severity, span, cause, suggestion }: Diagnostic, lines: LineIndex): Result {
  const { line, column } = lines.positionOf(span.from);
  const result = errorResult(`${cause} ${suggestion}`, line, column);
  return severity === 'unbuilt'
    ? { ...result, verdict: 'unknown', message: undefined, reason: result.message }
    : result;
}

/** The problems of a file, in whichever format it is. */
export async function inputsIn(file: SourceFile): Promise<Input[]> {
  // The readers bring the parser with them, which a problem after -e needs only in the solver's thread.
  const { contentsOf, LineIndex } = await import('../tools/files');
  const contents = contentsOf(file);
  if (contents.kind === 'problem') return [{ id: file.name, problem: file.text }];
  if (contents.kind === 'model') {
    const advice = `To check a formula on it: muscope eval ${file.name} -e '<>true'`;
    return [{ id: file.name, fault: errorResult(`This is ${contents.title}, not a problem. ${advice}`) }];
  }
  const lines = new LineIndex(file.text);
  const origin = { file: file.name, lines };
  if (contents.kind === 'refused') {
    const hasPlace = contents.refusal.span.to > 0;
    return [{ id: file.name, origin: hasPlace ? origin : undefined, fault: faultOf(contents.refusal, lines) }];
  }
  const notes = contents.notes.length > 0 ? contents.notes : undefined;
  return contents.entries.map((entry): Input => {
    const { at, name, id = `${file.name}:${lines.lineOf(at)}` } = entry;
    if ('refusal' in entry) return { id, name, notes, origin, fault: faultOf(entry.refusal, lines) };
    const { problem, pieces } = entry;
    return { id, name, notes, problem, origin: pieces && { ...origin, pieces } };
  });
}

export async function inputsOf(name: string): Promise<Input[]> {
  const source = await sourceOf(name);
  return 'fault' in source ? [{ id: name, fault: errorResult(source.fault) }] : inputsIn(source);
}
