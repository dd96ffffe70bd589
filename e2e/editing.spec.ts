import { expect, test } from './explorer';

test('a mistake is underlined and explained, and the text stays', async ({ explorer, page }) => {
  await explorer.open('sat: [](p -> q');
  await expect(explorer.alert).toContainText('Line 1, column 8: This “(” is never closed.Add “)”');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('(');
  await expect(explorer.editor).toHaveText('sat: [](p -> q');
  await expect(explorer.cards).toHaveCount(0);
  await explorer.editor.fill('logic: S4 * prob\n[]p');
  await expect(explorer.alert).toContainText('No decision procedure is built yet for combinations with S4');
});

test('the symbol bar and the pickers edit the text, and “Read as” follows', async ({ explorer, page }) => {
  await explorer.open('');
  await explorer.editor.fill('');
  await explorer.press('□ box');
  await page.keyboard.type('p -> <>p | q & r');
  await expect(page.getByRole('region', { name: 'Read as' })).toContainText('□p → (◇p ∨ (q ∧ r))');
  await page.getByLabel('Question').selectOption('valid');
  await explorer.solve('Not valid');
  await page.getByLabel('Logic').selectOption('KD');
  await expect(explorer.editor).toHaveText('logic: KDvalid: □p -> <>p | q & r');
  await expect(page.getByRole('list', { name: 'Fragment' })).toContainText('serial models');
  await explorer.editor.press('Control+Enter');
  await expect(explorer.verdict).toHaveText(/^✓ Valid/);
});

test('the keys of a text field work in the editor', async ({ explorer, page }) => {
  await explorer.open('𝑝 & long & q');
  await explorer.editor.focus();
  const after = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    return (await explorer.editor.locator('.cm-line').allTextContents()).join('\n');
  };
  expect(await after('Control+Home Backspace Delete r')).toBe('r & long & q');
  expect(await after('End Delete Backspace s')).toBe('r & long & s');
  expect(await after('Home Control+ArrowRight Control+ArrowRight Control+Delete Enter')).toBe('r &\n& s');
  expect(await after('Backspace ArrowLeft Shift+Home Delete')).toBe('&& s');
  expect(await after('Control+z')).toBe('r && s');
  expect(await after('Control+a Backspace p')).toBe('p');
});

test('the problem is in the address, and a reload loses nothing', async ({ explorer, page }) => {
  await explorer.open();
  await explorer.editor.fill('<>p & <>"100% q"');
  await expect(page).toHaveURL(/#problem=%3C%3Ep%20%26%20%3C%3E%22100%25%20q%22$/);
  await explorer.step(2);
  await explorer.atStep(2);
  await page.reload();
  await expect(explorer.editor).toHaveText('<>p & <>"100% q"');
  await explorer.atStep(2);
});

test('markup in a name stays text', async ({ explorer, page }) => {
  await explorer.open('"<img src=x>" & <>"</div>"');
  await explorer.solve('Satisfiable');
  await expect(explorer.card(1)).toContainText('"<img src=x>"');
  await explorer.tab('Model');
  await expect(explorer.card(2)).toContainText('"</div>"');
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('the gallery can be searched, and Help’s examples open', async ({ explorer, page }) => {
  await explorer.open();
  await explorer.press('Examples');
  await page.getByRole('searchbox', { name: 'Search the examples' }).fill('pdl while');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
  await explorer.press('After a while loop');
  await explorer.solve('Valid');
  await explorer.press('Help');
  await explorer.press('p <-> ~p');
  await explorer.solve('Unsatisfiable');
});

test('a long problem is read in the background, with its colours and its mistakes', async ({ explorer, page }) => {
  const long = `// ${'long '.repeat(1000)}\n<>p &`;
  await explorer.open('q');
  await explorer.editor.fill(long);
  await expect(explorer.verdict).toContainText('Nothing runs until the problem can be read');
  await expect(page.locator('.token-modality')).toHaveText(['<', '>']);
  await page.keyboard.type(' []~p');
  await page.keyboard.press('Control+Enter');
  await expect(explorer.verdict).toContainText('Unsatisfiable');
  await expect(page.locator('.token-modality')).toHaveText(['<', '>', '[', ']']);
});
