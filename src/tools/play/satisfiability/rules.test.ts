import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CUBE_LOGICS } from '../../../core/frames';
import { parseProblem } from '../../../core/reader';
import { anyProblem, ctlStarProblem } from '../../../testing/arbitraries';
import { COMBINATIONS, LOGICS, sampleOf } from '../../../testing/logics';
import { started } from '../../../testing/problems';
import { verifiedVerdict } from '../../../testing/verdicts';
import { playFrom } from '.';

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
        expect(playOut(text, loser, numbers).ending).toMatchObject({ userWins: false, mistake: undefined });
        const { ending, turns } = playOut(text, winner, numbers);
        expect(ending.userWins).toBe(ending.mistake === undefined);
        expect(JSON.stringify([ending.reason.why, turns])).not.toMatch(/undefined|NaN/);
      }),
      { numRuns },
    );
  });

  it('blames the move that gives a won position away', () => {
    const { ending } = play('(a | b) & (p | q) & ~q', 'builder', [1, 0]);
    expect(ending).toMatchObject({ userWins: false, mistake: { number: 1 } });
    expect(plain(ending.mistake.better)).toBe('p');
  });

  it('blames putting off for ever, although each position is won, and names the trace', () => {
    const { ending } = playOut('nu X. mu Y. (p & <>X) | <>Y', 'builder', [1, 1, 1]);
    expect(plain(ending.reason.why)).toMatch(/least fixpoint μY.*put off for ever/);
    expect(ending.reason.trace).toContain('◇Y');
    expect(plain(ending.mistake.better)).toBe('p ∧ ◇X');
  });
});
