import { violationsIn } from './axe';
import { expect, test } from './explorer';
import { Student } from './student';

// Otherwise each click on the graph waits for the camera.
test.use({ reducedMotion: 'reduce' });

test('a K tableau is finished in strict mode, each mistake is named, and a link replays them', async ({
  explorer,
  page,
}) => {
  const student = new Student(explorer);
  await student.start('p & <>q & <>~p & []r');
  await expect(page.locator('.card.selected, .line.marked')).toHaveCount(0);
  await student.point(1, 'p ∧ ◇q ∧ ◇¬p ∧ □r');
  await student.press('∨');
  await student.hears('Branching on ∧.');
  await student.press('∧');
  await student.give('p, <>q, <>~p &');
  await student.hears(/cannot be read.*column 6/);
  await expect(student.panel.getByRole('textbox')).toHaveValue('p, <>q, <>~p &');
  await student.give('p, <>q, ~[]p, []r');

  await student.name(2, '◇¬p', '4');
  await student.hears('The 4-rule used in K.');
  await student.press('◇');
  for (const [formulas, diagnosis] of [
    ['~p', 'A box’s argument forgotten. □r speaks of every successor'],
    ['~p, r, p', 'A literal carried into a successor. p is true at this state'],
    ['~p, r, q', 'Two diamonds sent to one successor. q comes from ◇q'],
  ]) {
    await student.give(formulas);
    await student.hears(diagnosis);
  }
  await student.give(['¬p', 'r']);
  await student.name(3, '¬p', 'clash');
  await student.point(2, 'p');
  await student.hears('A clash across worlds. ¬p is in node 3, and p in node 2.');
  await student.press('Cancel');
  await student.claim('Satisfiable', 3);
  await expect(explorer.card(3).locator('.badge')).toHaveText('✓');
  await student.claim('Satisfiable', 2);
  await student.hears('One successor is not enough.');
  await student.apply(2, '◇q', '◇', ['q', 'r']);
  await student.claim('Satisfiable', 4, 2, 1);
  await student.hears('Right, and finished.');
  await expect(explorer.verdict).toHaveText('✓ Satisfiable in K, verified');

  const link = await explorer.share();
  await page.goto('about:blank');
  await page.goto(link);
  await page.getByText('7 steps, 7 mistakes, 0 hints', { exact: false }).last().click();
  await page.getByRole('checkbox', { name: 'Only mistakes and hints' }).check();
  await expect(student.record).toHaveCount(7);
  await student.record.nth(2).getByRole('button').click();
  await student.hears('A box’s argument forgotten.');
  await expect(explorer.cards).toHaveCount(2);
});

test('an S4 tableau needs the rules T and 4, and hints come in three layers', async ({ explorer, page }) => {
  const student = new Student(explorer);
  await student.start('logic: S4\nvalid: []p -> [][]p');
  await student.apply(1, '¬(□p → □□p)', '¬→', '[]p, ~[][]p');
  await student.hears('In negation normal form ¬□□p is ◇◇¬p');
  await student.press('Hint');
  await student.hears('Hint 1 of 3. Look at node 2.');
  await student.press('Another hint');
  await student.hears('Take □p apart.');
  await student.press('Show the answer');
  await student.hears('pick □p and the rule “T”');
  await student.apply(2, '□p', 'T', ['p', '□p']);
  await student.name(3, '◇◇¬p', '◇');
  await student.hears('Transitivity forgotten.');
  await student.press('4');
  await student.give(['p', '◇¬p']);
  await student.hears('The box itself forgotten.');
  expect((await violationsIn(page)).map(({ id }) => id)).toEqual([]);
  await student.give(['p', '□p', '◇¬p']);
  await student.apply(4, '◇¬p', '4', 'p, []p, ~p');
  await student.clash(5, 'p', '¬p');
  await student.claim('Unsatisfiable', 4, 3);
  await student.press('Do routine steps');
  await student.hears('passed statuses up to node 2');
  await student.claim('Unsatisfiable', 1);
  await student.hears(/Right.*So the claim is valid.*2 mistakes, 3 hints/);
});

