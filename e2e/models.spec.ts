import { spawnSync } from 'node:child_process';
import { violationsIn } from './axe';
import { expect, test } from './explorer';

async function openTool(explorer, problem, model) {
  const { page } = explorer;
  await explorer.open(problem);
  await explorer.choose('Tools', 'Check a formula on a model');
  const text = page.getByRole('textbox', { name: 'Model as text' });
  if (model) await text.fill(model);
  return {
    text,
    result: page.getByRole('status', { name: 'Result' }),
    state: (name) => page.getByRole('button', { name: new RegExp(`^State ${name}\\b`) }),
  };
}

test('a model is drawn by pointer and keyboard, closed under its frame, and undone', async ({ explorer, page }) => {
  const { text, result, state } = await openTool(explorer, 'logic: S4\n~p & <>p');
  await expect(result).toContainText('not reflexive: it lacks s0 → s0');
  await explorer.press('Add a state');
  await expect(state('s1')).toHaveAttribute('aria-pressed', 'true');
  await explorer.press('p');
  await state('s0').click();
  await page.locator('.edge-handle').dragTo(state('s1'));
  await explorer.press('Complete the frame: add 2 edges');
  await expect(result).toContainText('✓ A model');
  await state('s1').press('e');
  await state('s0').press('Enter');
  await expect(text).toHaveValue('initial: s0\ns0:\ns1: p\ns0 -> s1, s0\ns1 -> s1, s0\n');
  await state('s1').press('F2');
  await page.getByRole('textbox', { name: 'Name of the state' }).fill('goal');
  await page.keyboard.press('Enter');
  await state('goal').press('Delete');
  await expect(result).toContainText('✗ Not a model');
  await explorer.press('Undo');
  await expect(result).toContainText('✓ A model');
  await text.fill('s0 => s1');
  await expect(explorer.alert).toContainText('Line 1, column 4');
  await explorer.choose('Start from', 'The solver’s model');
  await expect(result).toContainText('✓ A model');
});

test('approximants are stepped, a game is played, and a link keeps both', async ({ explorer, page }) => {
  const { state } = await openTool(explorer, 'mu X. p | <>X', 'a -> a, b\nb: p');
  await explorer.tab('Approximants');
  await explorer.press('Next');
  await expect(page.getByRole('list', { name: 'Approximants' })).toHaveText('X⁰ = ∅X¹ = {b}');
  await explorer.tab('Game');
  await explorer.press('◇X at a');
  await expect(page.getByText('Pick a state with a ring')).toBeVisible();
  await state('a').click();
  await expect(page.getByText('The falsifier wins')).toBeVisible();
  const link = await explorer.share();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByText('a least fixpoint, which may be unfolded only finitely often')).toBeVisible();
  await explorer.tab('Approximants');
  await expect(page.getByText('{b} joins')).toBeVisible();
});

test.describe('on a phone, in the dark', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 }, colorScheme: 'dark' });

  test('a weighted edge is drawn by touch, a set is played, and axe finds nothing', async ({ explorer, page }) => {
    const { text, result, state } = await openTool(explorer, 'P>=1/2 p', 'a:\nb: p\na -> a\nb -> b');
    await state('a').tap();
    await page.locator('.edge-handle').tap();
    await state('b').tap();
    await expect(result).toContainText('has no probability');
    await explorer.press('Share equally');
    await expect(text).toHaveValue(/a -> a \(1\/2\), b \(1\/2\)/);
    await explorer.tab('Game');
    await page.getByRole('checkbox', { name: 'p at b' }).check();
    await expect(page.getByText('This set satisfies')).toBeVisible();
    expect(await violationsIn(page)).toEqual([]);
    await explorer.press('Play this set');
    await expect(page.getByText('You win as the verifier')).toBeVisible();
  });
});

test('muscope eval checks a model, with names fixed or open, and points at a mistake', () => {
  const run = (input, ...args) => spawnSync('node', ['dist/cli.js', 'eval', '-', ...args], { input, encoding: 'utf8' });
  const [game, problem] = ['a (*, x) -> a\na (*, y) -> b\nb: p\nb -> b', '[{1}; 2: {x}]p'];
  expect(run(game, '-e', problem)).toMatchObject({ status: 0, stdout: expect.stringContaining('-: not a model') });
  expect(JSON.parse(run(game, '-e', problem, '--names', 'open', '--json').stdout)).toMatchObject({
    isModel: true,
    names: [{ state: 'a', agent: '2', name: 'x', move: 'y' }],
  });
  expect(run('a => b', '-e', 'p')).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^-:1:3: error.*\n {2}a => b\n {4}\^/),
  });
});
