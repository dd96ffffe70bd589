import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from './explorer';
import { test } from './static-host';

const built = (file) => readFileSync(`dist/site/${file}`, 'utf8');

test('the first load, up to a verified verdict, has under 650 kB of gzipped JavaScript', async ({
  explorer,
  page,
  host,
}) => {
  await page.goto(host.address);
  await explorer.solve('Satisfiable');
  await expect(explorer.verdict).toContainText('verified');
  const scripts = [...new Set(host.requested)].filter((file) => /^assets\/.*\.js$/.test(file));
  expect(scripts).toContain(page.workers()[0].url().slice(host.address.length));
  expect(scripts.reduce((sum, file) => sum + gzipSync(built(file)).length, 0)).toBeLessThan(650_000);
});

test('the policy stops a script that is written into the page', async ({ page }) => {
  await page.goto('./');
  const violated = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
      }),
  );
  expect([violated, await page.title()]).toEqual(['script-src-elem', 'μscope']);
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  const untilStored = (page) =>
    expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');

  test('the site works offline after one visit, and Z3 after one use', async ({ explorer, page, host }) => {
    await page.goto(host.address);
    await untilStored(page);
    expect(host.requested.filter((file) => file.endsWith('.wasm'))).toEqual([]);
    await explorer.editor.fill('{P(p)^2 > 1/2}');
    await explorer.solve('Satisfiable');
    await expect.poll(() => page.evaluate(async () => (await (await caches.open('muscope-z3')).keys()).length)).toBe(1);
    host.isDown = true;
    await page.reload();
    await expect(explorer.verdict).toContainText('model is verified');
    await explorer.choose('Tools', 'Tree automata');
    await expect(page.getByRole('status', { name: 'Emptiness' })).toContainText(/empty/i);
    await page.goto(`${host.address}?embed#problem=p`);
    await explorer.solve('Satisfiable');
  });

  test('an update leaves an open page alone, and starts once it is closed', async ({ explorer, page, host }) => {
    await page.goto(host.linkTo('<>p & <>q'));
    await untilStored(page);
    await explorer.step(2);
    // A new version: the page has changed, and the tools' old chunks are gone.
    host.missing = /Tool-/;
    host.replaced = {
      'index.html': built('index.html').replace('<title>μscope', '<title>μscope 2'),
      'sw.js': built('sw.js')
        .replace(/(url:"index.html",revision:")/, '$1new')
        .replace(/\{url:"[^"]*Tool-[^}]*\},/g, ''),
    };
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(explorer.alert).toContainText('A new version');
    await explorer.atStep(2);
    await explorer.choose('Tools', 'Tree automata');
    await expect(page.getByRole('status', { name: 'Emptiness' })).toContainText(/empty/i);
    await expect(page).toHaveTitle('μscope');
    await expect(async () => {
      await page.goto('about:blank');
      await page.goto(host.address);
      expect(await page.title()).toBe('μscope 2');
    }).toPass();
  });

  test('the stored site gives way once its address serves something else', async ({ page, host }) => {
    await page.goto(host.address);
    await untilStored(page);
    Object.assign(host, { missing: /sw\.js/, replaced: { 'index.html': '<title>Another site</title>' } });
    await page.reload();
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.getRegistration())).toBeUndefined();
    await page.reload();
    await expect(page).toHaveTitle('Another site');
  });
});
