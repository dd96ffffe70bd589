import { parseProblem } from '../../core/reader';
import { type Diagnostic, mistake, NOWHERE, Refusal } from '../../core/syntax';
import { BATCH } from './batch';
import type { Problems, SourceFile } from './format';
import { formatOf } from './table';

export type Contents =
  /** The whole text is one problem, sound or not. */
  | { kind: 'problem' }
  | ({ kind: 'problems'; title: string } & Problems)
  | { kind: 'model'; title: string }
  | { kind: 'refused'; refusal: Diagnostic };

export const isJsonLines = (name: string): boolean => /\.jsonl$/i.test(name);

/** What a file holds. A text that reads as one problem is one, whatever else it looks like, so it keeps its verdict. */
export function contentsOf(file: SourceFile): Contents {
  const format = isJsonLines(file.name) ? BATCH : formatOf(file);
  if (!format || (!isJsonLines(file.name) && parseProblem(file.text).ok)) return { kind: 'problem' };
  try {
    if (format.kind === 'foreign')
      throw mistake(NOWHERE, `This is ${format.title}, which μscope does not read as a problem.`, format.advice);
    const { kind, title } = format;
    return kind === 'model' ? { kind, title } : { kind, title, ...format.read(file) };
  } catch (error) {
    if (error instanceof Refusal) return { kind: 'refused', refusal: error.diagnostic };
    throw error;
  }
}
