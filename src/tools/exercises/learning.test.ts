import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CUBE_LOGICS } from '../../core/frames';
import { parseProblem } from '../../core/reader';
import { toEnd } from '../../core/syntax';
import { anyProblem, ctlStarProblem } from '../../testing/arbitraries';
import { COMBINATIONS, LOGICS, sampleOf } from '../../testing/logics';
import { started } from '../../testing/problems';
import { verifiedVerdict } from '../../testing/verdicts';
import { playFrom } from '../play';
import { compareFormulas, expansionsOf, statusesAfterPropagation } from '.';

const { numRuns } = fc.readConfigureGlobal();
const plain = (prose) => prose.map((part) => part.formula ?? part).join('');

function play(text, side, choices) {
  const { setup, tableau } = started(text);
  return playFrom(setup, tableau.sequentOf(0), side, choices);
}

/** Plays to the end, with each move picked by the next of the numbers. */
function playOut(text, side, numbers) {
  const choices = [];
  for (let now = play(text, side, choices); ; now = play(text, side, choices)) {
    if (now.ending) return { ...now, choices };
    fc.pre(choices.length < numbers.length);
    choices.push(numbers[choices.length] % now.question.options.length);
  }
}

const inAnyLogic = fc.oneof(
  anyProblem,
  ctlStarProblem,
  fc
    .tuple(fc.constantFrom(...CUBE_LOGICS), anyProblem)
    .map(([logic, text]) => text.replace(/logic: \w+/, `logic: ${logic}`))
    .filter((text) => parseProblem(text).ok && !started(text).setup.refusal),
  ...[
    [...Object.keys(LOGICS), ...Object.keys(COMBINATIONS)],
    ['K', 'graded'],
  ].map((logics, hybrid) =>
    fc
      .constantFrom(...logics)
      .chain((logic) => sampleOf(logic, { hybrid: hybrid === 1 }))
      .map(({ heading, formulas }) => heading + formulas.slice(0, 3).join(', ')),
  ),
);

describe('the game', () => {
  it('is never won from a lost start, and a loss from a won one is traced to a move', () => {
    fc.assert(
      fc.property(inAnyLogic, fc.array(fc.nat(59), { minLength: 25, maxLength: 25 }), (text, numbers) => {
        const builderWins = ['sat', 'invalid'].includes(verifiedVerdict(text, {}, 1500));
        const [winner, loser] = builderWins ? ['builder', 'refuter'] : ['refuter', 'builder'];
        expect(playOut(text, loser, numbers).ending).toMatchObject({ studentWins: false, mistake: undefined });
        const { ending, turns } = playOut(text, winner, numbers);
        expect(ending.studentWins).toBe(ending.mistake === undefined);
        expect(JSON.stringify([ending.why, turns])).not.toMatch(/undefined|NaN/);
      }),
      { numRuns },
    );
  });

  it('blames the move that gives a won position away', () => {
    const { ending } = play('(a | b) & (p | q) & ~q', 'builder', [1, 0]);
    expect(ending).toMatchObject({ studentWins: false, mistake: { number: 1 } });
    expect(plain(ending.mistake.better)).toBe('p');
  });

  it('blames putting off for ever, although each position is won, and names the trace', () => {
    const { ending } = playOut('nu X. mu Y. (p & <>X) | <>Y', 'builder', [1, 1, 1]);
    expect(plain(ending.why)).toMatch(/least fixpoint μY.*put off for ever/);
    expect(ending.trace).toContain('◇Y');
    expect(plain(ending.mistake.better)).toBe('p ∧ ◇X');
  });
});

it('the expansions of a run give its graph with no status, and a propagation gives its statuses', () => {
  fc.assert(
    fc.property(anyProblem, (text) => {
      const [run, bare] = [started(text), started(text)];
      while (run.length < 60 && run.step());
      fc.pre(run.verdict !== undefined);
      expect(toEnd(bare.replay(expansionsOf(run)))).toBe(true);
      expect([bare.tableau.graph.target, bare.tableau.solver.decisions]).toEqual([run.tableau.graph.target, []]);
      expect(statusesAfterPropagation(bare)[0].mark).toBe(['sat', 'invalid'].includes(run.verdict) ? 'sat' : 'unsat');
    }),
    { numRuns: Math.ceil(numRuns / 3) },
  );
});

describe('a formula is compared with a hidden one', () => {
  it.each([
    ['AG p', '~EF ~p'],
    ['logic: S4\n[]p', '[][]p'],
    ['assume: p -> q\nsat: p | q', 'q'],
    ['p |= q', '~q -> ~p'],
    ['G F p', 'X G F p'],
  ])('%j is %s', (hidden, answer) => {
    expect(compareFormulas(hidden, answer)).toMatchObject({ isEquivalent: true });
  });

  it.each([
    ['AF p', 'EF p', /asks too little/],
    ['AF secret | true & AF p', 'AG p', /asks too much/],
  ])('%s is not %s, and a model shows it without giving the formula away', (hidden, answer, why) => {
    const comparison = compareFormulas(hidden, answer);
    expect(comparison).toMatchObject({ isEquivalent: false, why: expect.stringMatching(why) });
    expect(comparison.model.scene.nodes.length).toBeGreaterThan(0);
    expect(JSON.stringify(comparison)).not.toContain('AF');
  });

  it.each([
    ['p & ', /Column 3: A formula is missing/],
    ['p assume: false', /Give one formula/],
    ['p |= p', /consequence|Give one formula/],
  ])('the answer %j gets a message and no verdict', (answer, why) => {
    expect(compareFormulas('<>p', answer)).toEqual({ why: expect.stringMatching(why) });
  });
});
