import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { fenced, fileOf, handInText, sheetOf, sheetText } from '../../testing/sheets';
import { csvOf, handInFragment, markAnswer, markClass, studentsCopy, vetSheet, watched } from '.';

const TEXT = sheetText('~[]p', '! question formula', '! form nnf', '! points 2', '! feedback held').concat(
  `\n## Words\n## Two\n${fenced('valid: []p -> p')}\n! question logics K KT`,
);
const sheet = sheetOf(TEXT);
const answers = (formula, ...chosen) => [{ kind: 'formula', formula }, null, { kind: 'logics', chosen }];
const RIGHT = answers('<>~p', 'KT');
const handIn = (name, given = RIGHT, file = `${name}.json`) => fileOf(file, handInText(sheet, name, given));
const marked = (...files) => markClass(sheet, files, markAnswer);
const totals = ({ students }) => students.map(({ name, total }) => [name, total]);
const reported = ({ reports }) => reports.map(({ file, kind }) => [file, kind]);

it('gives a table in the order of the names, and the commonest mistakes', async () => {
  const result = await marked(
    handIn('S10', answers('[]~p', 'KT')),
    handIn('S2', answers('~[]p')),
    handIn('S3', answers('~[]p', 'KT')),
    handIn('S1'),
    handIn('S4', []),
  );
  expect(csvOf(result).split('\r\n')).toEqual([
    '\ufeffName,Q1 (2),Q2 (1),Total (3),Notes',
    ...['S1,2,1,3,', 'S2,0,0,0,', 'S3,0,1,1,', 'S4,0,0,0,', 'S10,0,1,1,', ''],
  ]);
  expect(result.questions[0].mistakes).toEqual([
    { name: 'Not in negation normal form', count: 2 },
    { name: 'Not equivalent', count: 1 },
  ]);
});

it('trusts no score, problem or sheet in a hand-in', async () => {
  const claims = { points: 2, status: 'right', problem: 'q', target: 'q' };
  const forged = {
    muscopeHandIn: 1,
    name: 'S',
    total: 3,
    sheet: { id: sheet.id, title: 'T', text: TEXT.replace('~[]p', 'q') },
    answers: answers('q').map((answer) => answer && { ...answer, ...claims }),
  };
  expect(totals(await marked(fileOf('s.json', JSON.stringify(forged))))).toEqual([['S', 0]]);
});

it('reports each bad file, and marks the rest', async () => {
  const result = await marked(
    fileOf('a.json', handInText(sheet, 'A', RIGHT).slice(0, -20)),
    fileOf('b.json', handInText({ id: 'other', title: 'U' }, 'B', RIGHT)),
    handIn('C', [{ kind: 'formula', formula: 5 }, ...RIGHT.slice(1)], 'c.json'),
    handIn('D', answers('p'.repeat(3000), 'KT'), 'd.json'),
    handIn('E', RIGHT, 'e1.json'),
    handIn(' e ', answers('p'), 'e2.json'),
    handIn('F', RIGHT.toReversed(), 'f.json'),
    fileOf('g.zip', 'no zip'),
  );
  expect(reported(result)).toEqual([
    ['a.json', 'damaged'],
    ['b.json', 'other-sheet'],
    ['c.json', 'unmarked'],
    ['d.json', 'unmarked'],
    ['e1.json', 'repeated-name'],
    ['e2.json', 'repeated-name'],
    ['f.json', 'unmarked'],
    ['f.json', 'unmarked'],
    ['g.zip', 'damaged'],
  ]);
  expect(csvOf(result).split('\r\n').slice(1, -1)).toEqual([
    'C,,1,1,Not marked: Q1.',
    'D,,1,1,Not marked: Q1.',
    'e,0,0,0,"Repeated name, in e2.json."',
    'E,2,1,3,"Repeated name, in e1.json."',
    'F,,,0,"Not marked: Q1, Q2."',
  ]);
});

