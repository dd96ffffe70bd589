import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkModel, decide, exportProblem, parseProblem, positionOf, prepareSheet, printProblem } from '.';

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

const MODEL = 'initial: s0\ns0: p\ns1: q\ns0 -> s1\n';

it('checks a problem on a model, and says which of the two has a mistake', async () => {
  expect(await checkModel(MODEL, '<>q')).toMatchObject({ isModel: true, formulas: [{ holdsAt: ['s0'] }] });
  expect(await checkModel(MODEL, 'p q')).toMatchObject({ verdict: 'error', input: 'problem', line: 1, column: 3 });
  expect(await checkModel('s0: p\ns0 -> ->', 'p')).toMatchObject({ verdict: 'error', input: 'model', line: 2 });
});

it('exports a tableau as SVG unless told otherwise, and says why there is nothing to export', async () => {
  expect(await exportProblem('p & <>q')).toMatchObject({ text: expect.stringMatching(/^<svg/), notes: [] });
  expect(await exportProblem('p & ~p', { part: 'model' })).toMatchObject({
    result: { verdict: 'unsat', verified: true },
    text: undefined,
    notes: [expect.stringContaining('Export the refutation')],
  });
  expect(await exportProblem('p q')).toEqual({ result: expect.anything(), notes: [expect.any(String)] });
});

it('refuses a misspelt choice of export, and choices that do not go together', async () => {
  await expect(exportProblem('p', { format: 'latex' })).rejects.toThrow('Choose one of svg, tikz, beamer, dot');
  await expect(exportProblem('p', { aspect: '4:3' })).rejects.toThrow('only a slide has an aspect');
});

it('makes the students’ copy of a sheet, and refuses a text that is none', async () => {
  const sheet = readFileSync(new URL('../testing/samples/sheet-v1.md', import.meta.url), 'utf8');
  const { points, studentsCopy } = await prepareSheet(sheet);
  expect(points).toHaveLength(8);
  expect([sheet, studentsCopy].map((text) => text.includes('~[]p'))).toEqual([true, false]);
  await expect(prepareSheet('# A\n\n## B\n\n! question what')).rejects.toThrow(/^Line \d/);
});
