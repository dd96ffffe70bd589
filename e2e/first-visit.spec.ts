import { expect, test } from './explorer';

const welcomeOf = (page) => page.getByRole('region', { name: 'Tableaux for modal and fixpoint logics' });

test('a first visit leads to an example, a lesson and a sheet, and makes way for the run', async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await explorer.press('Pick an example');
  await expect(page.getByRole('dialog', { name: 'Examples' })).toBeVisible();
  await page.keyboard.press('Escape');
  for (const [way, heading] of [
    ['Start lesson 1', 'Tableaux for K'],
    ['Try a practice sheet', 'Practice questions'],
    ['Set homework', 'Write a sheet'],
  ]) {
    await explorer.press(way);
    await expect(page.getByText(heading).first()).toBeVisible();
    await expect(welcomeOf(page)).toBeHidden();
    await page.goBack();
  }
  await expect(welcomeOf(page)).toBeVisible();
  await explorer.step(1);
  await expect(welcomeOf(page)).toBeHidden();
});

test('on a phone the welcome and Play are on the first screen, and a link gets no welcome', async ({
  explorer,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await explorer.open();
  for (const part of [welcomeOf(page), explorer.editor, explorer.button('Play')])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  await page.goto('about:blank');
  await explorer.open('p');
  await expect(welcomeOf(page)).toBeHidden();
});
