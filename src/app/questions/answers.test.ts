import * as v from 'valibot';
import { expect, test } from 'vitest';
import { handInFragment, writeHandIn } from '../../tools/sheets/format';
import { isBegun } from '../lessons/pages';
import { FIRST_MODEL } from '../model-input/stored';
import { readFragment } from '../share/link';
import { isRunOrLesson, readFileText } from '../share/run-file';
import { KeptPageV1 } from '../share/work';
import { answerIn, pageOfQuestion } from './answers';

const moves = [{ kind: 'open', branch: 0 }];
const entries = [{ kind: 'status', node: 0, status: 'sat' }];
const model = 's -> t';
const CASES = [
  [{ proof: 'tree' }, { kind: 'valid', claim: 'invalid', moves, entries: [], model }],
  [{ proof: 'tableau' }, { kind: 'valid', claim: 'valid', moves: [], entries, model: '' }],
  [{}, { kind: 'tableau', entries }],
  [{}, { kind: 'tree', moves }],
  [{}, { kind: 'model', model }],
  [{}, { kind: 'formula', formula: '~p' }],
  [{}, { kind: 'states', chosen: ['t'] }],
  [{}, { kind: 'traces', chosen: [2, 0] }],
  [{}, { kind: 'logics', chosen: [] }],
].map(([task, answer]) => ({ question: { ...task, kind: answer.kind, problem: 'valid: p' }, answer }));

const stored = (page) => v.parse(KeptPageV1, JSON.parse(JSON.stringify(page)));

test.each(CASES)('an answer of the kind $answer.kind survives its page being stored', ({ question, answer }) => {
  const [blank, answered] = [null, answer].map((own) => stored(pageOfQuestion(0, question, own)));
  expect([answerIn(question, blank.work), isBegun(blank)]).toEqual([null, false]);
  expect([answerIn(question, answered.work), isBegun(answered)]).toEqual([answer, true]);
});

test('“not valid” hands in the model that the board shows, even if it is untouched', () => {
  expect(answerIn(CASES[0].question, { question: { claim: 'invalid' } }).model).toBe(FIRST_MODEL);
});

test('a hand-in opens from its file and its link, and one that is cut off says so', () => {
  const handIn = { name: 'A', sheet: { id: '1', title: 'T', text: '# T' }, answers: [null, CASES[5].answer] };
  const [file, link] = [writeHandIn(handIn), handInFragment(handIn)];
  expect(isRunOrLesson('a.json', file)).toBe(true);
  for (const { snapshot } of [readFileText(file), readFragment(link)])
    expect(snapshot.work.lesson).toEqual({
      source: { text: '# T' },
      student: 'A',
      handedIn: { answers: handIn.answers },
    });
  for (const opened of [readFileText(file.slice(0, -9)), readFragment(link.slice(0, -9))])
    expect(opened).toEqual({ damage: expect.stringContaining('cut off') });
});
