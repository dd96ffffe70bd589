import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZ_TIMEOUT, fuzz, mutantsOf } from '../../testing/fuzzing';
import { answersIn } from '../questions/answers';
import { readFragment, shareFragment } from '../share/link';
import { parseJson } from '../share/snapshot';
import { CopyV1, snapshotOfCopy } from './copies';
import { readLesson } from './format';
import { latestOf, pagesOf } from './pages';

// The sample was made by the page itself. It stands for what users have stored: never regenerate it.
const { fragment, storage } = JSON.parse(
  readFileSync(new URL('../../testing/samples/kept-work-v1.json', import.meta.url), 'utf8'),
);
const [, STORED] = Object.entries(storage).find(([key]) => key.startsWith('muscope.work.'));
const fromStorage = () => snapshotOfCopy(parseJson(CopyV1, STORED));

test.each([
  ['storage', fromStorage],
  ['a link', () => readFragment(fragment).snapshot],
])('work on a sheet comes back whole from %s', (_, opened) => {
  const snapshot = opened();
  const { source, student, page } = snapshot.work.lesson;
  expect([student, page]).toEqual(['Student One', 5]);
  expect(answersIn(readLesson(source.text), pagesOf(snapshot))).toMatchObject([
    { claim: 'invalid', moves: [{ kind: 'open' }], model: 's: p\nt: p\ns -> s, t\nt -> t, u' },
    null,
    { chosen: ['s'] },
    { formula: '<>(p & ~q)' },
    { chosen: [1] },
    null,
  ]);
});

test('a link does not name the stored copy, so it cannot be taken for it', () => {
  expect(fromStorage().work.lesson.copy).toBeDefined();
  expect(readFragment(shareFragment(fromStorage())).snapshot.work.lesson.copy).toBeUndefined();
});

test('of two tabs’ work, each page is taken at its latest', () => {
  const version = (page, edition, problem) => ({ page, problem, work: { edition } });
  const merged = latestOf(version(1, 1, 'old'), version(0, 3, 'new'), version(0, 2, 'old'), version(1, 2, 'new'));
  expect(merged).toEqual([version(0, 3, 'new'), version(1, 2, 'new')]);
});

test('any stored text is ignored, or opens at a page', FUZZ_TIMEOUT, () => {
  fuzz(mutantsOf(fc.constant(STORED), ['null', '[]', '9', '"page":1,']), (text) => {
    const copy = parseJson(CopyV1, text);
    if (copy) expect(pagesOf(snapshotOfCopy(copy)).length).toBeGreaterThan(0);
  });
});
