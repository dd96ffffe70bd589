import { expect, it } from 'vitest';
import { parsed } from '../../../testing/problems';
import { attemptAt, followAdvice, taskOn } from '../../../testing/strict';
import { readAnswers } from './answers';
import { strictView } from './view';

it.each([
  ['valid: [!p]K_a p', 'valid'],
  ['K_a p |= D_{a,b} p', 'valid'],
  ['E_{a,b} p |= C_{a,b} K_a true & K_b p', 'valid'],
  ['valid: D_{a,b} p -> K_a p', 'invalid'],
])('the hints finish %j', (problem, verdict) => {
  const entries = followAdvice(attemptAt(taskOn(problem)), 120);
  const { ending } = strictView(parsed(problem), taskOn(problem, { entries }));
  expect(ending).toMatchObject({ verdict, check: { outcome: 'passed' } });
});

it('knows a typed box of an agent who belongs to a group under a D', () => {
  const { board } = attemptAt(taskOn('K_a p |= D_{a,b} p'));
  const [answer] = readAnswers(board, '~M_a ~p');
  expect(answer.is(board.closure.goal[0])).toBe(true);
});
