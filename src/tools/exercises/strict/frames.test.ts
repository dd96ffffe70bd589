import { expect, it } from 'vitest';
import { attemptAt, followAdvice, taskOn } from '../../../testing/strict';
import { readAnswers } from './answers';
import { endingOf } from './ending';

it.each([
  'logic: Grz\nvalid: []<>p -> <>[]p',
  'logic: S4.1\nvalid: []<>p -> <>[]p',
  'logic: S4.2\nvalid: <>(q & []p) -> []<>p',
  'logic: S4.3\nvalid: []([]p -> q) | []([]q -> p)',
])('the hints lead to a checked proof of %j', (problem) => {
  const attempt = attemptAt(taskOn(problem));
  followAdvice(attempt, 200);
  expect(endingOf(attempt.board)).toMatchObject({ verdict: 'valid', check: { outcome: 'passed' } });
});

it('takes a typed prime for the diamond of later states, and only for that', () => {
  const { board } = attemptAt(taskOn('logic: Grz\nsat: <>(p & q)'));
  const meant = (typed) =>
    [...board.closure.formulas.keys()].filter(readAnswers(board, typed)[0].is).map((id) => board.text(id));
  expect(meant("<>'(p & q)")).toEqual(['◇′(p ∧ q)']);
  expect(meant("[]~<>'(p & q)")).toEqual(['□¬◇′(p ∧ q)']);
  expect(meant('<>(p & q)')).toEqual(['◇(p ∧ q)']);
});
