import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CUBE_LOGICS } from '../../core/frames';
import { formulaText } from '../../testing/arbitraries';
import { propositional, textOf } from '../../testing/intuitionistic';
import { casesIn, parsed } from '../../testing/problems';
import { verifiedVerdict } from '../../testing/verdicts';
import { refusalOf, solvedView, viewOf } from '.';

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 10);

const formula = (size) => formulaText('twoRelations', size);

/** Boxes over diamonds and assumptions call for the loop check, and a formula against its twin is often valid. */
const question = fc.oneof(
  fc.tuple(formula(8), formula(8), formula(6)).map((parts) => `sat: ${parts.join(', ')}`),
  fc.tuple(formula(5), formula(6)).map(([everywhere, here]) => `assume: ${everywhere}\nsat: ${here}`),
  fc.tuple(formula(4), formula(4), formula(4)).map(([a, b, c]) => `sat: []<>${a}, [](${b} | <a>${c}), <>true`),
  formula(7).map((text) => `${text} |= ${text.replace(/\[\]|<>/, (found) => found + found)}`),
  fc.tuple(formula(5), formula(4)).map(([a, b]) => `let it = ${a}\nvalid: <>[]it & ${b} -> []<>it`),
);

const checked = (verdict) => () => ({ verdict, verified: true });

/** Every line and every clash cites lines above it on its own branch. */
function expectGrounded({ lines, children, end }, above = []) {
  const path = [...above];
  for (const { number, sources } of lines) {
    expect(path).toEqual(expect.arrayContaining(sources));
    path.push(number);
  }
  if (end?.kind === 'closed') expect(path).toEqual(expect.arrayContaining(end.clash));
  for (const child of children) expectGrounded(child, path);
}

function expectVerdict(view, verdict) {
  expect(view.outcome).toMatchObject({ verdict, unchecked: undefined });
  expect(view.record.filter(({ kind }) => kind === 'mistake')).toEqual([]);
  expectGrounded(view.figure);
}

describe.each(CUBE_LOGICS)('in %s', (logic) => {
  it('the tree agrees with the main engine, and the model of an open branch passes the checker', () => {
    let tooLarge = 0;
    fc.assert(
      fc.property(question, (asked) => {
        const text = `logic: ${logic}\n${asked}`;
        const verdict = verifiedVerdict(text, { engine: 'fast' });
        const view = solvedView(parsed(text), checked(verdict));
        if (typeof view === 'string') tooLarge++;
        else expectVerdict(view, verdict);
      }),
      { numRuns },
    );
    expect(tooLarge).toBeLessThanOrEqual(Math.max(1, 0.05 * numRuns));
  });

  it('the machine finishes what guided steps in any order have begun', () => {
    fc.assert(
      fc.property(question, fc.array(fc.nat(), { minLength: 12, maxLength: 25 }), (asked, picks) => {
        const text = `logic: ${logic}\n${asked}`;
        const verdict = verifiedVerdict(text, { engine: 'fast' });
        const problem = parsed(text);
        const moves = [];
        const view = (byHand) => viewOf(problem, { moves, position: moves.length, byHand }, checked(verdict));
        for (const pick of picks) {
          const offers = view('guided').tips.flatMap((tip) => tip.offers);
          if (offers.length > 0) moves.push(offers[pick % offers.length].move);
        }
        const { ahead } = view();
        fc.pre(typeof ahead !== 'string');
        moves.push(...ahead);
        expectVerdict(view(), verdict);
      }),
      { numRuns: Math.ceil(numRuns / 5) },
    );
  });
});

/** Formulas in which some of the boxes and diamonds are replaced. */
const withOperators = (replacements, size) =>
  fc
    .tuple(formulaText('twoRelations', size), fc.array(fc.nat(), { minLength: 8, maxLength: 8 }))
    .map(([text, picks]) => {
      let count = 0;
      return text.replace(/\[a?\]|<a?>/g, () => replacements[picks[count++ % picks.length] % replacements.length]);
    });

const asked = (logics, texts, frames = ['sat: ①, ②', 'valid: ① -> ②']) =>
  fc
    .tuple(fc.constantFrom(...logics), fc.constantFrom(...frames), texts, texts)
    .map(
      ([logic, frame, first, second]) =>
        `logic: ${logic}\n${frame.replace('①', `(${first})`).replace('②', `(${second})`)}`,
    );

const ASSUMING = ['sat: ①, ②', 'assume: ①\nsat: ②', 'valid: ① -> ②'];
const BEYOND_THE_CUBE = {
  'tense logic': asked(['tense'], withOperators(['G ', 'F ', 'H ', 'P '], 7), ASSUMING),
  converse: asked(['KD', 'KT', 'KB', 'K4', 'KD4', 'S4'], withOperators(['[a]', '<a>', '[a^-]', '<a^->'], 6), ASSUMING),
  'epistemic logic': asked(
    ['epistemic'],
    withOperators(
      ['K_a ', 'M_b ', '~K_b ', 'E_{a,b} ', '~E_{a,b} ', 'D_{a,b} ', '~D_{a,b} ', '[!p]', '<!(q | K_a p)>'],
      7,
    ),
  ),
  'belief and obligation': fc.oneof(
    asked(['doxastic'], withOperators(['B_a ', 'M_b '], 6)),
    asked(['deontic'], withOperators(['O ', 'P '], 6), ASSUMING),
  ),
  'intuitionistic logic': asked(['IPC'], propositional.map(textOf), ['valid: ① -> ②', 'valid: ~~(① | ②)', '① |= ②']),
};

it.each(Object.entries(BEYOND_THE_CUBE))('in %s the tree agrees with the main engine', (_, texts) => {
  let tooLarge = 0;
  fc.assert(
    fc.property(texts, (text) => {
      expect(refusalOf(parsed(text))).toBeUndefined();
      const verdict = verifiedVerdict(text, { engine: 'fast' });
      const view = solvedView(parsed(text), checked(verdict));
      if (typeof view === 'string') tooLarge++;
      else expectVerdict(view, verdict);
    }),
    { numRuns: 2 * numRuns },
  );
  expect(tooLarge).toBeLessThanOrEqual(Math.max(1, 0.1 * numRuns));
});

it('decides the exercises that it covers as they are labelled', () => {
  const covered = casesIn('exercises').filter(({ problem }) => !refusalOf(parsed(problem)));
  expect(covered.length).toBeGreaterThan(15);
  for (const { problem, expect: verdict } of covered)
    expectVerdict(solvedView(parsed(problem), checked(verdict)), verdict);
});