it('finds hand-ins in zips and in lists of links, past a damaged or huge entry', async () => {
  const links = ['L1', 'L2'].map((name) => `https://example.org/${handInFragment({ name, sheet, answers: RIGHT })}`);
  const bytes = zipSync({
    broken: handIn('B').bytes,
    huge: new Uint8Array(5e6),
    'class/a.json': handIn('A').bytes,
    'class/inner.zip': zipSync({ 'i.json': handIn('I').bytes }),
    'links.txt': fileOf('', links.join('\n')).bytes,
    '__MACOSX/class/._a.json': new Uint8Array(9),
  });
  // The first entry's data follows its header and its name.
  bytes.fill(0xff, 36, 46);
  const result = await marked({ name: 'all.zip', bytes });
  expect(totals(result)).toEqual(['A', 'I', 'L1', 'L2'].map((name) => [name, 3]));
  expect(reported(result)).toEqual([
    ['all.zip/broken', 'damaged'],
    ['all.zip/huge', 'damaged'],
  ]);
});

it.each([
  ['=1+1', "'=1+1"],
  ['\t@x', "'@x"],
  ['007', "'007"],
  ['May 4', "'May 4"],
  ['a;=1+1', "a;'=1+1"],
  ['Last, "First"\nÜ', '"Last, ""First"" Ü"'],
])('the name %j is text in the CSV', async (name, cell) => {
  expect(csvOf(await marked(handIn(name))).split('\r\n')[1]).toBe(`${cell},2,1,3,`);
});

it('refuses to mark against the students’ copy', async () => {
  expect(await markClass(sheetOf(studentsCopy(TEXT).text), [handIn('A')], markAnswer)).toMatch(/students’ copy/);
});

it('the samples of format 1 keep their marks', async () => {
  const sample = (name) => ({ name, bytes: readFileSync(new URL(`../../testing/samples/${name}`, import.meta.url)) });
  const files = ['hand-in-v1.handin.json', 'hand-in-v1.link.txt'].map(sample);
  const { students, reports } = await markClass(sheetOf(`${sample('sheet-v1.md').bytes}`), files, markAnswer);
  expect(reports).toEqual([]);
  expect(students.map(({ cells }) => cells.map(({ status }) => status))).toEqual(Array(2).fill(Array(8).fill('right')));
});

describe('a thread that an answer', () => {
  it.each([
    ['hangs', () => new Promise(() => {})],
    ['kills', () => Promise.reject(new Error('Out of memory.'))],
  ])('%s is replaced, and the next answer is marked', async (_, fail) => {
    vi.useFakeTimers();
    const end = vi.fn();
    const threads = [fail, markAnswer];
    const { mark } = watched(() => ({ mark: threads.shift(), end }));
    const first = mark(sheet.pages[0].question, RIGHT[0]);
    await vi.runAllTimersAsync();
    vi.useRealTimers();
    expect(await first).toMatchObject({ status: 'unmarked' });
    expect(await mark(sheet.pages[0].question, RIGHT[0])).toMatchObject({ status: 'right' });
    expect(end).toHaveBeenCalledTimes(1);
  });
});

it.each([
  [['p & ~p', '! question model'], /no answer is right/],
  [['~[]p', 'Rewrite `~[]p`.', '! question formula', '! feedback held'], /copied from the text/],
  [['~[]p', '! question formula'], /holds the hidden formula/],
  [['~[]p', '! question formula shown'], /Require a form/],
  [['logic: IPC\np', '! question tableau'], /no strict mode/],
  [['AG p', '! question states', '! model', fenced('a: p')], /cannot be marked.*no successor/],
  [['logic: KT\n[]p', '! question states', '! model', fenced('a: p')], /not reflexive/],
])('the lecturer is warned of %j', async (page, message) => {
  expect(await vetSheet(sheetOf(sheetText(...page)))).toEqual([
    { page: 0, line: 2, message: expect.stringMatching(message) },
  ]);
});
