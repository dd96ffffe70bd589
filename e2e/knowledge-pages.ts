import { expect } from './explorer';

const resultOf = ({ page }) => page.getByRole('status', { name: 'Result' });
const sentenceOf = ({ page }) => page.getByRole('status', { name: 'Announcement' });
const stateOf = ({ page }, name) => page.getByRole('button', { name: `State ${name}` });
const classNames = ({ page }) => page.locator('text.agent-class');

async function announce(explorer, words, grey) {
  await explorer.press('Announce');
  await expect(sentenceOf(explorer)).toContainText(words);
  await expect(explorer.page.getByRole('button', { name: /^State .*removed/ })).toHaveCount(grey);
}

/** The pages of the lesson on knowledge, as in `LESSON_PAGES`. */
export const KNOWLEDGE_PAGES = [
  async (explorer) => {
    const text = explorer.page.getByRole('textbox', { name: 'Model as text' });
    await expect(resultOf(explorer)).toContainText('A model');
    await expect(classNames(explorer)).toHaveText(['b']);
    await text.fill((await text.inputValue()).replace('{heads} {tails}', '{heads, tails}'));
    await expect(resultOf(explorer)).toContainText('K_a p fails at heads');
  },
  async (explorer) => {
    await announce(explorer, 'removes tails', 1);
    await expect(classNames(explorer)).toHaveCount(0);
    await expect(stateOf(explorer, 'heads')).toHaveAccessibleName(/marked ✓/);
  },
  (explorer) => announce(explorer, 'now it fails at heads', 1),
  async (explorer) => {
    await expect(classNames(explorer)).toHaveCount(12);
    await expect(resultOf(explorer)).toContainText('holds at 111');
  },
  async (explorer) => {
    await announce(explorer, 'removes 000', 1);
    await announce(explorer, 'removes 100, 010 and 001', 4);
    // A link keeps the step.
    const link = await explorer.share();
    await explorer.page.goto('about:blank');
    await explorer.page.goto(link);
    await announce(explorer, 'leaves only 111', 7);
  },
  async (explorer) => {
    await announce(explorer, 'removes nothing', 0);
    await announce(explorer, 'removes nothing', 0);
  },
  async (explorer) => {
    const { page } = explorer;
    for (const atom of ['p', 'q']) {
      await explorer.press(atom);
      await expect(explorer.button(atom)).toHaveAttribute('aria-pressed', 'true');
    }
    await explorer.press('Add a state');
    await expect(stateOf(explorer, 's1')).toHaveAttribute('aria-pressed', 'true');
    await page.locator('.edge-handle').dragTo(stateOf(explorer, 's0'));
    await expect(page.getByRole('textbox', { name: 'Model as text' })).toHaveValue(/agent b: \{s0, s1\}/);
  },
];
