import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { Explorer, expect, test } from './explorer';
import { writeModel } from './learning';
import { Student } from './student';

const QUESTIONS = [
  ['Valid or not?', '[]p -> p'],
  ['A tableau in strict mode', 'p, ~p'],
  ['A tree in strict mode', 'q, ~q'],
  ['A small model', '<>p & <>~p'],
  ['An equivalent formula', '~[]p'],
  ['At which states?', 'p & <>q'],
  ['Which traces?', 'G F q'],
  ['In which logics?', '[]p -> p'],
];
const HIDDEN =
  '\n## In words\n\nSay that **no** successor has $p$.\n\n```\n[]~p & (secret | ~secret)\n```\n\n! question formula\n! points 4\n';

const CSV = `\ufeff${[
  'Name,Q1 (2),Q2 (2),Q3 (2),Q4 (2),Q5 (2),Q6 (2),Q7 (2),Q8 (2),Q9 (4),Total (20),Notes',
  "'=Two,0,0,2,0,0,2,0,2,0,6,",
  'One,2,2,2,2,2,2,2,0,4,18,',
  '"Thrée, ""3""",0,0,0,0,2,0,0,0,0,2,',
].join('\r\n')}\r\n`;

const tick =
  (...names) =>
  async ({ page }) => {
    for (const name of names) await page.getByRole('checkbox', { name, exact: true }).check();
  };
const formula =
  (text) =>
  ({ page }) =>
    page.getByRole('textbox', { name: 'Your formula' }).fill(text);
const model =
  (text) =>
  ({ page }) =>
    writeModel(page, text);
const claim =
  (name, text?) =>
  async ({ page }) => {
    await page.getByRole('radio', { name, exact: true }).check();
    if (text) await writeModel(page, text);
  };

async function closeTableau(explorer) {
  const student = new Student(explorer);
  await student.clash(1, 'p', '¬p');
}

async function closeTree(explorer) {
  for (const line of [1, 2]) await explorer.page.locator(`[data-line="${line}"]`).getByRole('button').click();
  await explorer.press('These clash');
  await expect(explorer.page.getByText('✗ (1, 2)')).toBeVisible();
}

/** Each student's answers, by the number of the question. */
const STUDENTS = {
  One: {
    1: claim('Not valid', 's -> t\nt: p'),
    2: closeTableau,
    3: closeTree,
    4: model('s -> s, t\nt: p'),
    5: formula('<>~p'),
    6: tick('s0', 's2'),
    7: tick('({q})ω', '{} ({q} {})ω'),
    8: tick('KT', 'S4'),
    9: formula('~<>p'),
  },
  '=Two': {
    1: claim('Valid'),
    3: closeTree,
    4: model('s -> t, u, v\nt: p'),
    5: formula('~[]p'),
    6: tick('s0', 's2'),
    8: tick('KT', 'S4', 'S5'),
    9: formula('<>~p'),
  },
  'Thrée, "3"': {
    1: claim('Not valid', 's: p'),
    5: formula('<>~p | false'),
    7: tick('None of them'),
    9: formula('<>~p'),
  },
};

async function saved(explorer, button) {
  const download = explorer.page.waitForEvent('download');
  await explorer.press(button);
  return readFileSync(await (await download).path(), 'utf8');
}

async function setSheet(explorer) {
  const { page } = explorer;
  const preview = page.getByRole('region', { name: 'Preview' });
  await explorer.open();
  await explorer.choose('Tools', 'Write a sheet');
  for (const [kind, problem] of QUESTIONS) {
    await explorer.editor.fill(problem);
    await explorer.choose('Add the problem as a question', kind);
  }
  await page.getByRole('textbox', { name: 'Sheet' }).press('ControlOrMeta+End');
  await page.keyboard.insertText(HIDDEN);
  await page.reload();
  await expect(preview).toContainText('9 questions, 20 points');
  await expect(preview.locator('strong, .katex')).toHaveCount(2);
  await explorer.press('Hand out…');
  const own = await saved(explorer, 'Save my copy');
  expect(own).toContain('secret');
  expect(await saved(explorer, 'Save the students’ copy')).not.toContain('secret');
  const link = await page.getByRole('textbox', { name: 'Students’ link' }).inputValue();
  await explorer.press('Close');
  return { own, link };
}

async function handIn(browser, link, name) {
  const page = await browser.newPage();
  const explorer = new Explorer(page);
  await page.goto(link);
  for (const [number, answer] of Object.entries(STUDENTS[name])) {
    await page
      .getByRole('navigation', { name: 'Pages' })
      .getByRole('button')
      .nth(number - 1)
      .click();
    await expect(page.getByRole('region', { name: 'Sheet' })).toContainText(`${number} of 9 ·`);
    await answer(explorer);
    if (number === '5') await page.reload();
  }
  await explorer.press('Hand in');
  await page.getByRole('textbox', { name: 'Your name' }).fill(name);
  const file = await saved(explorer, 'Save the file');
  await page.close();
  return file;
}

