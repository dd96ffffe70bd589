import { violationsIn } from './axe';
import { expect, test } from './explorer';

async function expectNoViolation(page, where) {
  const violations = await violationsIn(page);
  expect
    .soft(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      where,
    )
    .toEqual([]);
}

for (const colorScheme of ['light', 'dark']) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test('axe finds no violation in any tab', async ({ explorer, page }) => {
      await explorer.open();
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await explorer.solve('Satisfiable');
      for (const tab of ['Tableau', 'Outline', 'Refutation', 'Model']) {
        await explorer.tab(tab);
        if (tab === 'Model') await expect(explorer.cards.first()).toBeVisible();
        await expectNoViolation(page, tab);
      }
      await explorer.editor.fill('AF p & EG ~p');
      await explorer.solve('Unsatisfiable');
      await explorer.tab('Refutation');
      await explorer.press('Show the rounds');
      await expectNoViolation(page, 'a refutation, with rounds');
    });

    test('axe finds no violation in dialogs, by hand, with a mistake, or when presenting', async ({
      explorer,
      page,
    }) => {
      await explorer.open('p | q, <>r & s');
      await page.getByText('Method', { exact: true }).click();
      await explorer.press('By hand');
      for (const opener of ['Examples', 'Help', 'In which logics is this satisfiable?', 'Share', 'Export', 'Present']) {
        await explorer.press(opener);
        await expectNoViolation(page, opener);
        await page.keyboard.press('Escape');
      }
      await explorer.editor.fill('p &');
      await expectNoViolation(page, 'a mistake');
    });
  });
}

test('the theme can be switched, and is remembered', async ({ explorer, page }) => {
  await explorer.open();
  await explorer.press('Dark theme');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
