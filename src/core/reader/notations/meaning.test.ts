/** Each notation that has a meaning of its own, against that meaning worked out another way. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsed } from '../../../testing/problems';
import { decide } from '../../run';
import { toEnd } from '../../syntax';
import { checkModel } from '../../verify';

const verdictOf = (text, engine = 'fast') => {
  const result = decide(text, { engine });
  expect(result, text).toMatchObject({ verified: true });
  return result.verdict;
};

const HOLDS = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

test.each([
  ['whole', 1, String],
  ['real', 0.5, (bound) => bound.toFixed(1)],
])('comparisons of a %s number hold together exactly if some value meets them all', (_, step, written) => {
  const comparison = fc.tuple(fc.constantFrom(...Object.keys(HOLDS)), fc.integer({ min: -2, max: 2 }), fc.boolean());
  const values = Array.from({ length: 1 + 8 / step }, (_, index) => index * step - 4);
  fc.assert(
    fc.property(fc.array(comparison, { minLength: 1, maxLength: 7 }), fc.option(fc.boolean()), (all, alone) => {
      const parts = all.map(([sign, bound, holds]) => `${holds ? '' : '!'}(x ${sign} ${written(bound)})`);
      const meets = (value) =>
        all.every(([sign, bound, holds]) => HOLDS[sign](value, bound) === holds) &&
        (alone === null || alone === (value !== 0));
      const text = [...parts, ...(alone === null ? [] : [alone ? 'x' : '!x'])].join(' & ');
      expect(verdictOf(text)).toBe(values.some(meets) ? 'sat' : 'unsat');
    }),
    { numRuns: 300 },
  );
});

test('a bounded operator speaks of exactly the positions in its range', () => {
  const bounds = fc.tuple(fc.nat(3), fc.nat(2));
  fc.assert(
    fc.property(
      fc.constantFrom('F', 'G'),
      fc.constantFrom('', 'A', 'E'),
      bounds,
      (letter, quantifier, [first, more]) => {
        const positions = Array.from({ length: more + 1 }, (_, step) => `${'X '.repeat(first + step)}p`);
        const spelledOut = `${quantifier}(${positions.join(letter === 'F' ? ' | ' : ' & ')})`;
        expect(verdictOf(`valid: ${quantifier}${letter}[${first}..${first + more}] p <-> ${spelledOut}`)).toBe('valid');
      },
    ),
    { numRuns: 40 },
  );
});

/** Each action formula, with the same as a choice among a, b and c, where c stands for all other actions. */
const ACTIONS = [
  ['a', 'a'],
  ['b', 'b'],
  ['true', 'a + b + c'],
  ['false', 'false?'],
  ['!a', 'b + c'],
  ['!b', 'a + c'],
  ['!(a || b)', 'c'],
  ['!a || !b', 'a + b + c'],
  ['!a && b', 'b'],
];
const both = (write) => (parts) => [0, 1].map((side) => write(...parts.map((part) => part[side])));
const { formula } = fc.letrec((tie) => ({
  program: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...ACTIONS),
    fc
      .tuple(tie('program'), tie('program'))
      .map(([first, second]) => [`(${first[0]}).(${second[0]})`, `(${first[1]});(${second[1]})`]),
    tie('program').map(([typed, plain]) => [`(${typed})+`, `(${plain});(${plain})*`]),
  ),
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('true', 'false', 'p', '!p').map((text) => [text, text]),
    fc.tuple(tie('program'), tie('formula')).map(both((program, operand) => `[${program}]${operand}`)),
    fc.tuple(tie('program'), tie('formula')).map(both((program, operand) => `<${program}>${operand}`)),
  ),
}));

test('an action formula is the choice among the actions that it covers', () => {
  fc.assert(
    fc.property(
      fc.array(formula, { minLength: 2, maxLength: 4 }),
      fc.constantFrom('fast', 'textbook'),
      (parts, engine) => {
        const [typed, plain] = both((...texts) => texts.join(' && '))(parts);
        expect(verdictOf(`${typed} && <true*>true`, engine)).toBe(verdictOf(plain));
      },
    ),
    { numRuns: 150 },
  );
});

test('in a given model, !a covers an action that the problem does not name', () => {
  const model = { initial: 0, states: [{ atoms: [], edges: [{ to: 0, relation: 'coin' }] }] };
  const outcomeOf = (text) => toEnd(checkModel(parsed(text), model)).outcome;
  expect([outcomeOf('<!a>true'), outcomeOf('[!a]false'), outcomeOf('[!coin]false')]).toEqual([
    'passed',
    'failed',
    'passed',
  ]);
});