/** It claims full marks, and brings a sheet in which its wrong formula is the hidden one. */
function forged(file) {
  const handIn = JSON.parse(file);
  const text = handIn.sheet.text.replace('sat: true', '<>~p').replace(' withheld', '');
  const answers = handIn.answers.map((answer) => answer && { ...answer, status: 'right', points: 4, problem: 'true' });
  return JSON.stringify({ ...handIn, total: 20, sheet: { ...handIn.sheet, text }, answers });
}

/** A drop as the browser gets it from a file manager, which alone can hold a folder. */
async function drop(page, files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 700, y: 400, data });
}

test('a sheet is set, answered by three students, and marked', async ({ explorer, page, browser }) => {
  const { own, link } = await setSheet(explorer);
  const [one, two, three] = await Promise.all(Object.keys(STUDENTS).map((name) => handIn(browser, link, name)));
  const [sheet, folder] = ['sheet.md', 'class'].map((name) => test.info().outputPath(name));
  mkdirSync(folder);
  writeFileSync(sheet, own);
  writeFileSync(`${folder}/planted.md`, own.replace('points 4', 'points 40'));
  writeFileSync(`${folder}/one.json`, one);
  writeFileSync(`${folder}/cut.json`, one.slice(0, -20));
  writeFileSync(
    `${folder}/more.zip`,
    zipSync({ 'two.json': Buffer.from(forged(two)), 'three.json': Buffer.from(three) }),
  );

  await drop(page, [sheet, folder]);
  await expect(page.getByRole('list', { name: 'Files to look at' }).getByRole('listitem')).toHaveText([
    /^class\/cut.json: .* cut off/,
    /^class\/planted.md: /,
  ]);
  await expect(page.getByRole('region', { name: 'Commonest mistakes' })).toContainText(/In words 1 of 3 right2×/);
  expect(await saved(explorer, 'Save as CSV')).toBe(CSV);

  const cell = page.getByRole('button', { name: '=Two, question 9: wrong' });
  await cell.click();
  await expect(page.getByRole('textbox', { name: 'Your formula' })).toHaveValue('<>~p');
  await explorer.press('Back to the marks');
  await expect(cell).toBeFocused();

  const run = spawnSync(process.execPath, ['dist/cli.js', 'mark', sheet, folder, '--csv', '-'], { encoding: 'utf8' });
  expect(run).toMatchObject({ stdout: CSV, stderr: expect.stringContaining('cut.json'), status: 1 });
});

test('a seed gives everyone the same practice, and there is always more', async ({ explorer, page }) => {
  const asked = page.locator('.statement-formula');
  await explorer.open();
  await explorer.choose('Tools', 'Practice questions');
  await page.getByRole('combobox', { name: 'Logic' }).selectOption('LTL');
  await page.getByRole('radio', { name: 'Which traces?' }).check();
  await page.getByRole('textbox', { name: 'Seed' }).fill('week 3');
  const link = await page.getByRole('textbox', { name: 'Link for a class' }).inputValue();
  expect(link).toMatch(/#practice=LTL\/traces\/week-3$/);
  await explorer.press('Start');
  const first = await asked.textContent();
  await explorer.choose('Practice', 'Five more');
  await expect(page.getByRole('region', { name: 'Sheet' })).toContainText('Exercise 6');
  await expect(asked).not.toHaveText(first);

  await page.goto(link);
  await expect(asked).toHaveText(first);
  await page.goto(link.replace('LTL', 'S4'));
  await expect(explorer.alert).toContainText('no practice questions of the kind “traces” in “S4”');
});

test('a stored sheet opens, a mistake in it is pointed at, and a replaced one comes back', async ({
  explorer,
  page,
}) => {
  const stored = readFileSync('src/testing/samples/sheet-draft-v1.json', 'utf8');
  await page.addInitScript((draft) => localStorage.setItem('muscope.sheet', draft), stored);
  const preview = page.getByRole('region', { name: 'Preview' });
  await explorer.open();
  await explorer.choose('Tools', 'Write a sheet');
  await expect(preview).toContainText('□p → p');
  await page.getByRole('textbox', { name: 'Sheet' }).press('ControlOrMeta+End');
  await page.keyboard.insertText('! points many');
  await expect(explorer.alert).toContainText('Line 13: “points many” cannot be read');
  await explorer.choose('Start from', 'Temporal logic');
  await expect(preview).toContainText('Temporal logic');
  await explorer.choose('Start from', 'The sheet that was here before');
  await expect(explorer.alert).toContainText('points many');
});
