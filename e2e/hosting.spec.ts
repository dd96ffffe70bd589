import { readdirSync, readFileSync, statSync } from 'node:fs';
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

const siteFiles = () => readdirSync('dist/site', { recursive: true });

test('no file of the site passes the 25 MiB that Cloudflare Pages takes', () => {
  const sizes = siteFiles().map((file) => statSync(`dist/site/${file}`).size);
  expect(Math.max(...sizes)).toBeLessThan(25 * 2 ** 20);
});

test('the page and the workers share one copy of Graphviz and of Z3', () => {
  expect(siteFiles().filter((file) => /\bviz-.*\.js$/.test(file))).toHaveLength(1);
  expect(siteFiles().filter((file) => /\bz3-.*\.bin$/.test(file))).toHaveLength(1);
});

test('Help leads to the notices of all that the site contains', async ({ explorer, page, context }) => {
  await explorer.open();
  await explorer.press('Help');
  const opened = context.waitForEvent('page');
  await page.getByRole('link', { name: 'third-party notices' }).click();
  const notices = (await opened).getByRole('main');
  const works = 'comlink cytoscape papaparse workbox-precaching idb z3-solver dejavu-mono Expat musl'.split(' ');
  for (const work of [...works, /Graphviz [\d.]+ \(EPL/, 'KaTeX’s fonts', 'Eclipse Public License - v 2.0'])
    await expect(notices).toContainText(work);
});

test('the package has the notices of the command and the library', () => {
  const file = 'dist/THIRD-PARTY-NOTICES.txt';
  expect(JSON.parse(readFileSync('package.json', 'utf8')).files).toContain(file);
  for (const work of ['commander', 'sirv', 'Graphviz']) expect(readFileSync(file, 'utf8')).toContain(`\n${work} `);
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

  // The files are stored one by one, which is slow on a busy machine.
  const untilStored = (page) =>
    expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 90_000 })
      .toBe('activated');

  test('the site works offline after one visit, and Z3 after one use', async ({ explorer, page, host }) => {
    await page.goto(host.address);
    await untilStored(page);
    expect(host.requested.filter((file) => file.endsWith('.bin'))).toEqual([]);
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
