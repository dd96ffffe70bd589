import { ALDEBARAN } from './aldebaran';
import { BATCH } from './batch';
import { DOT } from './dot';
import { FOREIGN_FORMATS } from './foreign';
import type { Format, SourceFile } from './format';
import { INTOHYLO } from './intohylo';
import { LIST } from './list';
import { LWB } from './lwb';
import { MCF } from './mcf';
import { MODEL_TEXT } from './model-text';
import { PROMELA } from './promela';
import { SMV } from './smv';

/**
 * The first that fits counts, so a format stands before those whose signs it may show too.
 * docs/reference/files.md lists them.
 */
const FORMATS: Format[] = [
  BATCH,
  ALDEBARAN,
  DOT,
  LWB,
  INTOHYLO,
  ...FOREIGN_FORMATS,
  PROMELA,
  SMV,
  MCF,
  MODEL_TEXT,
  LIST,
];

export function formatOf({ name, text }: SourceFile): Format | undefined {
  const named = FORMATS.find(({ extension }) => extension?.test(name));
  return named ?? FORMATS.find((format) => format.recognises(text));
}
