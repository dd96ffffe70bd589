import { LESSON_TITLES } from '../src/app/lessons/titles';
import { expect, test } from './explorer';
import { feedbackOf } from './learning';
import { LESSON_PAGES } from './lesson-pages';

// Otherwise each click on the graph waits for the camera.
test.use({ reducedMotion: 'reduce' });

for (const [name, title] of Object.entries(LESSON_TITLES)) {
  test(`the lesson “${title}”, followed to the letter, does what it says`, async ({ explorer, page }) => {
    const lesson = page.getByRole('region', { name: 'Lesson' });
    const pages = LESSON_PAGES[name];
    await explorer.open();
    await explorer.choose('Lessons', title);
    for (const [index, follow] of pages.entries()) {
      if (index > 0) await explorer.press('Next');
      await expect(lesson).toContainText(`${index + 1} of ${pages.length}`);
      await expect(explorer.alert).toHaveCount(0);
      await follow(explorer);
    }
    await expect(feedbackOf(page)).toContainText('Right');
  });
}

test('a lecturer’s own lesson opens from a file, stays text, and travels in a link', async ({ explorer, page }) => {
  const text = [
    '# Mine',
    '## <i>One</i>',
    'Look at `<img src=x>` & "this" \\ too.',
    '```',
    '<>p',
    '```',
    '## Two',
    'Done.',
    '! solve',
  ];
  await explorer.open();
  const chooser = page.waitForEvent('filechooser');
  await explorer.choose('Lessons', 'Open a lesson file');
  await (await chooser).setFiles({ name: 'mine.md', mimeType: 'text/plain', buffer: Buffer.from(text.join('\n')) });
  const lesson = page.getByRole('region', { name: 'Lesson' });
  await expect(lesson).toContainText('<i>One</i>Look at <img src=x> & "this" \\ too.');
  await expect(explorer.editor).toHaveText('<>p');
  const link = await explorer.share();
  await page.goto('about:blank');
  await page.goto(link);
  await explorer.press('Next');
  await expect(explorer.verdict).toContainText('Satisfiable');
  await page.goBack();
  await expect(lesson).toContainText('1 of 2');
});
