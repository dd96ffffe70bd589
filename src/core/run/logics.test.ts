import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COMBINATIONS, LOGICS, sampleOf } from '../../testing/logics';
import { parsed, started } from '../../testing/problems';
import { sceneOf } from '../../testing/scenes';
import { verifiedVerdict } from '../../testing/verdicts';
import { inspect, Moment, modelViewOf, narrate } from '../../views';
import { printProblem, toEnd } from '../syntax';
import { checkModel } from '../verify';
import { certificateOf, checkCertificate, decide } from '.';

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 6);

const verdictOf = (text, method) => verifiedVerdict(text, method, 4000);

describe.each([...Object.keys(LOGICS), ...Object.keys(COMBINATIONS)])('in %s', (logic) => {
  it('what is true in a random small model is satisfiable, with a verified model', () => {
    fc.assert(
      fc.property(sampleOf(logic), ({ heading, formulas, model }) => {
        const holds = (formula) => toEnd(checkModel(parsed(heading + formula), model)).outcome === 'passed';
        const truths = formulas.map((formula) => (holds(formula) ? formula : `~${formula}`));
        expect(truths.every(holds)).toBe(true);
        expect(verdictOf(heading + truths.join(', '))).toBe('sat');
      }),
      { numRuns },
    );
  });

  it('every method gives the same, verified verdict, and printing changes none', () => {
    const method = fc.constantFrom(
      { tracker: 'safra' },
      { order: 'breadth-first' },
      { propagation: 'once' },
      { unguarded: 'transform' },
    );
    fc.assert(
      fc.property(sampleOf(logic), method, ({ heading, formulas: [first, second, ...rest] }, settings) => {
        const text = `${heading}assume: ${first} | ${second}\nsat: ${rest.join(', ')}`;
        expect(verdictOf(printProblem(parsed(text)), settings)).toBe(verdictOf(text));
      }),
      { numRuns },
    );
  });

  it('moves by hand lead to the same verdict, and every view can be made', () => {
    fc.assert(
      fc.property(
        sampleOf(logic),
        fc.array(fc.nat(), { minLength: 30, maxLength: 30 }),
        ({ heading, formulas }, picks) => {
          const text = heading + formulas.slice(0, 4).join(', ');
          const [verdict, run] = [verdictOf(text), started(text)];
          for (const pick of picks) {
            const node = pick % run.tableau.graph.nodeCount;
            if (!run.expand(node) && !run.expand(node, 0)) run.step(node);
          }
          while (run.step());
          expect([run.verdict, toEnd(checkCertificate(run, certificateOf(run))).outcome]).toEqual([verdict, 'passed']);
          const moment = new Moment(run, run.length);
          for (const { nodes, edges } of [sceneOf(moment), ...(verdict === 'sat' ? [modelViewOf(run).scene] : [])]) {
            const ids = nodes.map(({ id }) => id);
            expect(edges.filter(({ source, target }) => !ids.includes(source) || !ids.includes(target))).toEqual([]);
          }
          const told = [narrate(moment), ...picks.map((pick) => inspect(moment, pick % moment.nodeCount))];
          expect(JSON.stringify(told)).not.toMatch(/undefined|NaN/);
        },
      ),
      { numRuns: Math.ceil(numRuns / 3) },
    );
  });
});

describe('the modal rule', () => {
  const stateLines = (text) => {
    const run = started(text);
    return inspect(new Moment(run, 0), 0).oneStep;
  };

  it('costs no more for a million successors than for one', () => {
    expect(decide('<1000000>p & [5]~p').nodes).toBe(decide('<6>p & [5]~p').nodes);
  });

  it('builds only the successors that a solution uses', () => {
    const diamonds = Array.from({ length: 16 }, (_, index) => `<1>p${index}`);
    expect(decide(diamonds.join(' & ')).nodes).toBeLessThan(60);
  });

  it('shows its inequalities with their solution, or that there is none', () => {
    expect(stateLines('P>=1/2 p, P>=1/2 ~p').slice(2)).toEqual([
      expect.stringMatching(/^P≥1\/2 p asks for 2·x[₁₂] ≥ 1$/),
      expect.stringMatching(/^P≥1\/2 ¬p asks for 2·x[₁₂] ≥ 1$/),
      'in all asks for x₁ + x₂ = 1',
      'Solved by x₁ = 1/2, x₂ = 1/2.',
    ]);
    expect(stateLines('{2*#(p) = 1}').at(-1)).toMatch(/no solution in the natural numbers/);
  });

  it('shows the coalitions that clash', () => {
    expect(stateLines('[{1}]p, [{2}]~p')).toEqual([
      '[{1}]p and [{2}]¬p can be enforced at once, since no agent is needed twice: {p, ¬p}.',
    ]);
  });

  it('says so, and guesses nothing, when Z3 is needed but not loaded', () => {
    expect(decide('{P(p)*P(q) > 1/3}')).toMatchObject({ verdict: 'unknown', reason: expect.stringContaining('Z3') });
  });

  it.each([
    ['AG <1>p & {<=0}true', 'unsat'],
    ['AF {=0}true', 'unsat'],
    ['logic: graded\nAF {=0}true', 'sat'],
    ['logic: CK\n(p => q) & ~(p ⇒ q)', 'unsat'],
    ['logic: CK\np & (p => q) & ~q', 'sat'],
    ['logic: K . prob\nassume: p\nsat: <>(~p & P>0 p)', 'sat'],
    ['logic: K . prob\nassume: p\nsat: <>P>0 ~p', 'unsat'],
    ['logic: K . prob\n[*]p & <>(P>0 <*>~p)', 'unsat'],
    ['valid: <*>p -> [][*]<*>p', 'valid'],
    ['[*]p & ~p', 'unsat'],
    ['<*>p & ~p & []false', 'sat'],
  ])('decides %j as %s', (text, verdict) => {
    expect(decide(text)).toMatchObject({ verdict, verified: true });
  });
});

it('in CKCM one conditional can pool its consequent with two others that do not meet each other', () => {
  const text =
    'logic: CKCM\nassume: p | (p ~> p)\nsat: q ~> p, ~(q ~> ~(p & ~q)), (~p ~> p) | (p ~> p), (~q | q) ~> ~p';
  expect(decide(text)).toMatchObject({ verified: true });
});
