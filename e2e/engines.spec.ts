import { expect, test } from './explorer';
import { counter, early } from './workloads';

const quickAnswerOf = (page) => page.getByRole('status', { name: 'Quick answer' });

test('beside a long textbook run the fast engine answers, and its own run is verified and can be shared', async ({
  explorer,
  page,
}) => {
  await explorer.open(early(8));
  await explorer.press('Solve');
  await expect(quickAnswerOf(page)).toContainText(/Fast engine: ✗ Unsatisfiable.*refutation is verified/);
  await expect(quickAnswerOf(page)).toBeInViewport();
  await expect(explorer.verdict).toContainText('Undecided');
  await expect(explorer.button('Stop')).toBeVisible();
  await explorer.press('Use the fast engine');
  await expect(explorer.verdict).toContainText(/Unsatisfiable.*refutation is verified/);
  const shown = await explorer.verdict.locator('.verdict-size').first().textContent();
  const link = await explorer.share();
  await explorer.open('p');
  await page.goto(link);
  await expect(explorer.verdict).toContainText(shown);
  await explorer.tab('Refutation');
  await expect(explorer.cards.first()).toBeVisible();
});

test('by hand the quick answer waits to be asked for, and it goes with its problem', async ({ explorer, page }) => {
  await explorer.open(early(8));
  await explorer.press('By hand');
  await explorer.press('Solve');
  await expect(explorer.verdict).toContainText('nodes a second');
  await explorer.press('Stop');
  await explorer.press('Get a quick answer');
  await expect(quickAnswerOf(page)).toContainText('Unsatisfiable');
  await explorer.timeline.fill('3');
  await expect(quickAnswerOf(page)).toBeHidden();

  await explorer.editor.fill(counter(30));
  await explorer.editor.press('Control+Enter');
  const started = page.waitForEvent('worker', (worker) => worker.url().includes('answer'));
  await explorer.press('Get a quick answer');
  const closed = (await started).waitForEvent('close');
  await expect(quickAnswerOf(page)).toContainText('is looking');
  await explorer.editor.fill('p');
  await closed;
  await expect(quickAnswerOf(page)).toBeHidden();
});

test('a long fast run shows its pace, stops and resumes', async ({ explorer, page }) => {
  const nodes = async () => Number(/([\d,]+) node/.exec(await explorer.verdict.textContent())[1].replaceAll(',', ''));
  await explorer.open(counter(30));
  await page.getByRole('heading', { name: 'Method' }).click();
  await page.getByLabel('Engine').selectOption('fast');
  await explorer.press('Solve');
  await expect(explorer.verdict).toContainText(/[\d.]+ s, [\d,]+ nodes a second/);
  await explorer.press('Stop');
  await expect(explorer.button('Solve')).toBeVisible();
  const stoppedAt = await nodes();
  await explorer.press('Solve');
  await expect.poll(nodes).toBeGreaterThan(stoppedAt);
});

test('the Method panel tells what each optimisation saves', async ({ explorer, page }) => {
  await explorer.open('(a | b) & (c | d) & <>p & []~p');
  await page.getByRole('heading', { name: 'Method' }).click();
  await explorer.press('What does each save here?');
  const backjumping = page.getByRole('checkbox', { name: /Backjumping.*\d+ nodes with, \d+ without/ });
  const [, saved] = /(\d+) nodes with/.exec(await backjumping.locator('..').textContent());
  await backjumping.click();
  await explorer.solve('Unsatisfiable');
  await expect(explorer.verdict).toContainText(`${saved} nodes`);
});

test('a family opens at the size of its slider', async ({ explorer, page }) => {
  await explorer.open();
  await explorer.press('Examples');
  await page.getByRole('searchbox', { name: 'Search the examples' }).fill('fair events');
  await page.getByRole('slider', { name: 'Size of Fair events' }).fill('2');
  await explorer.press('Fair events');
  await expect(explorer.editor).toContainText('AG AF p2');
  await expect(explorer.editor).not.toContainText('p3');
});
