import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toEnd } from '../../core/syntax';
import { anyProblem } from '../../testing/arbitraries';
import { started } from '../../testing/problems';
import { compareFormulas, expansionsOf, statusesAfterPropagation } from '.';

const { numRuns } = fc.readConfigureGlobal();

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
    ['logic: IPC\np', '~~p', /asks too little/],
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
