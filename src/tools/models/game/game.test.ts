import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ctlStarProblem, smallModel } from '../../../testing/arbitraries';
import { knowledgeFormulas, partitionModels } from '../../../testing/knowledge';
import { COMBINATIONS, LOGICS, sampleOf } from '../../../testing/logics';
import { ModelInquiry } from '../model-inquiry';
import { printModel } from '../text/print';

const inquiryInto = (problem, model, names = 'fixed') => new ModelInquiry({ problem, model, names });
const dice = fc.noBias(fc.array(fc.nat(1023), { minLength: 40, maxLength: 40 }));

/** Plays at random to the end. */
function finished(inquiry, request, rolls) {
  const moves = [];
  for (let roll = 0; ; ) {
    const play = inquiry.play({ ...request, moves, draft: [] });
    expect(play).toMatchObject({ movesMade: moves.length });
    if (play.ending) return play;
    const ids = play.question.options.map(({ id }) => id);
    const start = rolls[roll++ % rolls.length];
    let move = [ids[start % ids.length]];
    for (let bits = start; play.question.isDraftLegal !== undefined; bits++) {
      move = ids.filter((id) => (bits >> id) & 1);
      if (inquiry.play({ ...request, moves, draft: move }).question.isDraftLegal) break;
    }
    moves.push(move);
  }
}

function expectAgreement(problem, model, rolls) {
  const inquiry = inquiryInto(problem, printModel(model));
  const { findings } = inquiry.overview().report;
  expect(findings.length).toBeGreaterThan(0);
  for (const [formula, { holdsAt }] of findings.entries()) {
    for (const state of model.states.keys()) {
      if (model.states[state].sort) continue;
      const [winner, side] = holdsAt.includes(state) ? ['verifier', 'falsifier'] : ['falsifier', 'verifier'];
      const play = finished(inquiry, { formula, state: `s${state}`, side }, rolls);
      expect(play).toMatchObject({ ending: { userWins: false, wasWinnable: false } });
      const { ending } = finished(inquiry, { formula, state: `s${state}`, side: winner }, rolls);
      expect(ending.wasWinnable).toBe(true);
      expect(ending.reason).not.toBe('');
    }
  }
}

test('at H and P the game goes to a predecessor', () => {
  fc.assert(
    fc.property(smallModel, dice, (model, rolls) => {
      expectAgreement('logic: tense\nH (p | F P q), mu X. q | P X', model, rolls);
    }),
    { numRuns: 5 },
  );
});

