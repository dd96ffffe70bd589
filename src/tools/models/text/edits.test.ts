import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smallModel } from '../../../testing/arbitraries';
import { ModelInquiry } from '../model-inquiry';
import { editModel } from './edits';
import { printModel } from './print';

const edge = (from, to, relation = '') => ({ from, to, relation });

test.each([
  ['// mine\na:   p\na->b // out', { kind: 'setEdge', edge: edge('a', 'a') }, '// mine\na:   p\na -> b, a // out\n'],
  ['a -> b (1/2), c', { kind: 'setEdge', edge: edge('a', 'b'), weight: '0.2' }, 'a -> b (0.2), c\n'],
  ['a -> b', { kind: 'setEdge', edge: edge('b', 'a', 'r') }, 'a -> b\nb -r-> a\n'],
  ['a -> b', { kind: 'removeEdge', edge: edge('a', 'b') }, 'a:\nb:\n'],
  ['a -> b', { kind: 'setAtom', state: 'b', atom: 'p', value: true }, 'initial: a\nb: p\na -> b\n'],
  ['a: p, q', { kind: 'setAtom', state: 'a', atom: 'p', value: false }, 'a: q\n'],
  ['a -> b -> a', { kind: 'renameState', state: 'a', name: 'my a' }, '"my a" -> b\nb -> "my a"\n'],
  ['initial: a\nb:\na -> b\nb (*) -> a', { kind: 'deleteState', state: 'a' }, 'b:\nb (*) -> b\n'],
  ['{"states": [{}]}', { kind: 'addState', state: 's1' }, 'initial: s0\ns0:\ns1:\n'],
])('an edit to %j changes only what it must', (text, edit, expected) => {
  expect(editModel(text, [edit])).toEqual({ text: expected });
});

test.each([
  ['a', { kind: 'deleteState', state: 'a' }, 'at least one state'],
  ['a -> b', { kind: 'renameState', state: 'a', name: 'b' }, 'already'],
  ['a', { kind: 'setEdge', edge: edge('a', 'a'), weight: '-1' }, 'no positive number'],
])('an edit to %j is refused', (text, edit, objection) => {
  expect(editModel(text, [edit]).objection).toContain(objection);
});

test('the missing edges give a relation the properties of its frame', () => {
  const logics = fc.constantFrom('KD', 'KT', 'KB', 'K4', 'K5', 'KD5', 'KD45', 'KB4', 'S4', 'S5');
  fc.assert(
    fc.property(logics, smallModel, (logic, model) => {
      const report = (text) =>
        new ModelInquiry({ problem: `logic: ${logic}\n<>p | <a>p | true`, model: text, names: 'fixed' }).overview()
          .report;
      const before = report(printModel(model));
      expect(before.missingEdges.length === 0).toBe(before.isModel);
      const edits = before.missingEdges.map((missing) => ({ kind: 'setEdge', edge: missing }));
      expect(report(editModel(printModel(model), edits).text).isModel).toBe(true);
    }),
    { numRuns: 40 },
  );
});
