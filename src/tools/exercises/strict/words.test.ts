import { expect, it } from 'vitest';
import { parsed } from '../../../testing/problems';
import { attemptAt, followAdvice, taskOn } from '../../../testing/strict';
import { strictView } from './view';

it.each([
  ['valid: p -> X Y p', 'valid'],
  ['p & X(~p & O p)', 'sat'],
  ['logic: LTLf\np & G(p -> X p)', 'unsat'],
  ['logic: LTLf\nX Y p', 'sat'],
])('the hints finish %j as %s', (problem, verdict) => {
  const entries = followAdvice(attemptAt(taskOn(problem)), 150);
  const { ending } = strictView(parsed(problem), taskOn(problem, { entries }));
  expect(ending).toMatchObject({ verdict, check: { outcome: 'passed' } });
});
