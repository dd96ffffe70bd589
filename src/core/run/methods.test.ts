import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyProblem, ctlStarProblem, ltlProblem } from '../../testing/arbitraries';
import { LOGICS, sampleOf } from '../../testing/logics';
import { solved, started } from '../../testing/problems';
import { verifiedVerdict } from '../../testing/verdicts';
import { TRACKERS } from '../trackers';
import { decide } from './decide';

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 15);

const inAnyLogic = fc
  .tuple(fc.constantFrom(...Object.keys(LOGICS)), fc.boolean())
  .chain(([logic, hybrid]) => sampleOf(logic, { hybrid: hybrid && logic === 'K' }))
  .map(({ heading, formulas }) => heading + formulas.slice(0, 3).join(', '));
const problems = fc.oneof(anyProblem, anyProblem, ltlProblem, ctlStarProblem, inAnyLogic);

/** Least fixpoints that take several modal steps to come back, started at different times, against a periodic p. */
const outOfPhase = fc
  .record({
    period: fc.array(fc.constantFrom('p', '~p', '~p', 'true'), { minLength: 1, maxLength: 4 }),
    goals: fc.array(fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 4 }), fc.boolean()), { minLength: 1, maxLength: 3 }),
  })
  .map(({ period, goals }) => {
    const clock = `nu Y. ${period.reduceRight((rest, now) => `${now} & [](${rest})`, 'Y')}`;
    const eventualities = goals.map(([delay, length, recurs]) => {
      const eventuality = `${'[]'.repeat(delay)}(mu X. p | ${'[]'.repeat(length)}X)`;
      return recurs ? `nu Z. ${eventuality} & []Z` : eventuality;
    });
    return `logic: KD\nsat: ${[clock, ...eventualities].map((formula) => `(${formula})`).join(', ')}`;
  });

describe.each(['circle', 'single-focus'])('the %s tracker', (tracker) => {
  it.each(['textbook', 'fast'])('gives the usual verdict, verified, in the %s engine', (engine) => {
    fc.assert(
      fc.property(fc.oneof(problems, outOfPhase), (text) => {
        const { fragment } = started(text).setup;
        fc.pre(fragment.hasEventualities && !TRACKERS[tracker].objection(fragment));
        expect(verifiedVerdict(text, { tracker, engine }, 3000)).toBe(verifiedVerdict(text, { engine: 'fast' }, 3000));
      }),
      { numRuns },
    );
  });
});

it.each([
  ['circle', 'mu X. p | <>X | []X', 'more than one way'],
  ['circle', 'mu X. nu Y. []Y & (p | []X)', 'a ν depends on a μ'],
  ['single-focus', 'mu X. p | (<>X & []X)', 'not aconjunctive'],
  ['single-focus', 'mu X. nu Y. <>Y | <>X', 'a ν depends on a μ'],
])('the %s tracker objects to %s', (tracker, text, reason) => {
  expect(decide(text, { method: { tracker } })).toMatchObject({
    verdict: 'error',
    message: expect.stringContaining(reason),
  });
});

describe('a plain tree', () => {
  it('gives the usual verdict, verified, under any other setting', () => {
    const settings = fc.record({
      order: fc.constantFrom('depth-first', 'breadth-first'),
      backjumping: fc.constantFrom('off', 'on'),
      simplification: fc.constantFrom('off', 'on'),
    });
    const framed = fc
      .tuple(fc.constantFrom('S4', 'S5', 'KB', 'K5'), sampleOf('K'))
      .map(([logic, { formulas }]) => `logic: ${logic}\nsat: ${formulas.slice(0, 2).join(', ')}`)
      .filter((text) => decide(text, { engine: 'fast', verify: false, budget: { nodes: 500 } }).verdict !== 'error');
    fc.assert(
      fc.property(fc.oneof(problems, problems, framed), settings, (text, method) => {
        // A tree can be exponentially larger than its graph.
        fc.pre(decide(text, { verify: false, budget: { nodes: 100 } }).verdict !== 'unknown');
        expect(verifiedVerdict(text, { ...method, caching: 'off' }, 4000)).toBe(verifiedVerdict(text));
      }),
      { numRuns: 2 * numRuns },
    );
  });

  it('shares no node and no status, and goes back only to ancestors', () => {
    const text = '(a | b) & AF p & EG ~p';
    const { graph, discoveredBy, solver } = solved(text, { caching: 'off', subsetCaching: 'on' }).tableau;
    const branchTo = (node) => (node === 0 ? [0] : [node, ...branchTo(graph.source[discoveredBy[node]])]);
    const backEdges = [...graph.target.keys()].filter((edge) => discoveredBy[graph.target[edge]] !== edge);
    expect(backEdges).toHaveLength(2);
    for (const edge of backEdges) expect(branchTo(graph.source[edge])).toContain(graph.target[edge]);
    expect(solver.causes).not.toContain('shared');
    expect(graph.nodeCount).toBeGreaterThan(solved(text).tableau.graph.nodeCount);
  });
});
