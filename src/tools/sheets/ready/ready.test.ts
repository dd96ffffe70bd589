import { describe, expect, it } from 'vitest';
import { claiming, entriesFor, READY_SHEETS, readyText, sheetOf, treeMovesFor } from '../../../testing/sheets';
import { markAnswer, questionsOf, studentsCopy, vetSheet } from '..';

const chosen =
  (...ids) =>
  ({ kind }) => ({ kind, chosen: ids });
const formula = (text) => () => ({ kind: 'formula', formula: text });
const model = (text) => () => ({ kind: 'model', model: text });
const refuted = (text) => () => claiming('invalid', { model: text });
const proved = ({ problem }) => claiming('valid', { moves: treeMovesFor(problem) });

const ANSWERS = {
  modal: [
    chosen('s1', 's3'),
    formula('[]p & [](~q | []r)'),
    model('a:\nb: p\na -> a, b'),
    refuted('a: p\nb: q\na -> a, b'),
    proved,
    chosen('KT', 'S4', 'S5'),
    ({ problem }) => ({ kind: 'tree', moves: treeMovesFor(problem) }),
  ],
  temporal: [
    chosen(0, 1, 3, 4),
    formula('~F (alarm & ~(alarm U reset))'),
    formula('~(true U ~(true U p))'),
    chosen('idle', 'busy'),
    refuted('a:\nb: p\na -> a, b\nb -> b'),
    (question) => ({ kind: 'tableau', entries: entriesFor(question) }),
  ],
  epistemic: [
    chosen('s1'),
    formula('M_b ~p & K_b (M_a p -> K_a p)'),
    model('s: p\nt: p\nu:\nagent a: {s, t} {u}\nagent b: {s} {t, u}'),
    proved,
    refuted('s: p\nt:\nagent a: {s, t}'),
    chosen('KT', 'S4', 'S5'),
  ],
};

describe.each(READY_SHEETS)('the ready sheet on %s logic', (name) => {
  const sheet = sheetOf(readyText(name));

  it('has a right answer to every question, and 20 points in all', async () => {
    const marks = [];
    for (const { number, question } of questionsOf(sheet))
      marks.push(await markAnswer(question, ANSWERS[name][number - 1](question)));
    expect(marks.filter(({ status }) => status !== 'right')).toEqual([]);
    expect(marks.reduce((sum, { points }) => sum + points, 0)).toBe(20);
  });

  it('gets no warning, and has the identity of its students’ copy', async () => {
    expect(await vetSheet(sheet)).toEqual([]);
    expect(sheetOf(studentsCopy(readyText(name)).text).id).toBe(sheet.id);
  });
});
