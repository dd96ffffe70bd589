import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decide } from '../../../core/run/decide';
import { positionOf, toEnd } from '../../../core/syntax';
import { checkModel } from '../../../core/verify';
import { COMBINATIONS, LOGICS, sampleOf } from '../../../testing/logics';
import { casesIn, parsed } from '../../../testing/problems';
import { judgeModel } from '../check/judge';
import { printModel } from './print';
import { readModel } from './read';

/** What a model says, whichever way it leaves out what is empty, and whatever the order of its relations. */
const gist = ({ initial, states }) => ({
  initial,
  states: states.map((state) => ({
    atoms: state.atoms,
    sort: state.sort ?? 0,
    parts: (state.parts ?? [state]).map(({ edges, neighbourhoods = [], selections = [], chains = [], game, side }) => ({
      edges: edges.map(({ to, relation = '', weight = '' }) => `${relation} ${to} ${weight}`).sort(),
      neighbourhoods: neighbourhoods.map(({ relation, states: members, without = [] }) => [
        relation,
        members,
        members.length === states.length ? [] : without,
      ]),
      selections,
      chains: chains.filter((chain) => chain.length > 0),
      game,
      side,
    })),
  })),
});

describe.each([...Object.keys(LOGICS), ...Object.keys(COMBINATIONS)])('in %s', (logic) => {
  test('a model is read back from its text and its JSON, and judged as the checker does', () => {
    fc.assert(
      fc.property(sampleOf(logic), ({ heading, formulas, model }) => {
        const text = printModel(model);
        expect(gist(readModel(text).model)).toEqual(gist(model));
        expect(gist(readModel(JSON.stringify({ model })).model)).toEqual(gist(model));
        for (const formula of formulas) {
          const { outcome } = toEnd(checkModel(parsed(heading + formula), model));
          expect(judgeModel(heading + formula, text).isModel).toBe(outcome === 'passed');
        }
      }),
      { numRuns: 8 },
    );
  });
});

test('any name survives', () => {
  const name = fc.oneof(fc.string({ minLength: 1, unit: 'binary' }), fc.constantFrom('initial', 'p_1', 'part', '7'));
  fc.assert(
    fc.property(name, (odd) => {
      const game = { moves: [[odd, 7]], outcomes: [0, 0] };
      const model = { initial: 0, states: [{ atoms: [odd], edges: [{ to: 0, relation: odd }], game }] };
      expect(readModel(printModel(model, [odd]))).toMatchObject({ model, names: [odd] });
    }),
  );
});

test('the solver’s models are accepted', () => {
  for (const { problem } of casesIn('worked').filter((_, index) => index % 3 === 0)) {
    const { certificate } = decide(problem, {
      certificate: true,
      verify: false,
      engine: 'fast',
      budget: { nodes: 500 },
    });
    if (certificate?.model)
      expect(judgeModel(problem, JSON.stringify(certificate)), problem).toMatchObject({ isModel: true });
  }
});

test.each([
  ['s0: p\ns0 => s1', '2:4', 'Expected “:” or “->”'],
  ['s0: ~p', '1:5', 'only its true atoms'],
  ['s0 -> s1 (0)', '1:11', 'no positive number'],
  ['s0 -> s1 1/2', '1:10', 'the end of the line'],
  ['s0 ->', '1:6', 'a state should follow'],
  ['s0 (a, b) -> s0\r\ns0 (c, d) -> s0', '1:1', '(a, d) at s0 has no outcome'],
  ['initial: a\ninitial: b', '2:1', 'another initial state'],
  ['// nothing', '1:1', 'no state'],
  ['{"states": [{"edges": [{"to": 1}]}]}', '1:1', 'states.0.edges.0.to'],
])('%j is refused at %s', (text, place, cause) => {
  const { refusal } = readModel(text);
  expect(refusal.cause).toContain(cause);
  expect(Object.values(positionOf(text, refusal.span.from)).join(':')).toBe(place);
});

test.each([
  ['<>p', 'a -> b\nb: p', true, 'This is a model: the formula holds at a.'],
  ['valid: []p -> p', 'a', true, 'This is a countermodel'],
  ['q & []p', 'a: q\na -> b', false, '□p fails at a. That is because a has the successor b, and p fails at b.'],
  ['AG p', 'a: p\nb: p\na -> b -> c -> c', false, 'there is the path a → b → c, and p fails at c'],
  ['assume: p\ntrue', 'a: p\nb', false, 'Each assumption must hold at every state, but p fails at b.'],
  ['logic: K4\np', 'a -> b -> c', false, 'not transitive: it has a → b and b → c, but not a → c.'],
  ['nu X. []X & p', 'a -> a', false, 'a leaves X in round 1, when □X ∧ p fails at a. That is because p fails at a.'],
  ['nu X. []X & p', 'a: p\na -> a, b', false, 'and X fails at b. That is because b leaves X in round 1'],
  ['mu X. p | <>X', 'a -> a\nb: p', false, 'the approximants of X start from no state and stop at {b}'],
  ['logic: LTL\nG p', 'a -> a\nb -> a', false, 'never comes to b'],
  ['EF p', 'a: p', false, 'not serial: a has no successor'],
  ['P>=1/2 p1', 'a -> a (0.5), b (2/4)\nb -> b\nb: p_1', true, 'This is a model'],
  ['P>0 p', 'a -> a (1/2), b (1/3)', false, 'add up to 5/6'],
  ['<1>p', 'a: p\na -> a', false, 'the number of successors with p is 1'],
  ['logic: E\n[]p & ~[]true', 'a: p\nb\na neighbourhoods {a}', true, 'This is a model'],
  ['logic: M\n<>true', 'a -> a', false, 'The edges at a play no part in M'],
  ['@i p', 'a: i\nb: i', false, 'true at a and b'],
  ['logic: CKCEM\np ~> q', 'a selects {a, b} from {}', false, 'State a selects more than one state'],
  ['p', 'a -', false, 'The model cannot be read at line 1, column 4.'],
])('%j in %j', (problem, model, isModel, why) => {
  expect(judgeModel(problem, model)).toEqual({ isModel, why: expect.stringContaining(why) });
});
