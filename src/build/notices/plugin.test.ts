import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { workersAsChunks } from '../workers-as-chunks';
import { thirdPartyNotices } from './plugin';

const manifest = (name) => JSON.stringify({ name, version: '1.0.0', license: 'MIT', main: 'index.js' });

const PROJECT = {
  LICENSE: 'Our own terms',
  'index.html': '<script type="module" src="/src/app/main.js"></script>',
  'src/app/main.js': `import './main.css'; new Worker(new URL('../worker.ts', import.meta.url), { type: 'module' });`,
  'src/app/main.css': '@font-face { font-family: f; src: url(../../node_modules/font/font.woff2) }',
  'src/worker.ts': `import { run } from 'library'; run();`,
  'node_modules/library/package.json': manifest('library'),
  'node_modules/library/index.js': '/*! Copyright of a borrowed part */\nexport const run = () => postMessage(1);',
  'node_modules/library/LICENSE': 'Terms of the <library>',
  'node_modules/font/package.json': manifest('font'),
  'node_modules/font/font.woff2': 'glyphs '.repeat(1000),
  'node_modules/font/LICENSE': 'Terms of the font',
};

async function noticesOf(changes) {
  const root = mkdtempSync(join(tmpdir(), 'notices-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries({ ...PROJECT, ...changes }).filter(([, text]) => text)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  for (const name of ['vite', 'rolldown'])
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name), 'junction');
  await build({ root, configFile: false, logLevel: 'silent', plugins: [workersAsChunks(), thirdPartyNotices()] });
  return readFileSync(join(root, 'dist/notices.html'), 'utf8');
}

it('gives the notices of a worker’s library, of what that borrowed, and of a font', async () => {
  const page = await noticesOf({});
  for (const text of ['Our own terms', 'Terms of the &lt;library>', 'a borrowed part', 'Terms of the font'])
    expect(page).toContain(text);
});

it.each(['library', 'font'])('fails the build if the %s has no licence file', async (name) => {
  const building = noticesOf({ [`node_modules/${name}/LICENSE`]: undefined });
  await expect(building).rejects.toThrow(`${name} is bundled, but has no licence file`);
});

it('fails the build if a worker is bundled apart, where its packages would be missed', async () => {
  const building = noticesOf({ 'src/app/main.js': `import Apart from '../worker.ts?worker'; new Apart();` });
  await expect(building).rejects.toThrow('built with the page');
});
