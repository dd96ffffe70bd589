import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from './explorer';

const INDUCTION = 'valid: p & AG (p -> AX p) -> AG p';
const SAMPLES = 'src/testing/samples';

test('the page writes slides of a run to its end, of a tree and of a drawn model', async ({ explorer, page }) => {
  const exported = async (item) => String(await explorer.download('Export', item));
  await explorer.openByRules(INDUCTION);
  await explorer.choose('Export', 'Slides in 4:3');
  await page.keyboard.press('Escape');
  expect(await exported('Tableau as Beamer slide')).toMatch(/aspectratio=43.*\\only<12->.*The claim is valid/s);
  await expect(explorer.alert).toContainText('The level “cases” fits better');
  await explorer.atStep(0);

  await explorer.editor.fill('valid: []p -> p');
  await explorer.tab('Tree');
  expect(await exported('Tree as Beamer slide')).toMatch(/\\begin\{forest\}.*The claim is not valid/s);

  await explorer.choose('Tools', 'Check a formula on a model');
  await page.getByRole('textbox', { name: 'Model as text' }).fill('initial: idle\nidle:\nbusy: p\nidle -> busy');
  await expect(page.getByRole('button', { name: /^State busy/ })).toBeVisible();
  expect(await exported('Drawn model as Beamer slide')).toMatch(/\\draw\[mu edge\] .*idle\..*busy\./);
});

test('a sheet prints all its questions, with no menu and no hidden formula', async ({ explorer, page }) => {
  await explorer.open('p');
  const chooser = page.waitForEvent('filechooser');
  await explorer.choose('File', 'Open');
  await (await chooser).setFiles(`${SAMPLES}/sheet-v1.md`);
  await expect(explorer.button('Hand in')).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  await expect(async () => {
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await expect(page.locator('figure svg')).toBeVisible({ timeout: 200 });
  }).toPass();
  await expect(page.getByRole('article')).toHaveCount(8);
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.locator('.printed-sheet')).not.toContainText('¬□p');
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expect(explorer.button('Hand in')).toBeVisible();
});

test('export writes a slide, and says at which level', () => {
  const args = ['dist/cli.js', 'export', 'tableau', '-e', INDUCTION, '--format', 'beamer', '--aspect', '4:3'];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('\\documentclass[aspectratio=43]{beamer}'),
    stderr: expect.stringContaining('The slide is at the level “cases”.'),
  });
});

test('the script in the library’s manual writes the slides and the marks', () => {
  // The folder lies within the package, so its script can import the package by name.
  const folder = test.info().outputPath('course');
  mkdirSync(`${folder}/hand-ins`, { recursive: true });
  copyFileSync(`${SAMPLES}/sheet-v1.md`, `${folder}/sheet.md`);
  copyFileSync(`${SAMPLES}/hand-in-v1.handin.json`, `${folder}/hand-ins/one.json`);
  writeFileSync(`${folder}/course.mjs`, /```js\n(.*?)```/s.exec(readFileSync('docs/reference/library.md', 'utf8'))[1]);
  expect(spawnSync(process.execPath, ['course.mjs'], { cwd: folder, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('holds at idle, busy'),
  });
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(['induction.tex', 'for-students.md']));
  expect(readFileSync(`${folder}/marks.csv`, 'utf8')).toContain('Student 1,2,1,1,1,1,1,1,1,9,');
});
