import { expect, it } from 'vitest';
import { decide, parseProblem, positionOf, printProblem } from '.';

it('decides, with a checked certificate on request', async () => {
  expect(await decide('valid: []p -> p', { certificate: true })).toMatchObject({
    verdict: 'invalid',
    verified: true,
    certificate: { model: { initial: 0, states: [{ atoms: [], edges: [] }] } },
  });
});

it('takes the fast engine unless told otherwise', async () => {
  expect((await decide('AF p')).tracker).toBe('rotation');
  expect((await decide('AF p', { method: { engine: 'textbook' } })).tracker).toBe('focus');
});

it('prints what it parses', () => {
  expect(printProblem(parseProblem('[]p & q | r').problem)).toBe('sat: (□p ∧ q) ∨ r');
});

it('returns a mistake with its place', async () => {
  const text = 'sat:\n p q';
  expect(positionOf(text, parseProblem(text).refusal.span.from)).toEqual({ line: 2, column: 4 });
  expect(await decide(text)).toMatchObject({ verdict: 'error', line: 2, column: 4 });
});

it('loads Z3 for a product of probabilities, however its braces are typed', async () => {
  expect(await decide('｛P(p)^2 > 1/2｝')).toMatchObject({ verdict: 'sat', verified: true });
});

it('gives the frame of a parsed problem as four named properties', () => {
  const frameOf = (logic) => parseProblem(`logic: ${logic}\n[]p`).problem.frame;
  expect(frameOf('KD45')).toEqual({ reflexive: false, symmetric: false, transitive: true, euclidean: true });
  expect(frameOf('KD')).toBeUndefined();
});
