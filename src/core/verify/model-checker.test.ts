import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyProblem, formulaText, smallModel } from '../../testing/arbitraries';
import { isModelOf } from '../../testing/brute-force';
import { parsed } from '../../testing/problems';
import { decide } from '../run';
import { toEnd } from '../syntax';
import { checkModel } from '.';

const outcome = (text, model, options) => toEnd(checkModel(parsed(text), model, options)).outcome;
const modelOf = (text) => decide(text, { certificate: true }).certificate.model;

describe('the model checker', () => {
  it('agrees with the definitions on random formulas and models', () => {
    const texts = fc.oneof(
      anyProblem,
      ...['mu', 'mixed', 'ctl', 'pdl'].map((dialect) => formulaText(dialect, 20).map((text) => `logic: K\n${text}`)),
    );
    fc.assert(
      fc.property(texts, smallModel, (text, model) => {
        expect(outcome(text, model)).toBe(isModelOf(parsed(text), model) ? 'passed' : 'failed');
      }),
      { numRuns: 3000 },
    );
  });

  it('rejects a dropped edge', () => {
    const model = modelOf('<>p & <>~p');
    expect(outcome('<>p & <>~p', model)).toBe('passed');
    model.states[model.initial].edges.pop();
    expect(outcome('<>p & <>~p', model)).toBe('failed');
  });

  it('rejects a flipped atom', () => {
    const model = modelOf('[]p & <>q');
    for (const state of model.states) state.atoms = state.atoms.filter((atom) => atom !== 'p');
    expect(outcome('[]p & <>q', model)).toBe('failed');
  });

  it('rejects a model of the ν for the μ', () => {
    expect(outcome('mu X. p & <>X', modelOf('nu X. p & <>X'))).toBe('failed');
  });

  it('rejects a dead end in a serial logic, a broken assumption, and an edge to nowhere', () => {
    expect(outcome('logic: KD\np', modelOf('p'))).toBe('failed');
    expect(outcome('assume: p\nsat: p & <>q', modelOf('p & <>q'))).toBe('failed');
    expect(outcome('true', { initial: 0, states: [{ atoms: [], edges: [{ to: 1 }] }] })).toBe('failed');
  });

  it('checks a large cluster, and a formula that repeats itself, at the cost of a few passes over the edges', () => {
    const size = 200;
    const edges = Array.from({ length: size }, (_, to) => ({ to }));
    const model = { initial: 0, states: edges.map(() => ({ atoms: ['p'], edges })) };
    const text = `logic: S5\n${Array(100).fill('[]<>p').join(' & ')}`;
    const budget = 40 * size * size;
    expect(outcome(text, model, { budget })).toBe('passed');
    model.states[7] = { atoms: ['p'], edges: edges.slice(1) };
    expect(outcome(text, model, { budget })).toBe('failed');
  });

  it('gives up past its budget instead of passing', () => {
    expect(outcome('<>p', modelOf('<>p'), { budget: 1 })).toBe('unchecked');
  });
});
