import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { MODEL_FILES, PROBLEM_FILES } from '../src/testing/files';
import { expect, test } from './explorer';

const FILES = { ...PROBLEM_FILES, ...MODEL_FILES };

function muscope(args, files = {}) {
  const cwd = test.info().outputPath();
  for (const [name, text] of Object.entries({ ...FILES, ...files })) writeFileSync(resolve(cwd, name), text);
  return spawnSync(process.execPath, [resolve('dist/cli.js'), ...args], { cwd, encoding: 'utf8' });
}

async function drop(page, name, text = FILES[name]) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.locator('body').dispatchEvent('drop', { dataTransfer });
}

test('check gives each problem of a file a result, with places in the file', () => {
  const run = muscope(['check', '--json', 'lift.smv', 'list.txt', 'a.hoa'], {
    'list.txt': 'p\n\nq & & r\n~p',
    'a.hoa': 'HOA: v1',
  });
  expect(
    run.stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { id: 'lift.smv:5', verdict: 'sat', verified: true, notes: [expect.stringContaining('not checked against')] },
    { id: 'lift.smv:9', name: 'both', verdict: 'unsat' },
    { id: 'lift.smv:11', verdict: 'sat' },
    { id: 'lift.smv:12', verdict: 'unknown', reason: expect.stringContaining('COMPUTE') },
    { id: 'list.txt:1', verdict: 'sat' },
    { id: 'list.txt:3', verdict: 'error', line: 3, column: 5 },
    { id: 'list.txt:4', verdict: 'sat' },
    { id: 'a.hoa', verdict: 'error', message: expect.stringContaining('HOA') },
  ]);
  expect(run.status).toBe(2);
  expect(muscope(['check', 'a.pml'], { 'a.pml': 'bit p;\nltl a { p && && p }' }).stdout).toMatch(
    /^a\.pml: note: .*not checked against.*\na\.pml:2:14: error: .*\n {2}ltl a \{ p && && p \}\n {15}\^\n$/,
  );
});

test('eval reads other formats, and prints the model that was meant', () => {
  const files = { 'stuck.mcf': 'form <true*>[true]false;', 'model.txt': 'init: s1\ns0 -> s1' };
  expect(muscope(['eval', 'coffee.aut', 'stuck.mcf'], files).stdout).toMatch(/^coffee\.aut: model/);
  muscope(['export', 'model', '-e', 'p & <a>~p', '-o', 'own.dot']);
  expect(muscope(['eval', 'own.dot', '-e', 'p & <a>~p']).stdout).toMatch(/^own\.dot: model/);
  expect(muscope(['eval', 'model.txt', '-e', 'p']).stdout).toMatch(/line 1 .*named “init”.*\n {4}initial: s1\n/s);
});

test('a dropped file shows a result for each specification, and each can be explored', async ({ explorer, page }) => {
  await explorer.open('<>p');
  await drop(page, 'game.gm', 'parity 0;\n0 0 0 0;');
  await expect(explorer.alert).toContainText('PGSolver');
  await drop(page, 'lift.smv');
  await expect(page.getByRole('status', { name: 'Summary' })).toHaveText('2 satisfiable, 1 unsatisfiable, 1 undecided');
  await expect(page.getByRole('note')).toContainText('not checked against the system');
  await page.getByRole('row', { name: /both/ }).getByRole('button').click();
  await explorer.solve('Unsatisfiable');
  await expect(page.getByRole('region', { name: 'Open file' })).toContainText(/2 of 4 · both.*not checked against/);
  await explorer.press('Next problem');
  await expect(explorer.editor).toHaveText('INVARSPEC open | !open');

  await drop(page, 'list.txt', '# Not a lesson\n"<b>"\np & & q');
  await expect(page.getByRole('row').nth(1)).toContainText('"<b>"✓ Satisfiable');
  await expect(page.getByRole('row').nth(2)).toContainText('Line 3, column 5');
});

test('a dropped model is checked and can be drawn on, and a misread text is mended by a click', async ({
  explorer,
  page,
}) => {
  const [result, text] = [
    page.getByRole('status', { name: 'Result' }),
    page.getByRole('textbox', { name: 'Model as text' }),
  ];
  await explorer.open('p & q1 & <>r');
  await drop(page, 'drawn.dot');
  await expect(result).toContainText('✓ A model');
  await explorer.press('Add a state');
  await expect(text).toHaveValue(/^initial: s1\n.*s3:/s);

  await text.fill('init: s1\ns0 -> s1\np: s1');
  await drop(page, 'p.txt', 'p');
  await expect(explorer.editor).toHaveText('p');
  await expect(result).toContainText('Not a model');
  await expect(page.getByRole('note').first()).toContainText('a state named “init”');
  await explorer.press('Use this model');
  await expect(text).toHaveValue('initial: s1\ns0 -> s1\ns1: p\n');
  await expect(result).toContainText('✓ A model');
});
