import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const SAMPLES = 'src/testing/samples';
const SHEET = `${SAMPLES}/sheet-v1.md`;
const HAND_IN = `${SAMPLES}/hand-in-v1.handin.json`;

const muscope = (...args) => spawnSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8' });

test('mark takes a folder and a link, and reports a damaged file by name', () => {
  const folder = test.info().outputPath('class');
  mkdirSync(`${folder}/late`, { recursive: true });
  copyFileSync(SHEET, `${folder}/sheet.md`);
  copyFileSync(HAND_IN, `${folder}/late/one.json`);
  writeFileSync(`${folder}/cut.json`, readFileSync(HAND_IN).subarray(0, 200));
  const link = readFileSync(`${SAMPLES}/hand-in-v1.link.txt`, 'utf8');
  const run = muscope('mark', `${folder}/sheet.md`, folder, link, '--csv', `${folder}/marks.csv`);
  expect(run.stdout).toMatch(/Student 1 +2( +1){7} +9\nStudent 2 /);
  expect(run.stderr).toMatch(/class\/cut\.json: This hand-in is damaged/);
  expect(run.stderr).not.toContain('sheet.md');
  expect(readFileSync(`${folder}/marks.csv`, 'utf8')).toContain('\r\nStudent 2,2,1,1,1,1,1,1,1,9,\r\n');
  expect(run.status).toBe(1);
});

test('sheet writes a students’ copy, never over the lecturer’s, and mark refuses that copy', () => {
  const copy = test.info().outputPath('copy.md');
  expect(muscope('sheet', SHEET, '-o', copy).status).toBe(0);
  expect(readFileSync(copy, 'utf8')).not.toContain('~[]p');
  expect(muscope('sheet', copy, '-o', copy)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/sheet itself/),
  });
  expect(muscope('mark', copy, HAND_IN)).toMatchObject({ status: 2, stderr: expect.stringMatching(/students’ copy/) });
});
