import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, defineConfig } from '@playwright/test';

const PORT = Number(process.env.MUSCOPE_TEST_PORT ?? 4391);
// The shell comes first: a whole browser builds a window for each test, which takes more time than most tests do.
const BROWSER_NAMES = [
  'chromium-headless-shell',
  'chrome-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

/** Playwright cannot download a browser everywhere, so the last resort is one that comes in an npm package. */
async function browserPath() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = BROWSER_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const installed = [...onPath, chromium.executablePath()].find(existsSync);
  if (installed) return installed;
  // Its own copies of the system libraries that Chromium needs are unpacked only when it believes that it is on AWS.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  return (await import('@sparticuz/chromium')).default.executablePath();
}

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: `http://localhost:${PORT}/`,
    viewport: { width: 1440, height: 900 },
    // It would fetch the whole site in every test. hosting.spec.ts allows it.
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    // Where there is no GPU, Chromium emulates one, which is slower than painting without.
    launchOptions: { executablePath: await browserPath(), args: ['--disable-gpu'] },
  },
  webServer: { command: `node dist/cli.js --port ${PORT}`, port: PORT },
});
