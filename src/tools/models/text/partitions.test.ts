import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classesOf } from '../../../core/frames';
import { ModelInquiry } from '../model-inquiry';
import { editModel } from './edits';
import { printPartitionModel } from './print';
import { readModel } from './read';

const overviewOf = (problem, model) => new ModelInquiry({ problem, model, names: 'fixed' }).overview();

test.each([
  ['agent a: {s, t} {u}', 'a', [[0, 1], [2]]],
  ['agent a: {s, t}, {u}', 'a', [[0, 1], [2]]],
  ['s:\nt:\nu:\nagent 1: {t, u} // s is alone', '1', [[0], [1, 2]]],
  ['agent "x y": {s}\nagent "x y": {t, u, t}', 'x y', [[0], [1, 2]]],
  ['s:\nt:\nagent a:', 'a', [[0], [1]]],
  ['agent: {s, t}', '', [[0, 1]]],
])('%j is an equivalence', (text, relation, classes) => {
  expect(classesOf(readModel(text).model, relation)).toEqual(classes);
});

test.each(['agent: p', 'agent:', 'agent -> s', 'agent prefers s', 'agent sort 0'])('%j is about a state', (text) => {
  expect(readModel(text).names[0]).toBe('agent');
});

test.each([
  ['agent a: {s, t} {t, u}', 't is in two classes'],
  ['agent a: s, t', 'agent a: {s0, s1} {s2}'],
  ['agent a {s, t}', 'agent a: {s0, s1} {s2}'],
  ['agent a:', 'no state'],
  [`agent a: {${[...Array(1001).keys()]}}`, 'more than 1,000,000 edges'],
])('mistake %# is refused with its reason', (text, words) => {
  const { cause, suggestion } = readModel(text).refusal;
  expect(cause + suggestion).toContain(words);
});

test.each(['a: {s, t} {u}', '~a = {{s, t}, {u}}'])('the classes in %j are offered as a line', (text) => {
  expect(classesOf(readModel(overviewOf('p', text).suggestion).model, 'a')).toEqual([[0, 1], [2]]);
});

test('a printed partition model reads as the same model', () => {
  const cells = fc.array(fc.nat(2), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(cells, cells, (a, unnamed) => {
      const along = (own, from, relation) => own.flatMap((cell, to) => (cell === own[from] ? [{ to, relation }] : []));
      const states = a.map((_, from) => ({ atoms: [], edges: [...along(a, from, 'a'), ...along(unnamed, from)] }));
      const text = printPartitionModel({ initial: 1, states }, ['a', '']);
      expect(text).not.toContain('->');
      expect(readModel(text).model).toEqual({ initial: 1, states });
    }),
    { numRuns: 30 },
  );
});

test.each([
  ['s:\nt:', { kind: 'joinClasses', relation: 'a', states: ['s', 't'] }, 's:\nt:\nagent a: {s, t}\n'],
  [
    's -a-> t // mine\nu -a-> t\ns -b-> u',
    { kind: 'joinClasses', relation: 'a', states: [] },
    'agent a: {s, t, u} // mine\ns -b-> u\n',
  ],
  ['s:\nagent a: {s, t, u}', { kind: 'leaveClass', relation: 'a', state: 't' }, 's:\nagent a: {s, u} {t}\n'],
  ['agent a: {s, t} {u}', { kind: 'deleteState', state: 'u' }, 'agent a: {s, t}\n'],
  ['agent a: {s, t}', { kind: 'renameState', state: 't', name: 'u' }, 'agent a: {s, u}\n'],
])('an edit to the classes of %j', (text, edit, expected) => {
  expect(editModel(text, [edit])).toEqual({ text: expected });
});

test('only an equivalence is drawn as classes, and edges only where they are an agent’s', () => {
  const [full, partial] = ['s -a-> s, t\nt -a-> s, t', 's -a-> s, t\nt -a-> t'];
  const classes = [{ relation: 'a', classes: [[0, 1]] }];
  expect(overviewOf('K_a p', full).sketch).toMatchObject({ partitions: classes, edges: [] });
  expect(overviewOf('K_a p', partial).sketch.partitions).toEqual([]);
  expect(overviewOf('[a]p', full).sketch.partitions).toEqual([]);
  expect(overviewOf('[a]p', 'agent a: {s, t}\nt -a-> u').sketch.edges).toMatchObject([{ from: 't', to: 'u' }]);
});
