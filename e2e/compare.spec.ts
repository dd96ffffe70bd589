import { violationsIn } from './axe';
import { expect, test } from './explorer';

async function compare(explorer, problem) {
  await explorer.open(problem);
  await explorer.choose('Tools', 'Compare methods');
}

const column = (page, letter) => page.getByRole('region', { name: `Method ${letter}`, exact: true });
const conclusion = (page) => page.getByRole('status', { name: 'Comparison' });

async function expectNoViolation(page) {
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  const violations = await violationsIn(page);
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

test('two methods are stepped together, undone, shared and opened in the explorer', async ({ explorer, page }) => {
  await compare(explorer, '(a | b) & AF p & EG ~p');
  await expect(conclusion(page)).toHaveText('The verdicts agree. B needs 6 nodes more than A.');
  await expect(column(page, 'B')).toContainText('Unsatisfiable. The refutation is verified.');
  await expect(column(page, 'A').locator('.card')).toHaveCount(15);
  await expect(column(page, 'B').locator('.card')).toHaveCount(21);

  await explorer.press('Circle or focus');
  await expect(column(page, 'A').getByRole('heading')).toContainText('Token on circles');
  await explorer.press('Undo');
  await expect(column(page, 'A').getByRole('heading')).toContainText('Global caching');

  await column(page, 'B').getByRole('button', { name: 'Settings' }).click();
  await column(page, 'B').getByLabel('Tracker').selectOption('single-focus');
  await page.getByRole('slider', { name: 'Step' }).fill('3');
  await expect(column(page, 'A').locator('.card')).toHaveCount(4);
  await expectNoViolation(page);

  const link = await explorer.share();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(column(page, 'B').getByRole('heading')).toContainText('Plain tree, single focus');
  await expect(column(page, 'B')).toContainText('Step 3.');
  await column(page, 'B').getByRole('button', { name: 'Explore' }).click();
  await explorer.atStep(3);
  await explorer.solve('Unsatisfiable');
  await expect(explorer.verdict).toContainText('back edges');
  await page.goBack();
  await expect(conclusion(page)).toContainText('The verdicts agree.');
});

test('type elimination goes round by round, and says what it does not cover', async ({ explorer, page }) => {
  await compare(explorer, 'AF p');
  await explorer.tab('Type elimination');
  const verdict = page.getByRole('status', { name: 'Verdict of type elimination' });
  await expect(verdict).toContainText('Undecided. Type elimination is for problems without fixpoints');
  await explorer.press('Open an example');
  await expect(verdict).toContainText('Unsatisfiable. Unchecked.');
  await page.getByRole('slider', { name: 'Round' }).fill('1');
  await expect(page.getByRole('row').filter({ hasText: '✗' })).toHaveCount(4);
  await explorer.press('Next');
  await expect(page.getByRole('row').filter({ hasText: 'Round 2' }).first()).toContainText('gone after round 1');
  await expectNoViolation(page);
  await explorer.editor.fill('<>p & <>~p');
  await expect(verdict).toContainText('Satisfiable. The model is verified.');
});

test('the closure graph shows priorities, and which trackers apply', async ({ explorer, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await compare(explorer, 'mu X. nu Y. []Y & (p | []X)');
  await explorer.tab('Closure graph');
  await expect(explorer.cards.filter({ hasText: 'priority' })).toHaveText([/μ, priority 1/, /ν, priority 0/]);
  await expect(page.getByRole('listitem').filter({ hasText: 'a token on circles' })).toContainText('a ν depends');
  await expectNoViolation(page);
});

test('Export writes the graphs that are compared, and the run’s again afterwards', async ({ explorer, page }) => {
  await compare(explorer, '(a | b) & AF p & EG ~p');
  await expect(column(page, 'B').locator('.card')).toHaveCount(21);
  const nodesIn = async (item) => String(await explorer.download('Export', item)).match(/^ +\d+ \[/gm).length;
  expect(await nodesIn('Tableau of method A as DOT')).toBe(15);
  expect(await nodesIn('Tableau of method B as DOT')).toBe(21);
  await explorer.press('Back to the tableau');
  expect(await nodesIn('Tableau as DOT')).toBe(1);
});
