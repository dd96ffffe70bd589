import { expect, test } from 'vitest';
import { parseProblem } from '../../core/reader';
import { peerAt } from '.';

const query = (binary, text) => peerAt(binary).query(parseProblem(text).problem);

test('a peer is known by the name of its binary', () => {
  expect(['bin/kaleidoscope', 'MLSolver.native', 'aalta/other'].map((path) => peerAt(path)?.name)).toEqual([
    'CEGARBox++',
    'MLSolver',
    undefined,
  ]);
});

test.each([
  ['kaleidoscope', 'valid: [a]q -> <b>tt', '(~ (([1] p1) => (<2> $true)))', '--file'],
  ['kaleidoscope', 'logic: S4\nlet x = []"ff"\nsat: x, ~x', '(([1] p1) & (~ ([1] p1)))', '--transitive'],
  ['mlsolver', 'mu X. p | <>(nu X. []X)', '#goal := (mu Z1. (p1 | (<> (nu Z2. ([] Z2)))));', 'mmc'],
  [
    'mlsolver',
    'assume: [b]p\nsat: <a>q',
    '#goal := ((<a1> p1) & (nu Z1. (([a2] p2) & ([a2] Z1) & ([a1] Z1))));',
    'lmmc',
  ],
  ['mlsolver', '<(p?;a)* + b>ff', '#goal := (<((((p1?) . a1)^*) | a2)> ff);', 'pdl'],
  ['mlsolver', 'assume: p\nsat: E(p U q)', '#goal := ((E ((p1) U p2)) & (A (G p1)));', 'ctl'],
  ['mlsolver', 'logic: CTL*\nvalid: F G p', '#goal := (! (A (F (G p1))));', 'ctlstar'],
  ['aalta', 'logic: LTL\nassume: p W q\nsat: p M q', '(((p1) U (p2 & p1)) & (G ((p1) R (p2 | p1))))', undefined],
])('%s takes %j', (binary, text, input, argument) => {
  const asked = query(binary, text);
  expect(asked.input).toBe(`${input}\n`);
  if (argument) for (const configuration of asked.configurations) expect(configuration).toContain(argument);
});

test.each([
  ['kaleidoscope', 'logic: KD45\nsat: []p'],
  ['kaleidoscope', 'assume: p\nsat: <>q'],
  ['kaleidoscope', '[a*]p'],
  ['kaleidoscope', 'logic: S4\nsat: [a]<b>p'],
  ['mlsolver', 'mu X. [a*]X'],
  ['mlsolver', 'logic: KD\nsat: []false'],
  ['mlsolver', '[*]p'],
  ['aalta', 'AG p'],
  ['aalta', 'logic: LTL\nsat: nu Z. p & X Z'],
])('%s cannot take %j', (binary, text) => {
  expect(query(binary, text)).toBeUndefined();
});

test('Aalta is given no more than it reads', () => {
  expect(query('aalta', `logic: LTL\nsat: ${'p & '.repeat(25_000)}p`)).toBeUndefined();
});

test('deep nesting is translated', () => {
  expect(query('kaleidoscope', `${'<>'.repeat(9000)}p`).input).toContain('(<1> p1)');
});
