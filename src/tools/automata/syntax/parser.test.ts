import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decideAutomaton } from '../decide';
import { parseAutomaton } from './parser';

test('reads every form of line', () => {
  const text = `Acceptance: rabin # a comment\r
states: {pair, q'}
letters: a b
initial: pair
pair, a → (pair, q') | () // another
q' b -> q'
pair fair: finitely ∅ infinitely {q', q'}`;
  expect(parseAutomaton(text)).toEqual({
    warnings: [],
    automaton: {
      acceptance: 'Rabin',
      states: ['pair', "q'"],
      initial: 0,
      transitions: [
        { source: 0, letter: 'a', successors: [0, 1] },
        { source: 0, letter: 'a', successors: [] },
        { source: 1, letter: 'b', successors: [1] },
      ],
      pairs: [{ name: 'fair', green: [1], red: [] }],
    },
  });
});

test.each([
  ['p -> p p', 3, 3, 'Expected a letter'],
  ['p a ->', 3, 7, 'Expected a successor'],
  ['p a p', 3, 5, 'Expected “->”'],
  ['start: p', 3, 1, 'not a heading'],
  ['initial: p', 3, 1, 'already'],
  ['pair: if {p} then {z}', 3, 20, 'no state “z”'],
  ['pair: if {p then {p}', 3, 18, 'Expected “}”'],
  ['acceptance: Rabin\npair: if {p} then {p}', 4, 1, 'This is a Streett pair'],
  ['pair 2: if {} then {}\npair: if {} then {}', 4, 1, 'pair 2 already'],
  ['letters: b', 2, 3, 'no letter “a”'],
  ['', 1, 1, 'which paths are accepted'],
  ['acceptance: Rabin\np b -> typo', 4, 8, 'has no transition'],
])('locates the fault in “%s”', (lines, line, column, cause) => {
  expect(decideAutomaton(`initial: p\np a -> p\n${lines}`).diagnostics).toMatchObject([
    { line, column, cause: expect.stringContaining(cause) },
  ]);
});

test('any text gives a checked verdict or a diagnostic within the text', () => {
  const pieces = [
    'p a -> p q\n',
    'q b -> ()\n',
    'pair: if {p} then {q}\n',
    'pair',
    'states:',
    '__proto__ ',
    'p ',
    '\n',
  ];
  const piece = fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...'{}():|#→'), fc.string({ unit: 'binary' }));
  const start = fc.constantFrom('', 'initial: p\nacceptance: Streett\n');
  fc.assert(
    fc.property(start, fc.array(piece, { maxLength: 5 }), (first, rest) => {
      const text = first + rest.join('');
      const result = decideAutomaton(text);
      if (result.verdict === 'error') expect(result.diagnostics[0].span.to).toBeLessThanOrEqual(text.length);
      else expect(result.check).toEqual({ outcome: 'passed' });
    }),
  );
});
