import { describe, expect, it } from 'vitest';
import { parsed } from '../../../testing/problems';
import { decide } from '../../run';
import { toEnd } from '../../syntax';
import { checkModel, checkRefutation } from '..';

const certificateOf = (text) => structuredClone(decide(text, { certificate: true }).certificate);

describe('the refutation checker', () => {
  it.each([
    'logic: graded\n<1>(p & q) & [1](~p & r)',
    'logic: prob\nP>1/2 (p & q) & P>=1/2 (~p & r)',
    'logic: coalition\n[{1}](p & q) & [{2}]~p',
    'logic: coalition\nagents: a, b, c\n<{a}; b: {m, n}>(p & q) & [{}; b: {m}]~p & [{}; b: {n}]~p',
    'logic: E\n[](p & q) & ~[](q & p)',
    'logic: M\n[]p & <>(~p & q)',
    'logic: CK\n((p & q) ~> r) & ~((q & p) ~> (r | s))',
    'logic: CKCM\n(p ~> q) & (p ~> r) & ~((p & q) ~> r)',
    'logic: SystemS\n(p ~> r) & (q ~> r) & ~((p | q) ~> r)',
    'logic: K + prob\nchoice(false, P>1 p)',
  ])('accepts the refutation of %j, but not with the successors of a modal step left out', (text) => {
    const { refutation } = certificateOf(text);
    expect(toEnd(checkRefutation(parsed(text), refutation)).outcome).toBe('passed');
    Object.assign(
      refutation.nodes.find(({ rule, children }) => rule === 'one-step' && children.length > 0),
      { successors: [], children: [] },
    );
    expect(toEnd(checkRefutation(parsed(text), refutation))).toMatchObject({
      outcome: 'failed',
      reason: expect.stringContaining('can be met'),
    });
  });

  it.each([
    ['prob', 'subprob', 'P<1/2 p & P<=1/2 ~p'],
    ['MD', 'M', '<>false'],
    ['K', 'M', '[]p & []q & <>(~p | ~q)'],
    ['CKID', 'CK', '~(p ~> p)'],
    ['CKCEM', 'CK', '~(p ~> q) & ~(p ~> ~q)'],
    ['CKCM', 'CK', '(p ~> q) & (p ~> r) & ~((p & q) ~> r)'],
    ['SystemS', 'CKCM', '(p ~> r) & (q ~> r) & ~((p | q) ~> r)'],
  ])(
    'rejects a refutation in %s for %s, and the model checker a model the other way round',
    (stronger, weaker, formula) => {
      const [strong, weak] = [stronger, weaker].map((logic) => `logic: ${logic}\n${formula}`);
      expect(toEnd(checkRefutation(parsed(weak), certificateOf(strong).refutation)).outcome).toBe('failed');
      expect(toEnd(checkModel(parsed(strong), certificateOf(weak).model)).outcome).toBe('failed');
    },
  );
});

it.each([
  ['<2>p', '2'],
  ['<2>p', '7/2'],
  ['P>1/2 p', '2'],
])('the model checker rejects a model of %s with the weight %s', (text, weight) => {
  const { model } = certificateOf(text);
  model.states[0].edges[0].weight = weight;
  expect(toEnd(checkModel(parsed(text), model)).outcome).toBe('failed');
});
