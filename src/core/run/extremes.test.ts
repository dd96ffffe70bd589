import { expect, it } from 'vitest';
import { solved } from '../../testing/problems';
import { sceneOf } from '../../testing/scenes';
import { inspect, Moment, modelViewOf, narrate, readingOf } from '../../views';
import { decide } from './decide';

const listed = (count, item, separator) => Array.from({ length: count }, (_, index) => item(index)).join(separator);
const chain = listed(61, (index) => `p${index}`, ' <-> ');

it.each([
  ['9,000 diamonds', `${'<>'.repeat(9000)}p`, 'sat'],
  ['9,000 boxes against as many diamonds', `${'[]'.repeat(9000)}(p & q) & ${'<>'.repeat(9000)}~p`, 'unsat'],
  ['9,000 binders', `${listed(9000, (index) => `mu Z${index}.`, ' ')} p | <>Z0`, 'sat'],
  ['20,000 conjuncts', listed(20_000, (index) => `p${index}`, ' & '), 'sat'],
  ['5,000 successors', listed(5000, (index) => `<>p${index}`, ' & '), 'sat'],
  ['a chain of 60 biconditionals', chain, 'sat'],
])('%s are solved by both engines, verified, and can be shown', (_, text, verdict) => {
  expect(decide(text, { engine: 'fast' })).toMatchObject({ verdict, verified: true });
  const run = solved(text);
  const moment = new Moment(run, run.length);
  const shown = [
    readingOf(run.setup),
    narrate(moment),
    inspect(moment, 0),
    sceneOf(moment),
    verdict === 'sat' && modelViewOf(run),
  ];
  expect(run.verdict).toBe(verdict);
  expect(JSON.stringify(shown).length).toBeLessThan(500_000);
});

it('a chain of 60 biconditionals is equivalent to itself', () => {
  expect(decide(`valid: (${chain}) <-> (${chain})`, { engine: 'fast' })).toMatchObject({
    verdict: 'valid',
    verified: true,
  });
});

it('a model whose frame implies too many edges leaves the verdict unchecked, and says so', () => {
  const result = decide(`logic: K4\n${'<>'.repeat(1600)}p`, { engine: 'fast' });
  expect(result).toMatchObject({
    verdict: 'sat',
    verified: false,
    reason: expect.stringMatching(/more than 1,000,000/),
  });
});
