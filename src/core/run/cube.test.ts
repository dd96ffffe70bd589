import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formulaText } from '../../testing/arbitraries';
import { isModelOf } from '../../testing/brute-force';
import { sampleOf } from '../../testing/logics';
import { parsed } from '../../testing/problems';
import { expectViews } from '../../testing/scenes';
import { verifiedVerdict } from '../../testing/verdicts';
import { CUBE_LOGICS, withAxiom } from '../frames';
import { toEnd } from '../syntax';
import { checkModel, checkRefutation } from '../verify';
import { decide } from '.';

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 6);
const WORLDS = [0, 1, 2];

const PROPERTIES = {
  D: (sees) => WORLDS.every((a) => WORLDS.some((b) => sees(a, b))),
  T: (sees) => WORLDS.every((a) => sees(a, a)),
  B: (sees) => WORLDS.every((a) => WORLDS.every((b) => !sees(a, b) || sees(b, a))),
  4: (sees) => WORLDS.every((a) => WORLDS.every((b) => WORLDS.every((c) => !(sees(a, b) && sees(b, c)) || sees(a, c)))),
  5: (sees) => WORLDS.every((a) => WORLDS.every((b) => WORLDS.every((c) => !(sees(a, b) && sees(a, c)) || sees(b, c)))),
};

/** All relations on three states that have the properties in the logic's own name. */
function framesOf(logic) {
  const axioms = { S4: 'T4', S5: 'T5' }[logic] ?? logic.slice(1);
  const relations = Array.from({ length: 512 }, (_, bits) => (a, b) => (bits >> (3 * a + b)) & 1);
  return relations.filter((sees) => [...axioms].every((axiom) => PROPERTIES[axiom](sees)));
}

const modelOn = (relations, valuation) => ({
  initial: 0,
  states: WORLDS.map((from) => ({
    atoms: valuation[from],
    edges: relations.flatMap(([relation, sees]) =>
      WORLDS.filter((to) => sees(from, to)).map((to) => ({ to, relation })),
    ),
  })),
});

const valuations = fc.array(fc.subarray(['p', 'q']), { minLength: 3, maxLength: 3 });

describe('the modal cube', () => {
  it.each([
    ['[]p -> <>p', 'KD KT KDB KD4 KD5 KD45 KTB S4 S5'],
    ['[]p -> p', 'KT KTB S4 S5'],
    ['p -> []<>p', 'KB KDB KB4 KTB S5'],
    ['[]p -> [][]p', 'K4 KD4 K45 KD45 KB4 S4 S5'],
    ['<>p -> []<>p', 'K5 KD5 K45 KD45 KB4 S5'],
  ])('has %s valid in exactly %s', (axiom, logics) => {
    expect(
      CUBE_LOGICS.filter((logic) => verifiedVerdict(`logic: ${logic}\nvalid: ${axiom}`) === 'valid').join(' '),
    ).toBe(logics);
  });

  it.each(CUBE_LOGICS)(
    'in %s, what holds on a small frame of the logic is satisfiable, and a refuted problem holds on none',
    (logic) => {
      const frames = framesOf(logic);
      const formulas = fc.array(
        fc.oneof(formulaText('twoRelations', 9), formulaText('twoRelations', 9), formulaText('mu', 6)),
        { minLength: 4, maxLength: 4 },
      );
      fc.assert(
        fc.property(
          formulas,
          fc.constantFrom(...frames),
          fc.constantFrom(...frames),
          valuations,
          (texts, first, second, valuation) => {
            const modelWith = (sees) =>
              modelOn(
                [
                  [undefined, sees],
                  ['a', second],
                ],
                valuation,
              );
            const holds = (text, sees) => isModelOf(parsed(`logic: K\n${text}`), modelWith(sees));
            expect(
              verifiedVerdict(
                `logic: ${logic}\n${texts.map((text) => (holds(text, first) ? `(${text})` : `~(${text})`)).join(', ')}`,
              ),
            ).toBe('sat');
            const assuming = `assume: ${texts[0]}\nsat: ${texts[1]}, ${texts[2]}`;
            if (verifiedVerdict(`logic: ${logic}\n${assuming}`) === 'unsat')
              expect(frames.slice(0, 40).filter((sees) => holds(assuming, sees))).toEqual([]);
          },
        ),
        { numRuns: Math.ceil(numRuns / 2) },
      );
    },
  );

  it.each([
    ['S5', 'valid: [(a+b)*]p -> [a][(a+b)*]p & p', 'valid'],
    ['S5', 'valid: <(a+b)*>p -> [(a+b)*]<(a+b)*>p', 'valid'],
    ['KD45', 'valid: <(a+b)*>p -> [(a+b)*]<(a+b)*>p', 'invalid'],
    ['KD45', 'valid: [(a+b)*](p -> [a+b]p) -> (p -> [(a+b)*]p)', 'valid'],
    ['K4', 'valid: <a*>p <-> (p | <a>p)', 'valid'],
    ['K4', 'sat: (mu X. []X) & <><>true', 'sat'],
    ['KT', 'sat: mu X. []X', 'unsat'],
    ['S4', 'valid: AF p -> p', 'valid'],
    ['S5', 'sat: <*>p & <*>~p & []p', 'sat'],
  ])('in %s decides %j as %s', (logic, text, verdict) => {
    expect(verifiedVerdict(`logic: ${logic}\n${text}`)).toBe(verdict);
  });

  it.each([
    ['logic: S5\nAF p', /least fixpoint that recurs under a box in S5, such as AF p/],
    ['logic: S4\n[-]p', /any relation/],
    ['logic: S4 * prob\np', /combinations with S4/],
    ['logic: KB\n@i p', /nominals in KB/],
    ['@i mu X. <>X', /nominals together with fixpoints/],
  ])('refuses %j by name', (text, reason) => {
    expect(decide(text)).toMatchObject({ verdict: 'unknown', reason: expect.stringMatching(reason) });
  });

  it('proves 4 in S5 by a graph that fits on a board', () => {
    expect(decide('logic: S5\nvalid: []p -> [][]p').nodes).toBeLessThan(10);
  });

  it.each([
    ['KT', '[]p & ~p'],
    ['KB', 'p & <>[]~p'],
    ['K4', '[]p & <><>~p'],
    ['K5', '<>p & <>[]~p'],
  ])('has checkers that keep %s and K apart', (logic, formula) => {
    const [strong, weak] = [logic, 'K'].map((name) => `logic: ${name}\n${formula}`);
    const certificateOf = (text) => decide(text, { certificate: true }).certificate;
    expect(toEnd(checkRefutation(parsed(weak), certificateOf(strong).refutation)).outcome).toBe('failed');
    expect(toEnd(checkModel(parsed(strong), certificateOf(weak).model))).toMatchObject({
      reason: expect.stringContaining('A relation is not'),
    });
  });

  it('moves between logics by one axiom at a time', () => {
    expect([
      withAxiom('KT', '5', true),
      withAxiom('KB', '4', true),
      withAxiom('S4', 'T', false),
      withAxiom('KT', 'D', false),
    ]).toEqual(['S5', 'KB4', 'KD4', 'K']);
  });

  it('can be shown at every step', () => {
    fc.assert(
      fc.property(fc.constantFrom(...CUBE_LOGICS), formulaText('twoRelations', 10), (logic, text) =>
        expectViews(`logic: ${logic}\n${text}`),
      ),
      { numRuns },
    );
  });
});

