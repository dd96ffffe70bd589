import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import * as v from 'valibot';
import { decodeFile } from '../core/run';
import { FAMILIES, verdictOf } from '../tools/families';

const Line = v.object({
  id: v.string(),
  problem: v.string(),
  expect: v.optional(v.picklist(['sat', 'unsat', 'valid', 'invalid', 'error'])),
  peer: v.optional(v.object({ name: v.string(), seconds: v.pipe(v.number(), v.minValue(0)), solved: v.boolean() })),
});

/** The text is made on demand, since a family's largest sizes are seldom reached. */
export type Case = Omit<v.InferOutput<typeof Line>, 'problem'> & { problem(): string };

export interface Series {
  /** Missing for a generated family, whose cases grow harder. */
  file?: string;
  cases: Case[];
}

export const familyOf = (id: string): string => id.split('/')[0];

export const generatedSeries = (): Series[] =>
  FAMILIES.map((family) => ({
    cases: family.sizes.map((size) => ({
      id: `${family.name}/${size}`,
      problem: () => family.problem(size),
      expect: verdictOf(family, size),
    })),
  }));

function caseOf(text: string, place: string): Case {
  try {
    const line = v.parse(Line, JSON.parse(text));
    return { ...line, problem: () => line.problem };
  } catch (error) {
    const cause = v.isValiError(error) ? `has no valid "${v.getDotPath(error.issues[0]) ?? 'id'}"` : 'is not JSON';
    throw new Error(`${place} ${cause}. Write it like {"id": "family/1", "problem": "[]p", "expect": "sat"}.`);
  }
}

/** Throws if the file cannot be read, or a line is malformed. */
export function seriesIn(path: string): Series {
  const lines = decodeFile(readFileSync(path)).split('\n');
  const cases = lines.flatMap((line, index) => (line.trim() ? [caseOf(line, `Line ${index + 1} of ${path}`)] : []));
  return { file: basename(path), cases };
}

export const matching = (series: Series, pattern: RegExp): Series => ({
  ...series,
  cases: series.cases.filter(({ id }) => pattern.test(id) || pattern.test(familyOf(id))),
});
