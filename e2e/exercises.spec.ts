import { expect, test } from './explorer';
import { answer, feedbackOf, finishByHand, markNodes, writeModel } from './learning';
import { Student } from './student';
import { early } from './workloads';

/** Makes an exercise of the open problem as a lecturer does, and opens its link as a student. */
async function setExercise(explorer, kind, { prompt, untick } = {}) {
  const { page } = explorer;
  await explorer.choose('Tools', 'Make an exercise');
  await expect(page.getByText('A link does not keep an answer secret')).toBeVisible();
  await page.getByRole('radio', { name: kind }).check();
  if (untick) await page.getByRole('checkbox', { name: untick }).uncheck();
  if (prompt) await page.getByRole('textbox', { name: 'Prompt' }).fill(prompt);
  await explorer.press('Make the link');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto('about:blank');
  await page.goto(link);
}

test('an exercise gets no quick answer, however long its run', async ({ explorer, page }) => {
  await explorer.open(early(8));
  await setExercise(explorer, 'Finish the tableau', { untick: 'Strict mode' });
  await explorer.editor.press('Control+Enter');
  await expect(explorer.verdict).toContainText('nodes a second');
  await expect(page.getByRole('status', { name: 'Quick answer' })).toBeHidden();
});

test('finishing a tableau by hand fails while it is open or automatic, and its link replays', async ({
  explorer,
  page,
}) => {
  await explorer.open('<>p & []~p');
  await explorer.step(1);
  await explorer.atStep(1);
  await setExercise(explorer, 'Finish the tableau', { untick: 'Strict mode' });
  await explorer.press('Am I done?');
  await expect(feedbackOf(page)).toContainText(/Not yet.*still undecided.*modal rule/);
  await explorer.editor.press('Control+Enter');
  await expect(feedbackOf(page)).toContainText('Some steps were automatic');
  await explorer.timeline.fill('1');
  await explorer.atStep(1);
  await finishByHand(explorer);

  const link = await explorer.share();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(feedbackOf(page)).toContainText('Right');
  await explorer.press('Back');
  await expect(explorer.verdict).toContainText('Undecided');
});

test('an exercise is strict unless the lecturer says otherwise, and starts at the step on show', async ({
  explorer,
  page,
}) => {
  await explorer.open('<>p & []~p');
  await explorer.step(1);
  await explorer.atStep(1);
  await setExercise(explorer, 'Finish the tableau', { untick: 'routine steps' });
  const student = new Student(explorer);
  await student.apply(2, '◇p', '◇', 'p, ~p');
  await expect(page.getByRole('button', { name: /^(Guided|Solve|Step)/ })).toHaveCount(0);
  await page.reload();
  await expect(explorer.cards).toHaveCount(3);
  await explorer.press('Leave the exercise');
  await explorer.atStep(2);
});

test('a wrong status gets its reason, and the right ones pass', async ({ explorer, page }) => {
  await explorer.open('(p | q) & ~p');
  await setExercise(explorer, 'Mark each', { untick: 'Strict mode' });
  await markNodes(page, '--s');
  await expect(feedbackOf(page)).toContainText(/Not yet.*node 3/);
  await expect(page.getByRole('group', { name: 'Node 3' })).toContainText('clash between p and ¬p');
  await expect(explorer.card(3)).toContainText('not sat');
  await markNodes(page, 'ssus');
  await expect(explorer.cards.locator('.badge')).toHaveText(['✓', '✓', '✗', '✓']);
  await expect(feedbackOf(page)).toContainText('All 4 marks are right, after 1 wrong one');
  await explorer.press('Propagate to see it');
  await expect(explorer.verdict).toContainText('Satisfiable');
});

test('a drawing that is no countermodel is told why, and one that is passes', async ({ explorer, page }) => {
  await explorer.open('valid: <>p -> []p');
  await setExercise(explorer, 'Draw a model');
  await expect(feedbackOf(page)).toContainText(/Not yet.*s0/);
  await writeModel(page, 'initial: s\nt: p\ns -> t, u');
  await expect(feedbackOf(page)).toContainText('Right');
});

test('a wrong formula gets a model that separates it from the hidden one, and markup stays text', async ({
  explorer,
  page,
}) => {
  await explorer.open('AG EF p');
  await setExercise(explorer, 'Write an equivalent', { prompt: 'Say that <b>p</b> can always be reached.' });
  await expect(page.getByText('Say that <b>p</b> can always be reached.')).toBeVisible();
  await expect(page.locator('body')).not.toContainText('AG EF');
  await answer(page, 'EF p');
  await expect(feedbackOf(page)).toContainText(/Not yet.*asks too little/);
  await expect(explorer.cards.first()).toContainText('start');
  await answer(page, '~EF AG ~p');
  await expect(feedbackOf(page)).toContainText('Right');
  await page.reload();
  await expect(page.getByRole('list', { name: 'Your tries' }).getByRole('listitem')).toHaveText(['EF p', '~EF AG ~p']);
});

test('an exercise that cannot be solved is not set', async ({ explorer, page }) => {
  await explorer.open('p & ~p');
  await explorer.choose('Tools', 'Make an exercise');
  await page.getByRole('radio', { name: 'Draw a model' }).check();
  await explorer.press('Make the link');
  await expect(explorer.alert).toContainText('no model to draw');
});