describe.each(['K', 'graded', 'presburger', 'prob', 'ATL', 'E', 'M', 'CK', 'SystemS', 'K * prob'])(
  'nominals over %s',
  (logic) => {
    const samples = fc.tuple(sampleOf(logic, { hybrid: true }), fc.nat(2), fc.nat(2));

    it('never refute what holds in a small model', () => {
      fc.assert(
        fc.property(samples, ([{ heading, formulas, model: plain }, i, j]) => {
          const model = {
            ...plain,
            states: plain.states.map((state, index) => ({
              ...state,
              atoms: [...state.atoms, ...(index === i ? ['i'] : []), ...(index === j ? ['j'] : [])],
            })),
          };
          const holds = (formula) => toEnd(checkModel(parsed(heading + formula), model)).outcome === 'passed';
          expect(
            verifiedVerdict(heading + formulas.map((formula) => (holds(formula) ? formula : `~${formula}`)).join(', ')),
          ).toBe('sat');
        }),
        { numRuns: Math.ceil(numRuns / 2) },
      );
    });

    it('get the same, verified verdict in either order of expansion, and can be shown', () => {
      fc.assert(
        fc.property(
          samples,
          ([
            {
              heading,
              formulas: [first, second, ...rest],
            },
          ]) => {
            const text = `${heading}assume: ${first} | ${second}\nsat: ${rest.join(', ')}`;
            expect(verifiedVerdict(text, { order: 'breadth-first' })).toBe(verifiedVerdict(text));
            expectViews(text);
          },
        ),
        { numRuns: Math.ceil(numRuns / 5) },
      );
    });
  },
);

it.each([
  ['logic: graded\nnominals: i\n<1>i', 'sat'],
  ['logic: ALCQ\nnominals: i\n<1>i', 'unsat'],
  ['logic: S4\nvalid: @i <>j & @j <>k -> @i <>k', 'valid'],
  ['logic: K\nvalid: @i <>j & @j <>k -> @i <>k', 'invalid'],
  ['valid: @_i p & @_{j} i -> @j p', 'valid'],
  ['nominals: Go\nGo & ~@Go Go', 'unsat'],
])('decides %j as %s', (text, verdict) => {
  expect(verifiedVerdict(text)).toBe(verdict);
});

it('the model checker rejects a nominal that names two states', () => {
  const { model } = decide('<>(i & p) & <>(i & ~p)', { certificate: true }).certificate;
  expect(toEnd(checkModel(parsed('nominals: i\n<>(i & p) & <>(i & ~p)'), model)).outcome).toBe('failed');
});
