import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formulaText } from '../../testing/arbitraries';
import { isModelOf } from '../../testing/brute-force';
import { parsed } from '../../testing/problems';
import { expectViews } from '../../testing/scenes';
import { verifiedVerdict } from '../../testing/verdicts';
import { toEnd } from '../syntax';
import { checkModel, checkRefutation } from '../verify';
import { decide } from '.';

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 3);
const WORLDS = [0, 1, 2, 3];

/** A strict order on four states: the transitive closure of some edges that lead upwards. */
const orders = fc.array(fc.subarray(WORLDS), { minLength: 4, maxLength: 4 }).map((drawn) => {
  const sees = drawn.map((successors, from) => new Set(successors.filter((to) => to > from)));
  for (const successors of sees) for (const next of successors) for (const to of sees[next]) successors.add(to);
  return sees;
});

const models = fc
  .tuple(orders, fc.array(fc.subarray(['p', 'q']), { minLength: 4, maxLength: 4 }))
  .map(([sees, valuation]) => ({
    initial: 0,
    states: WORLDS.map((state) => ({ atoms: valuation[state], edges: [...sees[state]].map((to) => ({ to })) })),
  }));

describe('GL', () => {
  it.each([
    ['valid: []([]p -> p) -> []p', 'valid'],
    ['valid: []p -> [][]p', 'valid'],
    ['valid: []~[]false -> []false', 'valid'],
    ['valid: []p -> p', 'invalid'],
    ['valid: <>true', 'invalid'],
    ['sat: <><><>p & [][][][]false', 'sat'],
    ['assume: <>true\nsat: p', 'unsat'],
    ['valid: mu X. []X', 'valid'],
    ['sat: <a*>p & ~p & <b><b>q & (nu X. <a><b>X)', 'sat'],
    ['valid: [a]([a]p -> p) -> [b]p', 'invalid'],
  ])('decides %j as %s', (text, verdict) => {
    for (const engine of ['textbook', 'fast']) expect(verifiedVerdict(`logic: GL\n${text}`, { engine })).toBe(verdict);
  });

  it.each(['textbook', 'fast'])('never refutes what holds on a small strict order (%s)', (engine) => {
    fc.assert(
      fc.property(fc.array(formulaText('mu', 8), { minLength: 4, maxLength: 4 }), models, (texts, model) => {
        const facts = texts.map((text) => (isModelOf(parsed(`logic: K\n${text}`), model) ? `(${text})` : `~(${text})`));
        expect(verifiedVerdict(`logic: GL\n${facts.join(', ')}`, { engine })).toBe('sat');
      }),
      { numRuns },
    );
  });

  it('gets one verified verdict under every shortcut, and can be shown', () => {
    const shortcuts = { simplification: 'on', semanticBranching: 'on', backjumping: 'on', subsetCaching: 'on' };
    fc.assert(
      fc.property(formulaText('twoRelations', 12), formulaText('twoRelations', 4), (goal, assumption) => {
        const text = `logic: GL\nassume: ${assumption}\nsat: ${goal}`;
        const verdict = verifiedVerdict(text, { engine: 'textbook' });
        expect([verifiedVerdict(text, { engine: 'fast' }), verifiedVerdict(text, shortcuts)]).toEqual([
          verdict,
          verdict,
        ]);
        expectViews(text);
      }),
      { numRuns },
    );
  });

  it('has checkers that keep it apart from K4', () => {
    const [strong, weak] = ['GL', 'K4'].map((logic) => `logic: ${logic}\n<>p & [](p -> <>p)`);
    const certificateOf = (text) => decide(text, { certificate: true }).certificate;
    expect(toEnd(checkRefutation(parsed(weak), certificateOf(strong).refutation)).outcome).toBe('failed');
    expect(toEnd(checkModel(parsed(strong), certificateOf(weak).model)).reason).toMatch(/not conversely well-founded/);
  });

  it.each([
    ['<(a+b)*>p', /least fixpoint that recurs along several relations in GL/],
    ['@i p', /nominals in GL/],
  ])('refuses %j by name', (text, reason) => {
    expect(decide(`logic: GL\n${text}`)).toMatchObject({ verdict: 'unknown', reason: expect.stringMatching(reason) });
  });
});
