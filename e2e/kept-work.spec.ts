import { readFileSync } from 'node:fs';
import { Explorer, expect, test } from './explorer';
import { answer, feedbackOf, writeModel } from './learning';

const FENCE = '```';
const LESSON = `# Mine
## Draw
Make $\\Diamond p$ **true**.
${FENCE}
<>p
${FENCE}
! exercise model
## Write
Say that all successors have q.
${FENCE}
[]q
${FENCE}
! exercise formula
`;
const MODEL = 'initial: s\nt: p\ns -> t';

const modelText = (page) => page.getByRole('textbox', { name: 'Model as text' });
const pagesOf = (page) => page.getByRole('navigation', { name: 'Pages' });

async function openFile(explorer, name, text) {
  await explorer.open();
  const chooser = explorer.page.waitForEvent('filechooser');
  await explorer.choose('File', 'Open a run');
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

test('each page keeps its work through turns, Back, a reload, a closed tab and a link', async ({
  explorer,
  page,
  context,
}) => {
  await openFile(explorer, 'mine.md', LESSON);
  await expect(page.locator('.katex')).toBeVisible();
  await expect(page.locator('strong')).toHaveText('true');
  await writeModel(page, MODEL);
  await expect(pagesOf(page)).toContainText('1 of 2 done');
  await explorer.press('Next');
  await answer(page, '<>q');
  await page.reload();
  await expect(feedbackOf(page)).toContainText('Not yet');
  // This history entry was written before the second page had any work.
  await page.goBack();
  await expect(modelText(page)).toHaveValue(MODEL);
  await explorer.press('Page 2: Write, begun');
  await expect(page.getByRole('textbox', { name: 'Your formula' })).toHaveValue('<>q');
  const link = await explorer.share();
  await answer(page, '~<>~q');
  await expect(pagesOf(page)).toContainText('2 of 2 done');
  await page.close();

  const later = new Explorer(await context.newPage());
  await openFile(later, 'mine.md', LESSON);
  await expect(pagesOf(later.page)).toContainText('2 of 2 done');

  // A link opens as it was made, and what is done in it leaves the stored work alone.
  await later.page.goto(link);
  await expect(pagesOf(later.page)).toContainText('1 of 2 done');
  await expect(later.page.getByRole('note')).toContainText('The browser has its own too');
  await later.press('Previous');
  await expect(modelText(later.page)).toHaveValue(MODEL);
  await writeModel(later.page, 'initial: s\ns:');
  await expect(pagesOf(later.page)).toContainText('0 of 2 done');
  await later.press('Lessons');
  await later.page.getByRole('menuitem', { name: /^Mine/ }).last().click();
  await expect(pagesOf(later.page)).toContainText('2 of 2 done');

  await later.choose('More', 'Remove all my work');
  await expect(pagesOf(later.page)).toContainText('0 of 2 done');
  await later.press('Lessons');
  await expect(later.page.getByRole('menu')).not.toContainText('Mine');
});

test('with storage full, the page says so and offers the work as a file', async ({ explorer, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await openFile(explorer, 'mine.md', LESSON);
  await writeModel(page, MODEL);
  await explorer.press('Next');
  await answer(page, '<>q');
  await page.reload();
  await expect(explorer.alert).toContainText('storage is full or switched off');
  const download = page.waitForEvent('download');
  await explorer.press('Save my work');
  await openFile(explorer, 'work.json', readFileSync(await (await download).path()));
  await explorer.press('Previous');
  await expect(modelText(page)).toHaveValue(MODEL);
});

test('a reload in the midst of a stream of changes finds the last', async ({ explorer, page }) => {
  await explorer.open('p');
  await explorer.editor.press('End');
  const reloaded = page.waitForEvent('load');
  await page.evaluate(async () => {
    for (const key of '&q'.repeat(20)) {
      document.execCommand('insertText', false, key);
      await new Promise((resolve) => setTimeout(resolve));
    }
    setTimeout(() => location.reload());
  });
  await reloaded;
  await expect(explorer.editor).toHaveText(`p${'&q'.repeat(20)}`);
});
