import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { editModel, judgeModel, ModelInquiry } from '../../tools/models';
import { FIRST_MODEL } from '../model-input/stored';
import { readLesson } from './format';

const { pages } = readLesson(readFileSync(new URL('texts/knowledge.md', import.meta.url), 'utf8'));
const pageOf = (title) => pages.find((page) => page.title === title);

function opened(title, change = (text) => text) {
  const { problem, work } = pageOf(title).start;
  expect(work.tool).toBe('model');
  return new ModelInquiry({ problem, model: change(work.model.text), names: 'fixed' });
}

/** What the drawing shows when the page opens, and after each press of Announce. */
function presses(title) {
  expect(pageOf(title).start.work.model).toMatchObject({ view: 'announcements', announcement: { step: 0 } });
  const inquiry = opened(title);
  const { names } = inquiry.overview();
  return inquiry.announcements(0).steps.map(({ removed, holdsAt, sentence }) => ({
    grey: removed.map((state) => names[state]).join(' '),
    ticked: holdsAt.map((state) => names[state]).join(' '),
    sentence,
  }));
}

test('the first page’s change of the text makes K_a p fail', () => {
  expect(opened('What an agent knows').overview()).toMatchObject({ warnings: [], report: { isModel: true } });
  const changed = opened('What an agent knows', (text) => text.replace('{heads} {tails}', '{heads, tails}'));
  expect(changed.overview().report.why).toContain('K_a p fails at heads');
});

test('both announcements of the coin remove tails, and Moore’s makes itself false', () => {
  expect(presses('An announcement removes states')[1]).toMatchObject({ grey: 'tails', ticked: 'heads' });
  expect(presses('True until it is said')).toMatchObject([
    { grey: '', ticked: 'heads' },
    { grey: 'tails', sentence: expect.stringContaining('now it fails at heads') },
  ]);
});

test('the children are eight states, and a child confuses those that differ in her digit', () => {
  const { names, sketch, report, warnings } = opened('Three muddy children').overview();
  expect([names.length, names[sketch.initial], report.isModel, warnings]).toEqual([8, '111', true, []]);
  for (const { name, atoms } of sketch.states)
    expect(atoms).toEqual(['ma', 'mb', 'mc'].filter((_, digit) => name[digit] === '1'));
  const differences = sketch.partitions.map(({ classes }) =>
    classes.map(([one, other]) => Number.parseInt(names[one], 2) ^ Number.parseInt(names[other], 2)),
  );
  expect(differences).toEqual([4, 2, 1].map((digit) => Array(4).fill(digit)));
});

test('three announcements leave 111, and without the father’s nothing goes', () => {
  expect(presses('Three announcements')).toMatchObject([
    { grey: '' },
    { grey: '000', ticked: '111 110 101 011' },
    { grey: '100 010 001 000', ticked: '111' },
    { grey: '110 101 011 100 010 001 000', ticked: '111' },
  ]);
  expect(presses('What the father added').map(({ grey }) => grey)).toEqual(['', '', '']);
});

test('the exercise is solved by two states that are joined', () => {
  const { problem } = pageOf('Your turn').start;
  const { text } = editModel(FIRST_MODEL, [
    { kind: 'addState', state: 's1' },
    { kind: 'joinClasses', relation: 'b', states: ['s0', 's1'] },
    ...['p', 'q'].map((atom) => ({ kind: 'setAtom', state: 's0', atom, value: true })),
  ]);
  expect(text).toContain('agent b: {s0, s1}');
  expect([FIRST_MODEL, text].map((model) => judgeModel(problem, model).isModel)).toEqual([false, true]);
});

test.each([
  ['! model', /Line 6 .* No model follows/],
  ['! model\n```\ns:', /Line 7 .* model never ends/],
  ['! announce 1', /Line 6 .* no model to announce in/],
])('the command %j is answered with where and why', (lines, message) => {
  expect(readLesson(`# T\n## One\n\`\`\`\np\n\`\`\`\n${lines}`)).toMatch(message);
});
