import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';

/** The page as a user meets it, by the roles and names that docs/reference/formats.md promises. */
export class Explorer {
  constructor(readonly page) {
    this.editor = page.getByRole('textbox', { name: 'Problem' });
    this.verdict = page.getByRole('status', { name: 'Verdict' });
    this.timeline = page.getByRole('slider', { name: 'Timeline' });
    this.narration = page.getByRole('region', { name: 'Run' }).locator('[aria-live]');
    this.inspector = page.getByRole('complementary', { name: 'Inspector' });
    this.items = page.getByRole('tree', { name: 'Nodes' }).getByRole('treeitem');
    this.cards = page.locator('.card');
    this.alert = page.getByRole('alert');
  }

  async open(problem) {
    await this.page.goto(problem === undefined ? './' : `./#problem=${encodeURIComponent(problem)}`);
    await expect(this.verdict).toBeVisible();
  }

  /** For a test that counts rule steps, or names single nodes. */
  async openByRules(problem) {
    await this.open(problem);
    await this.press('Rules');
    await this.atLevel('Rules');
  }

  atLevel = (name) => expect(this.button(name)).toHaveAttribute('aria-pressed', 'true');
  world = (number) => this.cards.filter({ has: this.page.getByText(`w${number}`, { exact: true }) });
  button = (name) => this.page.getByRole('button', { name, exact: true });
  press = (name) => this.button(name).click();
  tab = (name) => this.page.getByRole('tab', { name }).click();
  atStep = (step) => expect(this.narration).toContainText(`Step ${step.toLocaleString('en')}.`);
  card = (number) => this.page.locator(`.card[data-node="${number - 1}"]`);

  async step(count) {
    for (let done = 0; done < count; done++) await this.press('Step');
  }

  async solve(verdict) {
    await this.press('Solve');
    await expect(this.verdict).toHaveText(new RegExp(`^. ${verdict} `));
  }

  /** A large drawing comes over several frames. */
  async countWhenDrawn(parts) {
    let [before, count] = [-1, await parts.count()];
    while (count !== before) {
      await this.page.waitForTimeout(400);
      [before, count] = [count, await parts.count()];
    }
    return count;
  }

  async choose(menu, item) {
    await this.press(menu);
    await this.page.getByRole('menu').getByText(item).click();
  }

  async download(menu, item) {
    const download = this.page.waitForEvent('download');
    await this.choose(menu, item);
    return readFileSync(await (await download).path());
  }

  /** The text is an overlay that lets clicks through to the canvas. */
  async clickCard(card, how = 'click') {
    await card.scrollIntoViewIfNeeded();
    await card.elementHandle().then((handle) => handle.waitForElementState('stable'));
    const { x, y, width, height } = await card.boundingBox();
    if (how === 'tap') await this.page.touchscreen.tap(x + width / 2, y + height / 2);
    else await this.page.mouse.click(x + width / 2, y + height / 2);
  }

  async statuses() {
    await this.tab('Outline');
    await expect(this.items.first()).toBeVisible();
    return this.items.evaluateAll((items) => items.map((item) => item.dataset.status));
  }

  async share() {
    await this.press('Share');
    await expect(this.page.getByText('The link is copied')).toBeVisible();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

export const test = base.extend({
  explorer: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) => {
        throw new Error(`The policy’s ${effectiveDirective} blocked ${blockedURI}`);
      }),
    );
    await use(new Explorer(page));
    expect(errors.filter((message) => !message.includes('on purpose'))).toEqual([]);
  },
});

export { expect };
