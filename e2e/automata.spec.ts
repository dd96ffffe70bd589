import { spawnSync } from 'node:child_process';
import { EXAMPLES } from '../src/app/automata/examples';
import { violationsIn } from './axe';
import { expect, test } from './explorer';

const automaton = (args, input) =>
  spawnSync(process.execPath, ['dist/cli.js', 'automaton', ...args], { input, encoding: 'utf8' });

test('an automaton is decided, drawn, undone and shared', async ({ explorer, page }) => {
  const editor = page.getByRole('textbox', { name: 'Automaton' });
  const verdict = page.getByRole('status', { name: 'Emptiness' });
  await explorer.open();
  await explorer.choose('Tools', 'Tree automata');
  await expect(verdict).toHaveText(/✓ Non-empty.*Verified/);
  await expect(explorer.cards.filter({ hasText: 'afterA' })).toContainText('pair 1: infinitely');

  await editor.fill('initial: p\np a -> p p\npair: infinitely {p} finitely {q}');
  await expect(explorer.alert).toContainText('Line 3, column 32: There is no state “q”.');
  await expect(verdict).toContainText('No verdict');

  await explorer.choose('Example automata', 'a request that is never granted');
  await expect(verdict).toHaveText(/✗ Empty.*Verified/);
  await page.getByRole('button', { name: /breaks pair 1/ }).click();
  await expect(explorer.cards.filter({ hasText: 'grant' })).toHaveClass(/faded/);
  await explorer.press('Undo');
  await expect(editor).toContainText('finitely {q}');

  await explorer.choose('Example automata', 'needs memory');
  await explorer.tab('Accepted tree');
  await expect(explorer.cards.filter({ hasText: 'hub#' })).toHaveCount(2);
  expect(await violationsIn(page, '.tool')).toEqual([]);

  const link = await explorer.share();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(editor).toContainText('hub west -> left');
  await expect(explorer.cards.filter({ hasText: 'hub#' })).toHaveCount(2);
});

test('the command prints a verdict, or a mistake with a caret', () => {
  const decided = automaton(['-', '--json'], EXAMPLES[1].text);
  expect(JSON.parse(decided.stdout)).toMatchObject({ verdict: 'empty', acceptance: 'Rabin', verified: true });
  expect(decided.status).toBe(0);
  expect(automaton(['-', '--max-steps', '5'], EXAMPLES[1].text)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('unknown: The budget of 5 steps ran out.'),
  });
  expect(automaton(['-'], 'initial: p\np -> p p')).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^-:2:3: error: Expected a letter.*\n {2}p -> p p\n {4}\^\n$/),
  });
});
