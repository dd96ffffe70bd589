import { expect, test } from './explorer';
import { answer, writeModel } from './learning';

const fenced = (text) => `\`\`\`\n${text}\n\`\`\``;
const SHEET = `# Week 3
## Axiom T
${fenced('valid: []p -> p')}
! question valid
## Where
${fenced('<>p')}
! question states
! model
${fenced('s -> t\nt: p')}
## Negation
${fenced('~[]p')}
! question formula shown
! form nnf
## In words
Say that no successor has p.
${fenced('[]~p & (secret | ~secret)')}
! question formula
! feedback held
`;

test('questions give nothing away, and a hand-in opens with its answers', async ({ explorer, page }) => {
  const standing = page.getByRole('status', { name: 'Your answer' });
  const giveaways = page.getByRole('button', { name: /^(Tools|Export|Present|Solve|Hint|Guided|In which logics)/ });
  await explorer.open();
  const chooser = page.waitForEvent('filechooser');
  await explorer.choose('File', 'Open a run');
  await (await chooser).setFiles({ name: 'week.md', mimeType: 'text/plain', buffer: Buffer.from(SHEET) });

  await page.getByRole('radio', { name: 'Valid', exact: true }).check();
  await expect(page.getByRole('region', { name: 'The tree' })).toBeVisible();
  await expect(giveaways.or(explorer.verdict)).toHaveCount(0);
  await page.getByRole('radio', { name: 'Not valid' }).check();
  await writeModel(page, 's: p');
  await expect(standing).toContainText('Not yet');
  await writeModel(page, 's -> t\nt: p');
  await expect(standing).toContainText('Right');

  await explorer.press('Next');
  await page.getByRole('button', { name: 'State s', exact: true }).click();
  await expect(standing).toHaveCount(0);
  await explorer.press('Check');
  await expect(standing).toContainText('Right');

  await explorer.press('Next');
  await answer(page, '~[]~~p');
  await expect(standing).toContainText('negation normal form');

  await explorer.press('Next');
  await page.getByRole('textbox', { name: 'Your formula' }).fill('<>p');
  await expect(page.getByRole('navigation', { name: 'Pages' })).toContainText('3 of 4 done');
  await expect(standing).not.toContainText(/Right|Not yet/);
  expect(await page.evaluate(() => JSON.stringify([history.state, { ...localStorage }]))).not.toContain('secret');

  await explorer.press('Hand in');
  await explorer.press('Make a link');
  await expect(explorer.alert).toContainText('Give your name');
  await page.getByRole('textbox', { name: 'Your name' }).fill('<b>One</b>');
  await explorer.press('Make a link');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByRole('region', { name: 'Sheet' })).toContainText(/<b>One<\/b>.*3 of 4 done/);
  await expect(page.getByRole('textbox', { name: 'Model as text' })).toHaveValue('s -> t\nt: p');
});
