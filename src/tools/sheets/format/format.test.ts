import { describe, expect, it } from 'vitest';
import { fenced, questionOf, sheetOf, sheetText } from '../../../testing/sheets';
import { handInFileName, handInFragment, readHandIn, readSheet, studentsCopy, writeHandIn } from '.';

it('settings before the first page hold for every question that has none of its own', () => {
  const { pages } = sheetOf(
    ['# T', '! feedback held', '! points 2', '## Read me', '- a', '  - b', '## A', fenced('p'), '! question tree']
      .concat('## B', '! question model', '! points 0.5', '! feedback immediate')
      .join('\r\n'),
  );
  expect(pages).toMatchObject([
    { text: '- a\n  - b', problem: '' },
    { question: { kind: 'tree', points: 2, feedback: 'held' } },
    { question: { kind: 'model', problem: 'p', points: 0.5, feedback: 'immediate' } },
  ]);
});

it('a trace is its stem and its loop', () => {
  expect(questionOf('G p', '! question traces', '! traces', fenced('{p,q}, ∅ ({p})^w')).traces).toEqual([
    { text: '{p, q} {} ({p})^ω', stem: [['p', 'q'], []], loop: [['p']] },
  ]);
});

it.each([
  [['p', '! question essay'], /Line 6 .* no kind of question/],
  [['p', '! question valid'], /Line 6 .* about validity/],
  [['valid: AG p', '! question valid tree'], /Line 6 .* Write “tableau”/],
  [['p', '! question tree routine'], /Line 6 .* no option/],
  [['p', '! question tree', '! points many'], /Line 7 .* “! points 3”/],
  [['p', '! question tree', '! points 1', '! points 2'], /Line 8 .* repeats/],
  [['p', '! question tree', '! solve'], /Line 7 .* does not go with/],
  [['p', '! question tree', fenced('q')], /Line 7 .* one problem/],
  [['p', '! question model', '! at most 3 symbols'], /Line 7 .* does not go with/],
  [['p', '! question formula', '! only ~ nand'], /Line 7 .* “nand” is no operator/],
  [['p', '## Two', '! question formula'], /Line 7 .* earlier page/],
  [['p', '! points 2'], /Line 6 .* needs a question/],
  [['p', '! question states'], /Line 6 .* needs a line “! model”/],
  [['p, q', '! question states'], /Line 6 .* one formula/],
  [['p', '! question states', '! model', fenced('a\n-> ->')], /Line 7 .* of this model/],
  [['[]p', '! question traces'], /Line 6 .* “logic: LTL”/],
  [['G p', '! question traces', '! traces', fenced('{p} {q}')], /Line 7 .* is no trace/],
  [['G p', '! question traces', '! traces', fenced('({~p})')], /Line 7 .* is no atom/],
  [['valid: p', '! question logics K S9'], /Line 6 .* In “S9”/],
])('%j is answered with where and why', (page, message) => {
  expect(readSheet(sheetText(...page))).toMatch(message);
});

describe('a hidden formula', () => {
  const problem = 'logic: S4\n// the secret\nlet secret = []hidden\nassume: p\nsat: secret';
  const text = sheetText(problem, 'Guess.', '! question formula', '! feedback held', '## Next', 'Words.');
  const copy = studentsCopy(text).text;

  it('is in no page’s problem, and not in the students’ copy', () => {
    expect(sheetOf(text).pages.map((page) => page.problem)).toEqual(['logic: S4\nassume: p\nsat: true', '']);
    expect(copy).not.toMatch(/secret|hidden/);
    expect(sheetOf(copy).pages[0].question).toEqual({ ...sheetOf(text).pages[0].question, target: undefined });
  });

  it('stays in the copy if feedback is immediate, which needs it', () => {
    const immediate = text.replace('held', 'immediate');
    expect(studentsCopy(immediate)).toEqual({ text: immediate });
  });

  it('can be mended, like the points, without changing the sheet’s identity; the question cannot', () => {
    const { id } = sheetOf(text);
    const idAfter = (from, to) => sheetOf(text.replace(from, to)).id;
    expect([sheetOf(copy).id, idAfter('[]hidden', 'q'), idAfter('held', 'held\n! points 5')]).toEqual([id, id, id]);
    expect(idAfter('Guess.', 'Guess again.')).not.toBe(id);
  });
});

describe('a hand-in', () => {
  const handIn = {
    name: 'Å. 学生',
    sheet: { id: '1', title: '../T' },
    answers: [null, { kind: 'formula', formula: '□p' }],
  };
  const link = `https://example.org/${handInFragment(handIn)}`;

  it('comes back whole from its file and from its link', () => {
    for (const text of [writeHandIn(handIn), `Here it is: ${link}.\n`])
      expect(readHandIn(text)).toEqual({ ...handIn, damagedPages: [] });
    expect(handInFileName(handIn)).toBe('Å-学生-T.handin.json');
  });

  it.each([
    [link.slice(0, -6), /link is damaged/],
    [writeHandIn(handIn).slice(0, -9), /damaged or cut off/],
    [writeHandIn({ ...handIn, name: 7 }), /damaged at “name”/],
    ['{"muscopeHandIn": 2}', /later version/],
    ['{"muscope": 1}', /not a hand-in/],
    [handInFragment({ ...handIn, name: 'a'.repeat(5e6) }), /4 MB/],
  ])('is refused with a reason, %#', (text, message) => {
    expect(readHandIn(text)).toMatch(message);
  });
});
