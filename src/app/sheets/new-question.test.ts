import { expect, test } from 'vitest';
import { QUESTION_KINDS, readSheet, vetSheet } from '../../tools/sheets';
import { questionPage } from './new-question';

const PROBLEMS = { traces: 'p U q', states: 'K_a p & M_b q' };

test.each(QUESTION_KINDS)('a problem becomes a sound question of the kind %s', async (kind) => {
  const sheet = readSheet(questionPage(kind, PROBLEMS[kind] ?? '// A comment\n[]p -> <>q').page);
  expect(sheet.pages[0].question).toMatchObject({ kind, points: 2 });
  expect(sheet.pages[0].problem).not.toContain('comment');
  expect(await vetSheet(sheet)).toEqual([]);
});

test('a problem that cannot be that question is refused, with the reason', () => {
  expect(questionPage('tree', 'AG p').refusal).toContain('tableau');
  expect(questionPage('valid', 'p &').refusal).toContain('cannot be read');
});
