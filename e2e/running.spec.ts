import { EXAMPLES } from '../src/app/gallery/examples';
import { expect, test } from './explorer';
import { early, fairEvents } from './workloads';

const example = (title) => EXAMPLES.find((entry) => entry.title === title).problem;

test('a first visit opens on an example that plays, pauses and ends in a verified verdict', async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await expect(explorer.verdict).toHaveText(/^\? Undecided 1 node/);
  await explorer.press('Play');
  await explorer.atStep(2);
  await explorer.press('Pause');
  await expect(explorer.button('Play')).toBeVisible();
  await page.getByLabel('Speed').selectOption('30');
  await explorer.press('Play');
  await expect(explorer.verdict).toHaveText(/^✓ Satisfiable.*model is verified/);
  await expect(explorer.button('Play')).toBeVisible();
});

for (const [title, verdict] of [
  ['Strict alternation, never r', 'Unsatisfiable'],
  ['Strict alternation, never q', 'Satisfiable'],
  ['Infinitely often, against its negation', 'Unsatisfiable'],
]) {
  test(`“${title}” grows step by step, with the newest node in view and none overlapping`, async ({
    explorer,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await explorer.openByRules(example(title));
    for (let step = 1; (await explorer.verdict.textContent()).includes('Undecided'); step++) {
      await explorer.step(1);
      await explorer.atStep(step);
      for (const active of await page.locator('.card.active').all())
        await expect(active).toBeInViewport({ ratio: 0.99 });
    }
    await expect(explorer.verdict).toContainText(`${verdict} `);
    const boxes = await explorer.cards.evaluateAll((cards) =>
      cards.map((card) => card.getBoundingClientRect().toJSON()),
    );
    const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.length).toBeGreaterThan(8);
    expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
  });
}

test('the camera follows until the user pans, and again on request', async ({ explorer, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await explorer.openByRules(example('Strict alternation, never r'));
  await page.mouse.move(400, 500);
  await page.mouse.down();
  await page.mouse.move(420, 560, { steps: 4 });
  await page.mouse.up();
  const before = await explorer.card(1).boundingBox();
  await explorer.step(14);
  await explorer.atStep(14);
  expect(await explorer.card(1).boundingBox()).toEqual(before);
  await explorer.press('Follow');
  await expect(page.locator('.card.active')).toBeInViewport();
});

test('a real workload is solved, and its decided parts are folded into boxes that open', async ({ explorer, page }) => {
  await explorer.open(fairEvents(3));
  await explorer.solve('Unsatisfiable');
  await expect(explorer.verdict).toContainText('refutation is verified');
  await explorer.tab('Outline');
  const shown = await explorer.countWhenDrawn(explorer.items);
  expect(shown).toBeLessThan(100);
  await explorer.items.filter({ hasText: 'more nodes' }).first().click();
  await expect.poll(() => explorer.items.count()).toBeGreaterThan(shown);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a huge run streams, stops, and leaves no stale node after an edit', async ({ explorer }) => {
  const nodes = async () => Number(/([\d,]+) node/.exec(await explorer.verdict.textContent())[1].replaceAll(',', ''));
  await explorer.open(early(8));
  await explorer.press('Solve');
  await expect.poll(nodes).toBeGreaterThan(10_000);
  await explorer.tab('Outline');
  await explorer.press('Stop');
  await expect(explorer.button('Solve')).toBeVisible();
  const stoppedAt = await nodes();
  await explorer.press('Back');
  await expect.poll(nodes).toBeLessThanOrEqual(stoppedAt);

  await explorer.press('Solve');
  await expect.poll(nodes).toBeGreaterThan(stoppedAt);
  await explorer.editor.fill('fresh');
  await expect(explorer.items).toHaveText([/fresh/]);
  await explorer.solve('Satisfiable');
  await expect(explorer.items).toHaveCount(1);
});

test('the timeline scrubs through more than 10,000 steps', async ({ explorer }) => {
  await explorer.open(fairEvents(5));
  await explorer.solve('Unsatisfiable');
  for (const step of [10_000, 17, 5000, 0]) {
    await explorer.timeline.fill(String(step));
    await explorer.atStep(step);
    await expect(explorer.verdict).toContainText('Undecided');
  }
  await explorer.timeline.press('End');
  await expect(explorer.verdict).toContainText('Unsatisfiable');
});

for (const [how, crash] of [
  [
    'throws',
    () =>
      void setTimeout(() => {
        throw new Error('on purpose');
      }),
  ],
  ['dies silently', () => void setTimeout(() => self.close())],
]) {
  test(`a worker that ${how} is reported and replaced`, async ({ explorer, page }) => {
    await explorer.open();
    await explorer.step(3);
    await explorer.atStep(3);
    await page.workers()[0].evaluate(crash);
    await expect(explorer.alert).toContainText(/solver crashed.*replaced/);
    await explorer.atStep(3);
    await explorer.solve('Satisfiable');
  });
}

test('the method names the tracker, and can force another or the guarded form', async ({ explorer, page }) => {
  await explorer.open('mu X. X | (p & <>X) | q');
  await page.getByText('Method', { exact: true }).click();
  await expect(page.getByLabel('Tracker').locator('option:checked')).toHaveText('the cheapest: focus sets');
  await expect(page.getByLabel('Tracker').locator('[value=none]')).toBeDisabled();
  await page.getByLabel('Tracker').selectOption('permutation');
  await expect(explorer.inspector).toContainText('Permutation, oldest first');
  await page.getByLabel('Tracker').selectOption('safra');
  await expect(explorer.inspector.locator('.safra-node')).toHaveCount(2);
  await page.getByLabel('Unguarded formulas').selectOption('transform');
  await expect(page.getByText('guarded: μX. ⊥ ∨ (p ∧ ◇X) ∨ q')).toBeVisible();
  await page.getByRole('combobox', { name: 'Propagation' }).selectOption('once');
  await page.getByLabel('Expansion order').selectOption('breadth-first');
  await explorer.solve('Satisfiable');
});