test('a CTL tableau needs a link into the cache, and the eventuality of its loop', async ({ explorer }) => {
  const student = new Student(explorer);
  await student.start('AF p, EG ~p');
  await student.apply(1, 'EG ¬p', 'ν', '~p & EX EG ~p');
  await student.apply(2, '¬p ∧ EX EG ¬p', '∧', ['¬p', 'EX EG ¬p']);
  await student.apply(3, 'AF p', 'μ', ['p ∨ AX AF p']);
  await student.apply(4, 'p ∨ AX AF p', '∨', ['p'], ['AX AF p']);
  await student.clash(5, 'p', '¬p');
  await student.name(6, 'EX EG ¬p', 'EX');
  await student.give(['AF p', 'EG ¬p']);
  await student.hears('Already in the cache.');
  await student.give(['AF p', 'EG ¬p', 1]);
  await student.hears('a link to node 1');
  await student.claim('Satisfiable', 1);
  await student.hears('A μ-loop called satisfiable.');
  await student.press('Unsatisfiable');
  await student.press('EG ¬p');
  await student.hears('A greatest fixpoint.');
  await student.press('AF p');
  await student.hears(/Right.*puts off AF p for ever/);
  await expect(explorer.verdict).toHaveText('✗ Unsatisfiable in CTL, verified');
  await explorer.press('Guided');
  await expect(explorer.timeline).toBeVisible();
  await expect(explorer.verdict).toContainText('Unsatisfiable');
});

test('pressing the main button again and again finishes nothing, and neither do the hints', async ({
  explorer,
  page,
}) => {
  const student = new Student(explorer);
  await student.start('valid: <>(p | q) -> <>p | <>q');
  await expect(page.locator('main button.primary')).toHaveCount(0);
  await student.name(1, '¬(◇(p ∨ q) → (◇p ∨ ◇q))', '¬→');
  for (let count = 0; count < 6; count++) await student.press('Check');
  await student.hears('Choose or type a formula');
  for (const name of ['Hint', 'Another hint', 'Show the answer', 'Check']) await student.press(name);
  await student.press('Cancel');
  for (const claim of ['Unsatisfiable', 'Satisfiable']) {
    await student.press(claim);
    await student.hears('Too early to tell.');
  }
  await expect(explorer.cards).toHaveCount(1);
  await expect(explorer.verdict).toContainText('Undecided');
});

test('a click on a formula expands it, with the step to negation normal form', async ({ explorer }) => {
  await explorer.openByRules('~(p -> <>p | <>q), r | s');
  const formula = (node, text) => explorer.card(node).getByText(text, { exact: true });
  await explorer.clickCard(formula(1, '¬(p → (◇p ∨ ◇q))'));
  await expect(explorer.inspector.getByRole('note')).toContainText('¬(◇p ∨ ◇q) becomes □¬p ∧ □¬q');
  await explorer.atStep(0);
  await explorer.clickCard(formula(1, '¬(p → (◇p ∨ ◇q))'));
  await expect(explorer.narration).toContainText('becomes □¬p ∧ □¬q in negation normal form');
  await explorer.clickCard(formula(2, 'r ∨ s'));
  await expect(explorer.narration).toContainText(/Step 2.*r ∨ s/);
  await explorer.press('Strict');
  await expect(explorer.page.getByRole('list', { name: 'Nodes without a status' }).getByRole('listitem')).toHaveCount(
    4,
  );
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a tapped node and its choices are on screen together, in both modes', async ({ explorer, page }) => {
    await explorer.openByRules('<>p & []~p');
    await explorer.clickCard(explorer.card(1), 'tap');
    for (const part of [explorer.card(1), explorer.button('Apply the rule')])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    await explorer.button('Apply the rule').tap();
    await explorer.atStep(1);
    await explorer.button('Strict').tap();
    const student = new Student(explorer, 'tap');
    await student.settled();
    await student.point(2, '◇p');
    for (const part of [explorer.card(2), explorer.button('clash'), explorer.button('Satisfiable'), student.feedback])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    await student.press('◇');
    await student.give(['p', '¬p']);
    await student.hears('That gives node 3.');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
