import { readFileSync } from 'node:fs';
import { parseProblem } from '../core/reader';
import { DEFAULT_METHOD } from '../core/run/method';
import { Run } from '../core/run/run';
import { setUp } from '../core/run/setup';

export function parsed(text) {
  const result = parseProblem(text);
  if (!result.ok) throw new Error(`${result.refusal.cause} in ${text}`);
  return result.problem;
}

export const started = (text, method = {}) => new Run(setUp(parsed(text), { ...DEFAULT_METHOD, ...method }));

export function solved(text, method = {}) {
  const run = started(text, method);
  while (run.step());
  return run;
}

export const casesIn = (file) =>
  readFileSync(new URL(`cases/${file}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
