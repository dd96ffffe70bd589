import { expect, it } from 'vitest';
import { parseProblem } from '../../core/reader';
import { offersAfter } from './completions';

const labels = (before, topic = 'modal', isAsked = false) =>
  offersAfter(before, topic, isAsked).offers.map(({ label }) => label);

it('completes logics, directives, commands, and the operators of the topic', () => {
  expect(labels('logic: s')).toEqual(['S4', 'S5', 'S4.1', 'S4.2', 'S4.3', 'subprob', 'SystemS']);
  expect(['S4', 'S4.', 'S4.2'].map((name) => labels(`logic: ${name}`))).toEqual([[], ['S4.1', 'S4.2', 'S4.3'], []]);
  expect(labels('logic: K * pro')).toEqual(['prob']);
  expect(labels('va')).toEqual(['valid:']);
  expect(labels('p & \\sq')).toEqual(['\\sqcap', '\\sqcup', '\\sqsubseteq']);
  expect([labels('p & al', 'linear time'), labels('p & al'), labels('p & di')]).toEqual([['always'], [], ['diamond']]);
});

it('stays away from atoms, comments, quotes and finished names, unless it is asked', () => {
  expect(['p & d', 'p & va', 'p // di', '"the di', 'logic: S5'].flatMap((before) => labels(before))).toEqual([]);
  expect(labels('p & ', 'modal', true)).toContain('box');
});

it('offers only logics that can be named', () => {
  const refused = labels('logic: ').filter((name) => !parseProblem(`logic: ${name}\np`).ok);
  expect([labels('logic: ').length > 30, refused]).toEqual([true, []]);
});
