import { expect, it } from 'vitest';
import { parseProblem } from '../core/reader';
import { hasKeptQuote } from './quoting';

it.each([
  ["-e 'p'", ['check', '-e', "'p'"]],
  ["-e 'p & q'", ['check', '-e', "'p"]],
  ["-e 'valid: AG p -> EF p'", ['check', '-e', "'valid:", 'AG', 'p', '-', "p'"]],
  ["-e p -e 'AF q'", ['check', '-e', 'p', '-e', "'AF", "q'"]],
  ["-e'AF q'", ['export', 'model', "-e'AF", "q'"]],
  ["--expression 'AF q'", ['eval', 'model.txt', '--expression', "'AF", "q'"]],
  ["--expression='AF q'", ['check', "--expression='AF", "q'"]],
])('what cmd.exe makes of %s is noticed', (_, args) => {
  expect(hasKeptQuote(args)).toBe(true);
});

it.each([
  ['a prime', ['check', '-e', "p & p'"]],
  ['a quoted atom', ['check', '-e', `"'a'" & p`]],
  ['a file whose name begins with a quote', ['check', "'24 exam.txt"]],
  ['files after --', ['check', '--', '-e', "'24 exam.txt"]],
  ['a missing problem', ['check', '-e']],
])('%s is left alone', (_, args) => {
  expect(hasKeptQuote(args)).toBe(false);
});

it.each(["'p", "'p'", "'AG p'", "'<a>p"])('%s is no problem, so the message takes none away', (text) => {
  expect(parseProblem(text).ok).toBe(false);
});
