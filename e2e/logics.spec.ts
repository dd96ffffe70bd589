import { readdirSync, readFileSync } from 'node:fs';
import { expect } from './explorer';
import { test } from './static-host';

const GOLDEN = 'logic: prob\nassume: {P(p)*P(p) + P(p) = 1}\nsat: p & (P>0.618 p) & (P<0.619 p)';

test('a polynomial problem is solved from a subfolder of a plain file server, with exact weights', async ({
  explorer,
  page,
  host,
}) => {
  await page.goto(host.linkTo(GOLDEN));
  await explorer.solve('Satisfiable');
  await expect(explorer.verdict).toContainText('model is verified');
  await explorer.tab('Model');
  await expect(page.getByRole('cell', { name: 'root(x^2 + x - 1, 2)' }).first()).toBeVisible();
});

test('a failed download of Z3 is reported, and can be tried again', async ({ explorer, page, host }) => {
  host.missing = /z3-.*\.bin$/;
  await page.goto(host.linkTo(GOLDEN));
  await expect(explorer.alert).toContainText(/Z3.*try again/);
  await expect(explorer.verdict).toContainText('Undecided');
  host.missing = undefined;
  await explorer.editor.fill('{P(p)^2 > 1/2}');
  await explorer.solve('Satisfiable');
});

test('a page that a host sends in place of Z3 is reported', async ({ explorer, page, host }) => {
  const file = readdirSync('dist/site/assets').find((name) => /^z3-.*\.bin$/.test(name));
  host.replaced[`assets/${file}`] = '<title>Please log in</title>';
  await page.goto(host.linkTo(GOLDEN));
  await expect(explorer.alert).toContainText(/Z3.*damaged file.*try again/);
});

test('where Z3’s memory is refused, the page says so, downloads nothing and keeps the run', async ({
  explorer,
  page,
  host,
}) => {
  await page.goto(host.linkTo(GOLDEN));
  await explorer.solve('Satisfiable');
  const steps = await explorer.timeline.inputValue();
  const script = `assets/${readdirSync('dist/site/assets').find((name) => /^worker-main-/.test(name))}`;
  const refusal = 'WebAssembly.Memory = function () { throw new RangeError("could not allocate memory"); };';
  Object.assign(host, { requested: [], replaced: { [script]: refusal + readFileSync(`dist/site/${script}`) } });
  await page.reload();
  await expect(explorer.alert).toContainText(/Z3.*2 GiB.*Your work is kept/);
  await explorer.press('Solve');
  await expect(explorer.verdict).toContainText('Undecided');
  expect(host.requested.filter((file) => file.endsWith('.bin'))).toEqual([]);
  host.replaced = {};
  await page.reload();
  await expect(explorer.timeline).toHaveAttribute('max', steps);
  await explorer.solve('Satisfiable');
});

test('a failed download of Z3’s script is reported with its cause', async ({ explorer, page, host }) => {
  host.missing = /z3-built.*\.js$/;
  await page.goto(host.linkTo(GOLDEN));
  await expect(explorer.alert).toContainText(/Z3.*Failed to fetch.*try again/);
});

test('Z3 is not loaded for a linear problem, whose state shows its inequalities', async ({ explorer, page }) => {
  const requests = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await explorer.open('P>=1/3 p, P>=2/3 ~p');
  await expect(explorer.inspector).toContainText(/P≥1\/3 p asks for 3·x. ≥ 1.*Solved by x₁ = .\/3, x₂ = .\/3/);
  await explorer.press('Apply the rule');
  await explorer.solve('Satisfiable');
  expect(requests.filter((url) => /\/z3/i.test(url))).toEqual([]);
});

test('a state tries again without a successor that failed', async ({ explorer }) => {
  await explorer.open('{>=2}(p & q), {>=2}~p, {<=3}true');
  await explorer.solve('Unsatisfiable');
  await explorer.tab('Outline');
  await explorer.items.filter({ hasText: 'without' }).last().click();
  await expect(explorer.inspector).toContainText('no solution in the natural numbers');
});

test('a game is shown as a table of moves', async ({ explorer, page }) => {
  await explorer.open('<{1}>win & <{1}>~win & <{2}>win & <{2}>~win');
  await explorer.solve('Satisfiable');
  await explorer.tab('Model');
  await expect(page.getByRole('table').getByRole('row')).toHaveCount(5);
});

test('the checkboxes select a logic of the cube, and the cube shows a verdict at each corner', async ({
  explorer,
  page,
}) => {
  await explorer.open('valid: <>p -> []<>p');
  await page.getByRole('checkbox', { name: 'reflexive' }).check();
  await page.getByRole('checkbox', { name: 'transitive' }).check();
  await expect(explorer.editor).toContainText('logic: S4');
  await explorer.solve('Not valid');
  await explorer.tab('Model');
  await expect(page.getByText('Edges that the frame implies are hidden')).toBeVisible();
  const lean = String(await explorer.download('Export', 'Model as DOT'));
  await page.getByRole('checkbox', { name: 'Hide edges' }).uncheck();
  expect(String(await explorer.download('Export', 'Model as DOT'))).toContain('0 -> 0');
  expect(lean).not.toContain('0 -> 0');

  await explorer.press('In which logics is this valid?');
  await expect(page.getByRole('button', { name: '✓ valid' })).toHaveText([
    /^K5/,
    /^KD5/,
    /^K45/,
    /^KD45/,
    /^KB4/,
    /^S5/,
  ]);
  await expect(page.getByRole('button', { name: '✗ not valid' })).toHaveCount(14);
  await explorer.press('K5 ✓ valid');
  await expect(explorer.verdict).toHaveText(/^✓ Valid/);
  await expect(page.locator('.edge-label', { hasText: 'cut 5' }).first()).toBeVisible();
});

test('a demand at a nominal arises and gets met', async ({ explorer }) => {
  await explorer.openByRules('nominals: i\n<>(i & p)');
  await explorer.step(3);
  await expect(explorer.narration).toContainText('demands @i p, which is not settled');
  await explorer.solve('Satisfiable');
  await expect(explorer.inspector).toContainText('found a model at node');
});
