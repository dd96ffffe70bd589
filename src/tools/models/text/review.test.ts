import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOGICS, sampleOf } from '../../../testing/logics';
import { judgeModel } from '../check/judge';
import { printModel } from './print';
import { readModel } from './read';
import { reviewModel } from './review';

const review = (text) => reviewModel(text, readModel(text));

test.each([
  ['init: s1\ns0 -> s1', 'initial: s1\ns0 -> s1'],
  ['Start: b, a // here\na -> b', 'initial: b // here\na -> b'],
  ['initial: a\ninit: b\na -> b', 'initial: a\n// init: b\na -> b'],
  ['states: s0, s1', 's0:\ns1:'],
  ['W: u, v\nR:\nu -> v\nV:\np: v', 'u:\nv:\n// R:\nu -> v\n// V:\nv: p'],
  ['p: w_2, w3\nw_1 -> w_2', 'initial: w_1\nw_2: p\nw3: p\nw_1 -> w_2'],
  ['a: p\nb:\nq: a, b\nr:\ninit: b', 'a: p\nb:\na: q\nb: q\n// r:\ninitial: b'],
  ['logic: S4\natoms: p, q\ns0: p', '// logic: S4\n// atoms: p, q\ns0: p'],
  ['states: u v\nfinal: v\nu: p', 'u:\nv:\nv: final\nu: p'],
  ['s0: s1, s2\ns1: s1\ns2:', 's0:\ns0 -> s1, s2\ns1:\ns1 -> s1\ns2:'],
])('%j is offered as %j', (text, meant) => {
  const { warnings, suggestion } = review(text);
  expect(warnings.length).toBeGreaterThan(0);
  expect(suggestion).toBe(`${meant}\n`);
  expect(review(suggestion)).toEqual({ warnings: [] });
});

test.each([
  ['W = {w1, w2}\nR = {(w1, w2), (w2, w2)}\nV(p) = {w2}', 'w1:\nw2:\nw1 -> w2\nw2 -> w2\nw2: p'],
  ['initial state: b\nedges: a -> b, c, b -> a\nL(a) = {p, q}', 'initial: b\na -> b, c\nb -> a\na: p, q'],
  ['init b\nR_i = {(a, b)}\nR(b) = {a}\nb: {p}', 'initial: b\na -i-> b\nb -> a\nb: p'],
])('%j is refused, and offered as %j', (text, meant) => {
  expect(readModel(text).ok).toBe(false);
  expect(review(text).suggestion.trim()).toBe(meant);
});

test('a line with a warning keeps its reading', () => {
  expect(readModel('init: s1\ns0 -> s1')).toMatchObject({ names: ['init', 's0', 's1'], model: { initial: 0 } });
  expect(judgeModel('p', 'init: s1\ns1: p').why).toContain('Line 1: This line makes a state named “init”');
});

test.each([
  'init: p\ninit -> run\nrun: q',
  'start: p',
  'q0: p\nq1:\np: q0',
  'idle: ready\nbusy: req',
  's0: s0\ns1: s1',
  'a: b\nb: a\na -> b',
  'world: p',
  '"p": w2\nw1 -> w2',
])('%j gets no warning', (text) => {
  expect(review(text)).toEqual({ warnings: [] });
});

test('no printed model gets a warning', () => {
  const models = fc.oneof(...Object.keys(LOGICS).map(sampleOf));
  fc.assert(fc.property(models, ({ model }) => void expect(review(printModel(model))).toEqual({ warnings: [] })));
});