describe.each([...Object.keys(LOGICS), ...Object.keys(COMBINATIONS)])('in %s', (logic) => {
  test('the computer wins the game from the side that the model checker says is right', () => {
    fc.assert(
      fc.property(sampleOf(logic), dice, ({ heading, formulas, model }, rolls) => {
        expectAgreement(heading + formulas.join(', '), model, rolls);
      }),
      { numRuns: 5 },
    );
  });

  test('the approximants are the unfoldings of the body, and end at the fixpoint', () => {
    fc.assert(
      fc.property(sampleOf(logic), fc.boolean(), ({ heading, formulas, model }, isLeast) => {
        const inner = /^\((?:mu|nu) (Z\d)\. (.*)\)$/.exec(formulas.findLast((one) => /^\([mn]u/.test(one)) ?? '');
        const [, variable, body] = inner ?? ['', 'Z9', `Z9 & ${formulas[0]}`];
        const where = (formula) =>
          inquiryInto(heading + formula, printModel(model)).overview().report.findings[0].holdsAt;
        const fixpoint = `${isLeast ? 'mu' : 'nu'} ${variable}. ${body}`;
        const { stages } = inquiryInto(heading + fixpoint, printModel(model)).approximants(0).chosen;
        expect(stages.at(-1)).toEqual(where(fixpoint));
        expect(stages[1]).toEqual(where(body.replaceAll(variable, isLeast ? 'false' : 'true')));
      }),
      { numRuns: 3 },
    );
  });
});

test('the game agrees with the model checker in CTL*', () => {
  fc.assert(
    fc.property(ctlStarProblem, smallModel, dice, (problem, { states }, rolls) => {
      const serial = states.map((state, to) => {
        const edges = state.edges.filter(({ relation }) => !relation);
        return { ...state, edges: edges.length > 0 ? edges : [{ to }] };
      });
      expectAgreement(problem, { initial: 0, states: serial }, rolls);
    }),
    { numRuns: 40 },
  );
});

test.each([
  [
    'logic: LTL\nG F p, F G p, p U ~p',
    [
      [['p'], 1],
      [[], 0],
    ],
  ],
  [
    'nominals: i\n@i <>p, <*>(i & p), <>i',
    [
      [['p'], 1],
      [['i'], 0],
    ],
  ],
  [
    'logic: S5\nnu X. p & []X, []<>p',
    [
      [['p'], 1],
      [[], 1],
    ],
  ],
])('the game agrees with the model checker on %j', (problem, states) => {
  const model = { initial: 0, states: states.map(([atoms, to]) => ({ atoms, edges: [{ to }] })) };
  expectAgreement(problem, model, [0, 1]);
});

test('a loop is lost by the verifier under a least fixpoint, and her slip is named', () => {
  const inquiry = inquiryInto('mu X. p | <>X', 'a -> a, b\nb: p');
  const { ending } = inquiry.play({ formula: 0, side: 'verifier', moves: [[1], [1]], draft: [] });
  expect(ending).toMatchObject({ userWins: false, reason: expect.stringContaining('a least fixpoint') });
  expect(inquiry.play({ formula: 0, side: 'verifier', moves: [[0]], draft: [] }).ending).toMatchObject({
    userWins: false,
    reason: 'p is false at a.',
    mistake: { number: 1, played: { claim: 'p at a' } },
  });
});

test('an operator of CTL has approximants as typed, even under a negation', () => {
  expect(inquiryInto('~AG p', 'a: p\nb: p\na -> b -> c -> c').approximants(0)).toMatchObject({
    fixpoints: ['AG p'],
    chosen: { body: 'p ∧ AX Z', stages: [[0, 1, 2], [0, 1], [0], [], []] },
  });
});

test.each([
  ['<<1>>F p', 'a -> a', ['⟪1⟫F p'], 'p ∨ ⟪1⟫X Z'],
  ['let safe = AG p\nsafe', 'a -> a', ['AG p'], 'p ∧ AX Z'],
  ['logic: LTL\np U q', 'a -> a', ['p U q'], 'q ∨ (p ∧ X Z)'],
  ['<r*>p', 'a', ['⟨r*⟩p'], 'p ∨ ⟨r⟩Z'],
  ['nu X. mu Y. (p & <>X) | <>Y', 'a', ['νX. μY. (p ∧ ◇X) ∨ ◇Y', 'μY. (p ∧ ◇X) ∨ ◇Y'], 'μY. (p ∧ ◇X) ∨ ◇Y'],
])('%j offers its fixpoints', (problem, model, fixpoints, body) => {
  expect(inquiryInto(problem, model).approximants(0)).toMatchObject({ fixpoints, chosen: { body } });
});

describe('open names', () => {
  const game = 'a\nb: p\na (*, x) -> a\na (*, y) -> b\nb -> b';
  const isModel = (problem, model, names) => inquiryInto(problem, model, names).overview().report.isModel;

  test('may mean any move, but one move throughout', () => {
    expect(isModel('[{1}; 2: {x}]p', game, 'fixed')).toBe(false);
    expect(inquiryInto('[{1}; 2: {x, m}]p', game, 'open').overview().report.meanings).toEqual([
      { state: 'a', agent: '2', name: 'x', move: 'y' },
      { state: 'a', agent: '2', name: 'm', move: 'y' },
    ]);
    expect(isModel('[{1}; 2: {x}]p & [{1}; 2: {x}]~p', game, 'open')).toBe(false);
  });

  test('give a model exactly if some placing of the name does', () => {
    const outcomes = fc.array(fc.nat(2), { minLength: 4, maxLength: 4 });
    const games = fc.noBias(fc.array(outcomes, { minLength: 3, maxLength: 3 }));
    fc.assert(
      fc.property(sampleOf('AMCDES'), games, ({ heading, formulas, model }, tables) => {
        const text = (bits) =>
          printModel({
            initial: 0,
            states: model.states.map(({ atoms }, state) => {
              const moves = [[1, 2], (bits >> state) & 1 ? [1, 'm'] : ['m', 1], [1]];
              return { atoms, edges: [], game: { moves, outcomes: tables[state] } };
            }),
          });
        for (const formula of formulas.slice(2)) {
          const problem = heading + formula.replace(/; [^\]>]*/g, '; 2: {m}').replaceAll('{2};', '{1};');
          const some = [0, 1, 2, 3, 4, 5, 6, 7].some((bits) => isModel(problem, text(bits), 'fixed'));
          expect(isModel(problem, text(0), 'open')).toBe(some);
        }
      }),
      { numRuns: 15 },
    );
  });
});

test('the game on groups and announcements is won where the formula holds', () => {
  const formulas = knowledgeFormulas(['K', 'E', 'C', 'D', '!'], 2);
  fc.assert(
    fc.property(formulas, partitionModels, dice, ({ text }, { worlds, atoms, cells }, rolls) => {
      const edgesOf = (from) =>
        Object.entries(cells).flatMap(([relation, cell]) =>
          worlds.filter((to) => cell[to] === cell[from]).map((to) => ({ to, relation })),
        );
      const states = worlds.map((world) => ({ atoms: atoms[world], edges: edgesOf(world) }));
      expectAgreement(`logic: epistemic\nsat: ${text}`, { initial: 0, states }, rolls);
    }),
    { numRuns: 20 },
  );
});
