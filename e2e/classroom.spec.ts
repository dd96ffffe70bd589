import { expect, test } from './explorer';

test('a tableau is finished wholly by hand, and statuses wait for Propagate', async ({ explorer, page }) => {
  await explorer.open('AF p & EG ~p');
  await explorer.press('By hand');
  await explorer.press('Apply the rule');
  await explorer.inspector.getByRole('radio', { name: /^EG ¬p/ }).check();
  await expect(explorer.inspector.getByRole('img', { name: /^Rule ν/ })).toBeVisible();
  await expect(explorer.inspector).toContainText('AF p, ¬p ∧ EX EG ¬p');
  await explorer.press('Apply the rule');
  await expect(explorer.narration).toContainText('Node 2 unfolds the greatest fixpoint EG ¬p');
  await explorer.press('Apply all rules that do not branch');
  await explorer.atStep(4);
  await explorer.press('Hint');
  await expect(explorer.narration).toContainText('Hint. In node 5, take p ∨ AX AF p');
  for (const step of [5, 6, 7]) {
    await explorer.press('Apply the rule');
    await explorer.atStep(step);
  }
  expect(await explorer.statuses()).toEqual(Array(7).fill('undecided'));
  await explorer.press('Hint');
  await expect(explorer.narration).toContainText('Press Propagate');
  await explorer.press('Propagate');
  await expect(explorer.verdict).toHaveText(/^✗ Unsatisfiable.*verified/);
  await expect(page.locator('[data-status=unsat]')).toHaveCount(7);
});

test('“Finish from this node” decides that node only, and acting in the past starts a new future', async ({
  explorer,
}) => {
  await explorer.open('(p & ~p) | (q & ~q) | <>r');
  await explorer.step(1);
  await explorer.clickCard(explorer.card(3));
  await explorer.press('Finish from this node');
  await explorer.atStep(3);
  expect(await explorer.statuses()).toEqual(['undecided', 'unexpanded', 'unsat', 'unsat', 'unexpanded']);
  await explorer.press('Back');
  await explorer.press('Back');
  await explorer.atStep(1);
  await explorer.step(1);
  await expect(explorer.narration).toContainText('Node 3 takes apart');
  await explorer.press('Back');
  await explorer.items.filter({ hasText: /4◇r/ }).click();
  await explorer.press('Apply the rule');
  await expect(explorer.timeline).toHaveAttribute('aria-valuetext', 'step 2 of 2');
  await explorer.solve('Satisfiable');
});

test('the inspector explains a lost loop, follows its trace and opens up the propagation', async ({
  explorer,
  page,
}) => {
  await explorer.openByRules();
  await explorer.step(9);
  await expect(explorer.narration).toContainText('Propagation: nodes 2, 4, 5, 6, 7 and 9 are unsatisfiable');
  await explorer.clickCard(explorer.card(4));
  await expect(explorer.inspector).toContainText('lies on the loop 4 → 5 → 6 → 7 → 9 → 4');
  await explorer.press('Follow the trace');
  await expect(page.locator('.line.marked')).toHaveText([
    'AF p',
    'p ∨ AX AF p',
    'p ∨ AX AF p',
    'p ∨ AX AF p',
    'AX AF p',
  ]);
  await explorer.inspector.getByRole('button', { name: 'node 8' }).click();
  await expect(explorer.inspector).toContainText('has a clash between p and ¬p');
  await explorer.press('Show the rounds');
  await expect(explorer.inspector).toContainText('A = μX. νY. g(X, Y) = {2, 4, 5, 6, 7, 9}');
  await explorer.inspector.getByRole('button', { name: '{4, 5, 6, 7, 9}' }).first().hover();
  await expect(page.locator('.card.lit')).toHaveCount(5);
});

test('the model lights the states where a subformula holds, and links them to the tableau', async ({
  explorer,
  page,
}) => {
  await explorer.open('<a>p, <b>q |= <a>q');
  await explorer.tab('Model');
  await expect(page.getByText('A model appears here')).toBeVisible();
  await explorer.solve('Not valid');
  await expect(page.getByText('A countermodel with 3 states. ✓ Verified')).toBeVisible();
  await expect(page.locator('.edge-label')).toHaveText(['a', 'b']);
  await explorer.button('q').hover();
  await expect(page.locator('.card.lit')).toHaveText(['s2q']);
  await page.getByText('s2 is node').getByRole('button').click();
  await expect(page.locator('.card.selected .text')).toHaveText(['q']);
});

test('the refutation shows only what the refuter needs', async ({ explorer, page }) => {
  await explorer.open('<>q & <>p & []~p');
  await explorer.solve('Unsatisfiable');
  await expect(explorer.cards).toHaveCount(4);
  await explorer.tab('Refutation');
  await expect(explorer.cards).toHaveCount(3);
  await expect(page.getByText('✓ Verified')).toBeVisible();
});

test('the view options merge, fold, find and show priorities', async ({ explorer, page }) => {
  await explorer.openByRules('AG (AF p & AF ~p)');
  await explorer.solve('Satisfiable');
  const all = await explorer.countWhenDrawn(explorer.cards);
  for (const option of ['Merge chains', 'Merge nodes with equal labels', 'Fold decided parts']) {
    await explorer.choose('View', option);
    await expect.poll(() => explorer.cards.count()).toBeLessThan(all);
    await explorer.choose('View', option);
    await expect(explorer.cards).toHaveCount(all);
  }
  await explorer.choose('View', 'Show priorities');
  await expect(page.locator('.edge-label').first()).toHaveText(/ : [12]$/);
  await page.getByRole('searchbox', { name: 'Find a formula' }).fill('AX AF !p');
  await expect(page.locator('.line.marked').first()).toHaveText('AX AF ¬p');
  await page.keyboard.press('Enter');
  await expect(page.locator('.card.selected .marked')).toHaveCount(1);
});

test('present mode shows graph and narration only, and obeys a clicker', async ({ explorer, page }) => {
  await explorer.openByRules();
  await explorer.press('Present');
  await expect(explorer.editor).toHaveCount(0);
  await explorer.press('Step');
  for (const [key, step] of [
    ['Space', 2],
    ['PageDown', 3],
    ['ArrowRight', 4],
    ['PageUp', 3],
    ['ArrowLeft', 2],
    ['Home', 0],
    ['End', 4],
  ]) {
    await page.keyboard.press(key);
    await explorer.atStep(step);
  }
  await page.keyboard.press('Escape');
  await expect(explorer.editor).toContainText('EX q');
});

test('the outline and the graph work by keyboard', async ({ explorer, page }) => {
  await explorer.open();
  await explorer.step(3);
  await explorer.atStep(3);
  await page.getByRole('application').focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight']) await page.keyboard.press(key);
  await expect(explorer.inspector.getByRole('heading', { name: 'Node 3' })).toBeVisible();
  await explorer.tab('Outline');
  await explorer.items.first().focus();
  for (const key of ['ArrowDown', 'Enter', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(explorer.inspector.getByRole('heading', { name: 'Node 2' })).toBeVisible();
  await expect(explorer.items).toHaveCount(3);
  await page.keyboard.press('ArrowRight');
  await expect(explorer.items).toHaveCount(5);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the page fits, and works by touch', async ({ explorer, page }) => {
    await explorer.openByRules();
    await explorer.button('Step').tap();
    await expect(explorer.card(3)).toBeInViewport();
    await explorer.clickCard(explorer.card(3), 'tap');
    await explorer.button('Finish from this node').tap();
    await expect(explorer.verdict).toContainText('✓ Satisfiable');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
