import { expect, test } from 'vitest';
import { decide } from '../../core/run';
import { markAnswer, questionsOf, readSheet, vetSheet } from '../sheets';
import { hashOf } from '../stored/hash';
import { practiceSheet } from '.';
import { Dice } from './dice';
import { drillsFor, fenced } from './drills';
import { TOPICS } from './topics';

const CHOICES = Object.entries(TOPICS).flatMap(([logic, { kinds }]) => kinds.map((kind) => ({ logic, kind })));

const questionsIn = (request) => questionsOf(readSheet(practiceSheet({ seed: 'a', set: 1, ...request })));

test.each(CHOICES)('$logic has a sound question of the kind $kind', async ({ logic, kind }) => {
  const [{ problem, commands }] = drillsFor(new Dice(logic + kind), logic, kind, 1);
  const sheet = readSheet(['## A', fenced(problem), ...commands].join('\n'));
  expect(sheet.pages[0].question.kind).toBe(kind);
  expect(await vetSheet(sheet)).toEqual([]);
});

test('a seed gives the same questions as when its link was made, and each set others', () => {
  const [first, second] = [1, 2].map((set) => practiceSheet({ logic: 'S4', kind: 'valid', seed: 'a', set }));
  expect(hashOf(first)).toBe('afdf58d');
  const problems = (first + second).match(/^valid: .*/gm);
  expect(new Set(problems).size).toBe(10);
  const verdicts = problems.map((problem) => decide(`logic: S4\n${problem}`).verdict);
  expect(new Set(verdicts)).toEqual(new Set(['valid', 'invalid']));
});

test.each([
  ['KT', 'states', (question) => question.states],
  ['LTL', 'traces', (question) => [...question.traces.keys()]],
])('in %s, neither none nor all of the %s are right', async (logic, kind, all) => {
  for (const { question } of questionsIn({ logic, kind }))
    for (const chosen of [[], all(question)])
      expect((await markAnswer(question, { kind, chosen })).status).toBe('wrong');
});

test('a formula copied back earns nothing', async () => {
  for (const { question } of questionsIn({ logic: 'CTL', kind: 'formula' })) {
    const formula = question.problem.split('sat: ')[1];
    expect((await markAnswer(question, { kind: 'formula', formula })).status).toBe('wrong');
  }
});
