import { MAX_TEXT_LENGTH, mistake, NOWHERE, type Problem, Refusal } from '../../core/syntax';
import { type ReadModel, readModel } from '../models/text/read';
import type { ImportedModel } from './format';
import { LIST } from './list';
import { formatOf } from './table';
import { Vocabulary } from './vocabulary';

export interface AnyModel {
  read: ReadModel;
  /** Present if the text is in another tool's format. It is these lines that were read. */
  imported?: ImportedModel & { title: string };
}

const ADVICE = 'Give an Aldebaran (.aut) or DOT file, or write lines such as “s0: p” and “s0 -> s1”.';

/** Reads a model in any format. A text that reads as μscope's own lines is never taken for anything else. */
export async function readAnyModel(text: string, problem?: Problem): Promise<AnyModel> {
  const own = { read: readModel(text) };
  const format = own.read.ok || text.length > MAX_TEXT_LENGTH ? undefined : formatOf({ name: '', text });
  // Edges with a slip in them look like a list of implications.
  if (!format || format === LIST) return own;
  const { title } = format;
  try {
    if (format.kind !== 'model')
      throw mistake(NOWHERE, `This is ${title}, which μscope does not read as a model.`, ADVICE);
    if (!format.read) return own;
    const imported = { title, ...(await format.read(text, new Vocabulary(problem))) };
    const read = readModel(imported.text);
    // A refusal's place would be one in the lines, which the user has not seen.
    return read.ok ? { read, imported } : { read: { ok: false, refusal: { ...read.refusal, span: NOWHERE } } };
  } catch (error) {
    if (error instanceof Refusal) return { read: { ok: false, refusal: error.diagnostic } };
    throw error;
  }
}
