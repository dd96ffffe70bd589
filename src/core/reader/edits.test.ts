import { expect, it } from 'vitest';
import { editsToSetLogic, editsToSetQuestion } from './index';

const apply = (text, edits) =>
  edits.toReversed().reduce((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text);

it.each([
  ['// title\np', 'KD', '// title\nlogic: KD\np'],
  ['Logic: S7 // why\np &', 'K', 'logic: K // why\np &'],
  ['logic: K\nsat: p', undefined, 'sat: p'],
])('sets the logic of %j to %s', (text, logic, expected) => {
  expect(apply(text, editsToSetLogic(text, logic))).toBe(expected);
});

it.each([
  ['assume: q\np', 'valid', 'assume: q\nvalid: p'],
  ['valid: p // why', 'sat', 'sat: p // why'],
  ['sat: p, q', 'valid', 'valid: p |= q'],
  ['p, q |= r', 'sat', 'sat: p, q, r'],
  ['|= r', 'sat', 'sat:  r'],
])('turns the question of %j into %s', (text, question, expected) => {
  expect(apply(text, editsToSetQuestion(text, question))).toBe(expected);
});
