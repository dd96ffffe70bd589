import { expect, test } from './explorer';

test('a glued name keeps its verdict, and one click asks what was meant', async ({ explorer, page }) => {
  await explorer.open('logic: LTL\nvalid: pUq -> Fq');
  await explorer.solve('Not valid');
  await expect(page.getByRole('note', { name: 'Suggestion' })).toContainText('“pUq” is read as one name');
  await explorer.press('Use the suggestion');
  await expect(explorer.editor).toHaveText('logic: LTLvalid: p U q -> Fq');
  await explorer.solve('Valid');
  await expect(page.getByRole('note', { name: 'Suggestion' })).toBeHidden();
});

test('the graph, “Read as” and an export keep the notation that was typed', async ({ explorer, page }) => {
  await explorer.openByRules('assume: Cat ⊑ ∃eats.Fish\nCat ⊑ ∃eats.⊤');
  await explorer.solve('Valid in ALC,');
  await expect(explorer.card(1)).toContainText('Cat ⊑ ∃eats.Fish');
  expect(String(await explorer.download('Export', 'Tableau as SVG'))).toContain('∀eats.⊥');
  await explorer.editor.fill('AG mode = idle & EF mode = busy');
  await explorer.solve('Unsatisfiable');
  await expect(explorer.cards.first()).toContainText('mode = idle');
  await expect(page.getByRole('region', { name: 'Read as' })).toContainText('idle and busy are different values');
});

test('the editor completes, and the symbol bar and the help follow the logic', async ({ explorer, page }) => {
  await explorer.open('');
  await explorer.editor.fill('');
  await expect(async () => {
    await explorer.editor.press('Control+Space');
    await expect(page.getByRole('listbox').getByRole('option', { name: 'logic:' })).toBeVisible({ timeout: 500 });
  }).toPass();
  await page.keyboard.press('Tab');
  await page.keyboard.type('AL');
  await expect(page.getByRole('listbox').getByRole('option', { name: 'ALCQ' })).toBeVisible();
  await page.keyboard.type('C\nCat');
  await explorer.press('⊑ subsumed by');
  await page.keyboard.type('Pet');
  await expect(explorer.editor).toHaveText('logic: ALCCat ⊑ Pet');
  await explorer.press('Help');
  await expect(page.getByRole('dialog').getByRole('heading', { level: 3 }).first()).toHaveText('Description logic');
});

test('on a phone a suggestion stays in view with the answer', async ({ explorer, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await explorer.open('logic: LTL\nvalid: pUq -> Fq');
  await explorer.solve('Not valid');
  await expect(page.getByRole('note', { name: 'Suggestion' })).toBeInViewport({ ratio: 0.99 });
  await expect(explorer.cards.first()).toBeInViewport();
});
