import { expect, test } from './explorer';

test('a block is expanded by hand, and the bad trace is named with its thread', async ({ explorer, page }) => {
  await explorer.openByRules('A F G p & A G ~p');
  await explorer.step(1);
  await page.getByRole('button', { name: 'By hand' }).click();
  await explorer.inspector.getByRole('radio', { name: /A\(F G p\)/ }).check();
  await explorer.press('Apply the rule');
  await expect(explorer.narration).toContainText('unfolds F G p in A(F G p)');
  await explorer.solve('Unsatisfiable');
  await explorer.clickCard(explorer.card(1));
  await explorer.inspector.getByText('In the end').getByRole('button').click();
  await expect(explorer.inspector).toContainText(/A-trace through .* is bad.*thread F G p is put off for ever/);
});

test('a formula of CTL is decided by blocks when the user asks', async ({ explorer, page }) => {
  await explorer.open('AF p & EG ~p');
  await page.getByRole('heading', { name: 'Method' }).click();
  await page.getByLabel('Operators of CTL').selectOption('blocks');
  await expect(explorer.card(1)).toContainText('A(F p) ∧ E(G ¬p)');
  await explorer.solve('Unsatisfiable');
});

test('the timing diagram of a finite trace has its end, and a row for the past', async ({ explorer, page }) => {
  await explorer.open('logic: LTLf\n~p & X(p & WX false & Y ~p)');
  await explorer.solve('Satisfiable');
  await explorer.tab('Model');
  await expect(page.getByRole('img', { name: 'p holds at s1. The word ends at s1.' })).toContainText('Y ¬p');
});

test('a model of LTL comes with its timing diagram', async ({ explorer, page }) => {
  await explorer.open('q & X G ~q & ~p & G(X p <-> ~p)');
  await explorer.solve('Satisfiable');
  await explorer.tab('Model');
  await expect(page.getByRole('img', { name: 'q holds at s0. p holds at s1. After s2 comes s1.' })).toBeVisible();
});
