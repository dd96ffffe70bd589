import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Explorer, expect } from './explorer';
import { test as base } from './static-host';

const LEAST = 'allow-scripts allow-same-origin';
const ALL = `${LEAST} allow-downloads allow-modals allow-popups allow-popups-to-escape-sandbox`;
const PROBLEM = '#problem=%3C%3Ep';
const SHEET =
  '# Week 3\n## Negation\n```\n~[]p\n```\n! question formula shown\n! form nnf\n## More\nText.\n```\np\n```';

/** Shows a long course page on another site than μscope's, with a frame for each sandbox, and gives those frames. */
const test = base.extend({
  embed: async ({ page, host }, use) => {
    let html = '';
    const server = createServer((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html));
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    await use(async (...sandboxes) => {
      const frames = sandboxes.map(
        (flags) =>
          `<iframe sandbox="${flags}" src="${host.address}?embed${PROBLEM}" width="700" height="500"></iframe>`,
      );
      html = `<!doctype html><h1>Logic</h1>${frames.join('')}<p style="height: 3000px">`;
      await page.goto(`http://localhost:${server.address().port}/`);
      return sandboxes.map((_, index) => page.frameLocator(`iframe >> nth=${index}`));
    });
    server.closeAllConnections();
    server.close();
  },
});

const dropSheet = (frame) =>
  frame.getByRole('region', { name: 'Run' }).evaluate((target, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'week.md'));
    target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, SHEET);

test('a sandbox that the page cannot run in gets the flags and a link', async ({ embed, host }) => {
  const ownTab = (frame) => frame.getByRole('link', { name: 'Open μscope in its own tab' });
  for (const headers of [{}, { 'access-control-allow-origin': '*' }]) {
    host.headers = headers;
    const [none, noScripts, noOrigin] = await embed('', 'allow-same-origin', 'allow-scripts');
    for (const frame of [none, noScripts, noOrigin]) {
      await expect(frame.getByText(LEAST, { exact: true })).toBeVisible();
      await expect(ownTab(frame)).toBeVisible();
    }
    await expect(none.getByText('needs JavaScript')).toBeVisible();
    await expect(noOrigin.getByText('needs JavaScript')).toBeHidden();
    await expect(ownTab(noOrigin)).toHaveAttribute('href', host.address + PROBLEM);
    await expect(noOrigin.getByRole('textbox')).toHaveValue(host.address + PROBLEM);
  }
});

test('a page that cannot be loaded, or is opened from a disk, says so', async ({ page, host }) => {
  host.missing = /^assets\/index-.*js$/;
  await page.goto(host.address);
  await expect(page.getByText('could not be started')).toBeVisible();
  await page.goto(pathToFileURL(resolve('dist/site/index.html')).href);
  await expect(page.getByText('cannot run from a file')).toBeVisible();
});

test('with the least flags a sheet can be answered, and what is blocked says so', async ({ embed, host }) => {
  const [frame] = await embed(LEAST);
  const explorer = new Explorer(frame);
  const dialog = (name) => frame.getByRole('dialog', { name });
  await explorer.solve('Satisfiable');
  await frame.getByRole('link', { name: 'Open in μscope' }).click();
  await expect(dialog('The new tab was blocked').getByRole('textbox')).toHaveValue(new RegExp(`^${host.address}#v1=`));
  await explorer.press('Copy the link');
  await expect(dialog('The new tab was blocked')).toContainText('did not allow copying');
  await explorer.press('Close');
  await frame.locator('html').evaluate(() => print());
  await dialog('Printing was blocked').getByRole('button', { name: 'Close' }).click();

  await dropSheet(frame);
  await frame.getByRole('textbox', { name: 'Your formula' }).fill('<>~p');
  await frame.getByRole('textbox', { name: 'Your formula' }).press('Enter');
  await expect(frame.getByRole('status', { name: 'Your answer' })).toContainText('Right');
  await expect(explorer.button('Examples').or(explorer.button('File'))).toHaveCount(0);

  await explorer.press('Hand in');
  await frame.getByRole('textbox', { name: 'Your name' }).fill('A');
  await explorer.press('Save the file');
  await expect(dialog('The download was blocked').getByRole('textbox', { name: 'file’s text' })).toHaveValue(/<>~p/);
  await dialog('The download was blocked').getByRole('button', { name: 'Close' }).click();
  await expect(dialog('Hand in')).toContainText('make a link');
  await expect(dialog('Hand in')).not.toContainText('is saving');
});

test('with all flags a lesson saves, opens a tab, and keeps its buttons in view', async ({ embed, page, context }) => {
  const [frame] = await embed(ALL);
  const explorer = new Explorer(frame);
  await dropSheet(frame);
  await explorer.press('Next');
  for (const size of [
    [1000, 480],
    [360, 560],
    [700, 420],
  ]) {
    await page.locator('iframe').evaluate((iframe, [width, height]) => Object.assign(iframe, { width, height }), size);
    for (const top of [0, 9999]) {
      await frame.locator('html').evaluate((html, top) => html.scrollTo({ top }), top);
      for (const name of ['Previous', 'Hand in', 'More', 'Step'])
        await expect(explorer.button(name)).toBeInViewport({ ratio: 0.9 });
    }
  }
  const download = page.waitForEvent('download');
  await explorer.choose('More', 'Save my work');
  expect((await download).suggestedFilename()).toBe('my-work.muscope.json');
  const tab = context.waitForEvent('page');
  await frame.getByRole('link', { name: 'Open in μscope' }).click();
  await expect((await tab).getByRole('region', { name: 'Sheet' })).toContainText('2 of 2');
  await expect(frame.getByRole('dialog')).toHaveCount(0);
});

test.describe('in a browser that does not tell of a blocked download', () => {
  test.use({ userAgent: 'Firefox/153.0' });

  test('a sandbox leaves a doubt, which the page states', async ({ embed }) => {
    const [frame] = await embed(LEAST);
    await dropSheet(frame);
    await new Explorer(frame).choose('More', 'Save my work');
    await expect(frame.getByRole('dialog', { name: 'If no file was saved' })).toContainText('allow-downloads');
  });
});

test.describe('over the graph', () => {
  test.use({ hasTouch: true });

  test('the wheel and a swipe scroll the course page until the graph is clicked', async ({ embed, page, context }) => {
    const [frame] = await embed(LEAST);
    const explorer = new Explorer(frame);
    await expect(explorer.cards.first()).toBeVisible();
    const [x, y] = [100, 330];
    const touch = await context.newCDPSession(page);
    const wheel = () => page.mouse.move(x, y).then(() => page.mouse.wheel(0, 60));
    const swipe = async () => {
      await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
      for (const up of [20, 40, 60])
        await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y: y - up }] });
      await touch.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
    };
    const scrolled = () => page.evaluate(() => scrollY);
    for (const [scroll, click] of [
      [wheel, () => page.mouse.click(x, y)],
      [swipe, () => page.touchscreen.tap(x, y)],
    ]) {
      await scroll();
      await expect.poll(scrolled).toBeGreaterThan(0);
      await expect(explorer.button('Follow')).toHaveCount(0);
      await expect.poll(() => page.evaluate(() => scrollTo(0, 0)).then(scrolled)).toBe(0);
      await expect(async () => {
        await click();
        await expect(frame.locator('[data-engaged]')).toHaveCount(1, { timeout: 1000 });
      }).toPass();
      await scroll();
      await explorer.press('Follow');
      expect(await scrolled()).toBe(0);
      await click();
      await page.getByRole('heading', { name: 'Logic' }).click();
      await expect(frame.locator('[data-engaged]')).toHaveCount(0);
    }
  });
});
