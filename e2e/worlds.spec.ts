import { readFileSync } from 'node:fs';
import { violationsIn } from './axe';
import { expect, test } from './explorer';

const RESPONSE = 'logic: LTL\nvalid: G (p -> F q) & G F p -> G F q';
const AXIOM_K = 'logic: K\nvalid: [](p -> q) -> ([]p -> []q)';

test.use({ viewport: { width: 1366, height: 768 }, reducedMotion: 'reduce' });

/** The size of the smallest type in a node, or 0 if one is not wholly on the canvas. */
const smallestType = (page) =>
  page.getByRole('application').evaluate((view) => {
    const frame = view.getBoundingClientRect();
    const sizes = [...view.querySelectorAll('[data-node]')].map((node) => {
      const { left, right, top, bottom, height } = node.getBoundingClientRect();
      const isInside = left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom;
      return isInside ? (Number.parseFloat(getComputedStyle(node).fontSize) * height) / node.offsetHeight : 0;
    });
    return sizes.length > 0 ? Math.min(...sizes) : 0;
  });

test('a proof of 135 nodes opens by worlds, which grow in place and can be read whole', async ({ explorer, page }) => {
  await explorer.open(RESPONSE);
  await explorer.atLevel('Worlds');
  await explorer.step(1);
  await expect(explorer.narration).toContainText('to the next position: w1');
  expect(Number(await explorer.timeline.inputValue())).toBeGreaterThan(5);
  await expect(explorer.world(1)).toBeVisible();
  const before = await explorer.world(1).boundingBox();
  await explorer.solve('Valid');
  await expect(explorer.cards).toHaveCount(8);
  expect(await explorer.world(1).boundingBox()).toEqual(before);
  expect(await smallestType(page)).toBeGreaterThanOrEqual(12);
  await expect(explorer.verdict).toContainText('Valid in LTL');
  await expect(page.getByText('The negation fails, so the claim is valid.')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Key' })).toHaveText('In every world but w0: G (p → F q), G F p');
  await expect(page.locator('[data-shape=loop]')).toHaveCount(3);
  expect(await violationsIn(page)).toEqual([]);
});

test('after Fit, the whole graph stays in view as it grows', async ({ explorer, page }) => {
  await explorer.open('logic: K\nsat: <><><><><><><><><><><><><><><><><><><><><><><><><><><><><><>p');
  await explorer.press('Rules');
  await explorer.atLevel('Rules');
  await explorer.step(1);
  await explorer.press('Fit');
  await explorer.solve('Satisfiable');
  await expect(explorer.cards).toHaveCount(31);
  await expect.poll(() => smallestType(page)).toBeGreaterThan(0);
});

test('Fit holds when it is pressed before the worlds are laid out', async ({ explorer, page }) => {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/viz-*.js', (route) => released.then(() => route.continue()));
  await explorer.open('logic: LTL\nvalid: F G p & F G q <-> F G (p & q)');
  await explorer.solve('Valid');
  await explorer.press('Fit');
  await expect(explorer.cards).toHaveCount(0);
  release();
  await expect(explorer.cards).toHaveCount(14);
  await expect.poll(() => smallestType(page)).toBeGreaterThan(0);
  await expect(explorer.button('Follow')).toBeVisible();
});

test('the argument leads to a world, which shows its cases, opens in place, and is shared so', async ({
  explorer,
  page,
}) => {
  await explorer.open(RESPONSE);
  await explorer.solve('Valid');
  await page.getByRole('region', { name: 'The whole argument' }).getByRole('button', { name: 'w1' }).first().click();
  await expect(explorer.world(1)).toHaveClass(/selected/);
  await expect(page.getByRole('table', { name: 'Cases' }).getByRole('row')).toHaveCount(4);
  await expect(explorer.inspector).toContainText('Other cases clash');
  await page.getByRole('button', { name: /^Show its rules/ }).click();
  await expect(explorer.cards).toHaveCount(8 + 18);
  const link = await explorer.share();
  await explorer.editor.fill(AXIOM_K);
  await explorer.atLevel('Rules');
  await page.goto(link);
  await explorer.atLevel('Worlds');
  await expect(explorer.cards).toHaveCount(8 + 18);
  await expect(explorer.inspector.getByRole('heading', { name: 'World w1' })).toBeVisible();
  await explorer.press('Hide its rules');
  await expect(explorer.cards).toHaveCount(8);
});

test('the levels are views of one run, and the export is of the one on show', async ({ explorer }) => {
  await explorer.open(AXIOM_K);
  await explorer.solve('Valid');
  for (const [level, cards] of [
    ['Cases', 4],
    ['Worlds', 2],
    ['Rules', 6],
    ['Worlds', 2],
  ]) {
    await explorer.press(level);
    await expect(explorer.cards).toHaveCount(cards);
    await explorer.atStep(6);
  }
  expect(String(await explorer.download('Export', 'Tableau as SVG'))).toContain('clash on p or q');
  expect(await explorer.statuses()).toHaveLength(6);
});

test('a link from before the levels opens by rules', async ({ explorer, page }) => {
  const links = JSON.parse(readFileSync('src/testing/samples/long-links-v1.json', 'utf8'));
  const { fragment, replaysTo } = links.find(({ name }) => name.endsWith('textbook engine in LTL'));
  await page.goto(`./${fragment}`);
  await explorer.atStep(replaysTo.steps);
  await explorer.atLevel('Rules');
});

test('working by hand turns to the rules', async ({ explorer }) => {
  await explorer.open(RESPONSE);
  await explorer.atLevel('Worlds');
  await explorer.press('By hand');
  await explorer.press('Apply the rule');
  await explorer.atStep(1);
  await expect(explorer.cards).toHaveCount(2);
});

test.describe('while presenting', () => {
  test('the proof of K runs from left to right in large type, and a click gives a node’s reason', async ({
    explorer,
    page,
  }) => {
    await explorer.open(AXIOM_K);
    await explorer.solve('Valid');
    await explorer.press('Present');
    await expect.poll(() => smallestType(page)).toBeGreaterThanOrEqual(20);
    await expect(explorer.verdict).toContainText('Valid in K');
    await explorer.clickCard(explorer.card(3));
    await expect(explorer.narration).toContainText('Node 3: unsatisfiable. ◇¬q cannot be met');
    await page.keyboard.press('PageUp');
    await explorer.atStep(5);
    await page.keyboard.press('End');
    await explorer.press('Argument');
    await expect(page.getByRole('region', { name: 'The whole argument' })).toContainText('valid in K');
    await explorer.tab('Refutation');
    await expect(explorer.narration).toContainText('The refutation.');
  });

  test('the last step shows the clash that it names, in a graph that is larger than the screen', async ({
    explorer,
  }) => {
    await explorer.openByRules('logic: S4\nvalid: []<>[]<>p <-> []<>p');
    await explorer.press('Present');
    await explorer.solve('Valid');
    const [, node] = /Node (\d+) has a clash/.exec(await explorer.narration.textContent());
    await expect(explorer.card(Number(node))).toBeInViewport({ ratio: 0.99 });
    await expect(explorer.card(1)).not.toBeInViewport();
  });

  test('the caption is about the model when that is shown', async ({ explorer }) => {
    await explorer.open('valid: []p -> p');
    await explorer.solve('Not valid');
    await explorer.press('Present');
    await explorer.tab('Model');
    await expect(explorer.narration).toContainText('A countermodel. p fails at s0');
  });

  test('a tool loses its editors, and the clicker moves through its own steps', async ({ explorer, page }) => {
    await explorer.open('AF p & EG ~p');
    await explorer.choose('Tools', 'Compare methods');
    await expect(page.getByText('Step 8 / 8')).toBeVisible();
    await explorer.press('Present');
    await expect(explorer.editor).toHaveCount(0);
    await expect(page.getByText('Step 8 / 8')).toBeVisible();
    await page.keyboard.press('PageUp');
    await expect(page.getByText('Step 7 / 8')).toBeVisible();
    await page.keyboard.press('Escape');

    await explorer.choose('Tools', 'Tree automata');
    await explorer.press('Present');
    await expect(page.getByRole('textbox', { name: 'Automaton' })).toBeHidden();
    await expect(page.getByRole('status', { name: 'Emptiness' })).toContainText('Non-empty');
    await page.keyboard.press('PageDown');
    await expect(page.locator('.automaton-reasons [aria-pressed=true]')).toHaveCount(1);
    await page.keyboard.press('Escape');

    await explorer.choose('Tools', 'on a model');
    await explorer.press('Present');
    await expect(page.getByRole('status', { name: 'Result' })).toContainText('model');
    await expect(page.getByRole('textbox', { name: 'Model as text' })).toBeHidden();
  });
});
