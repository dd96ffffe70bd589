import { violationsIn } from './axe';
import { expect, test } from './explorer';

const lines = (page) => page.getByRole('region', { name: 'The tree' }).getByRole('listitem');
const line = (page, number) => page.locator(`[data-line="${number}"]`).getByRole('button');
const feedback = (page) => page.getByRole('status', { name: 'Feedback' });
const stepper = (page) => page.getByRole('region', { name: 'Steps of the tree' });

async function openTree(explorer, problem, mode) {
  await explorer.open(problem);
  await explorer.tab('Tree');
  if (mode) await explorer.press('By hand');
  if (mode === 'Strict') await explorer.press('Strict');
}

async function pick(page, numbers) {
  const picked = page.locator('[data-line] [aria-pressed="true"]');
  while ((await picked.count()) > 0) await picked.first().click();
  for (const number of numbers) await line(page, number).click();
}

/** Fills in the strict form. A conclusion is `[formula, world]`, with `'or'` first on a new branch, or `[from, to]`. */
async function write(explorer, numbers, rule, conclusions, answer) {
  const { page } = explorer;
  const choose = (name, world) => page.getByLabel(name, { exact: true }).last().selectOption(`w${world}`);
  await pick(page, numbers);
  await page.getByRole('combobox', { name: 'Rule' }).selectOption({ value: rule });
  const remove = explorer.button('Remove this conclusion');
  while ((await remove.count()) > 0) await remove.first().click();
  for (const conclusion of conclusions) {
    const [first, world] = conclusion.slice(-2);
    if (typeof first === 'number') {
      await explorer.press('+ Accessibility');
      await choose('World that sees', first);
      await choose('World that is seen', world);
    } else {
      await explorer.press(conclusion.length === 3 ? '+ Branch' : '+ Formula');
      await page.getByRole('textbox', { name: 'Formula' }).last().fill(first);
      await choose('World', world);
    }
  }
  await explorer.press('Write it');
  await expect(feedback(page)).toContainText(answer);
}

test('the tree steps by buttons and clicker, is exported, and follows the problem', async ({ explorer, page }) => {
  await openTree(explorer, 'logic: S5\nvalid: <>[]p -> []p');
  await explorer.step(3);
  await expect(lines(page)).toHaveCount(7);
  await explorer.press('Present');
  await page.keyboard.press('PageDown');
  await expect(stepper(page)).toContainText('Rule 5 (Euclidean) on lines 4 and 6 gives w1 R w2');
  await page.keyboard.press('End');
  await expect(explorer.verdict).toHaveText(/^✓ Valid in S5.*checked verdict agrees/);
  await expect(lines(page)).toHaveCount(9);
  await page.keyboard.press('Escape');
  expect(String(await explorer.download('Export', 'Tree as SVG'))).toContain('✗ (7, 9)');
  expect(String(await explorer.download('Export', 'Tree as LaTeX'))).toContain('\\begin{forest}');

  await explorer.editor.fill('logic: GL\nvalid: []p');
  await expect(explorer.alert).toContainText('no rule for the axiom L of GL');
  await page.goBack();
  await expect(lines(page)).toHaveCount(9);
});

test('strict work diagnoses mistakes, and a link replays them', async ({ explorer, page }) => {
  await openTree(explorer, '[]p & <>~p, p', 'Strict');
  for (let press = 0; press < 3; press++) await explorer.press('Write it');
  await expect(feedback(page)).toContainText('Pick a line');
  await write(
    explorer,
    [1],
    '∧',
    [
      ['[]p', 0],
      ['or', '<>~p', 0],
    ],
    'Branching on ∧.',
  );
  await write(explorer, [1], '∧', [['[]p &', 0]], 'cannot be read');
  await write(explorer, [1], '∧', [['[]p, <>~p', 0]], 'Right.');
  await write(
    explorer,
    [4],
    '◇',
    [
      [0, 1],
      ['~p', 1],
    ],
    'gives w0 R w1',
  );
  await write(explorer, [5], '4', [[0, 0]], 'Rule 4 in K.');
  await pick(page, [2, 6]);
  await explorer.press('These clash');
  await expect(feedback(page)).toContainText('A clash across worlds.');
  await explorer.press('It is open');
  await expect(feedback(page)).toContainText('A box is forgotten.');
  await explorer.press('Hint');
  await expect(feedback(page)).toContainText('Look for a box');
  expect(await violationsIn(page, '.tree')).toEqual([]);
  await write(explorer, [3], '□', [['p', 1]], 'Right.');
  await pick(page, [6, 7]);
  await explorer.press('These clash');
  await expect(explorer.verdict).toContainText('Unsatisfiable');

  const link = await explorer.share();
  await page.goto('about:blank');
  await page.goto(link);
  await page.getByText('4 steps, 4 mistakes, 1 hint').click();
  await page.getByRole('button', { name: /Branching on ∧. Tried/ }).click();
  await expect(feedback(page)).toContainText('they go on one branch');
  await expect(lines(page)).toHaveCount(2);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a line and its steps share the screen, and a loop gives a countermodel', async ({ explorer, page }) => {
    await openTree(explorer, 'logic: K4\n<>p, []<>p |= q', 'Guided');
    await line(page, 1).tap();
    const offer = page.getByRole('group', { name: 'What line 1 gives:' }).getByRole('button');
    await expect(offer).toBeInViewport({ ratio: 1 });
    await expect(line(page, 1)).toBeInViewport({ ratio: 1 });
    await offer.tap();
    await expect(lines(page)).toHaveCount(5);
    await explorer.press('By hand');
    await explorer.press('Solve');
    await expect(explorer.verdict).toHaveText(/^✗ Not valid in K4.*verified/);
    await expect(page.getByRole('region', { name: 'The countermodel' })).toContainText('w2 gets no new world');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
