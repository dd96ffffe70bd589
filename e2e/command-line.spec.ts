import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { counter } from './workloads';

const muscope = (args, input) => spawnSync(process.execPath, ['dist/cli.js', ...args], { input, encoding: 'utf8' });
const check = (args, input) => muscope(['check', ...args], input);
const results = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('check prints a result line with a certificate', () => {
  const run = check(['--json', '--certificate', '-e', 'p & <a>q']);
  const states = [
    { atoms: ['p'], edges: [{ to: 1, relation: 'a' }] },
    { atoms: ['q'], edges: [] },
  ];
  expect(results(run)).toMatchObject([
    {
      verdict: 'sat',
      logic: 'K',
      nodes: 4,
      ms: expect.any(Number),
      verified: true,
      certificate: { model: { initial: 0, states } },
    },
  ]);
  expect(run.status).toBe(0);
});

test('check points at a mistake in standard input', () => {
  const run = check(['-'], '// title\r\nsat: p q');
  expect(run.stdout).toMatch(/^-:2:8: error: An operator is missing.*\n {2}sat: p q\n {9}\^\n$/);
  expect(run.status).toBe(2);
});

test('a bad or endless problem in a batch does not harm the others', () => {
  const file = test.info().outputPath('batch.jsonl');
  const line = (id, problem) => JSON.stringify({ id, problem });
  writeFileSync(
    file,
    [line(7, 'valid: p | ~p'), '{broken', line('big', counter(30)), line('bad', 'p &'), line('last', 'false')].join(
      '\r\n',
    ),
  );
  const run = check(['--json', '--timeout', '0.5', '--no-verify', file]);
  expect(results(run)).toMatchObject([
    { id: 7, verdict: 'valid', verified: false },
    { verdict: 'error', line: 2 },
    { id: 'big', verdict: 'unknown', reason: expect.stringContaining('time limit') },
    { id: 'bad', verdict: 'error', line: 1, column: 3 },
    { id: 'last', verdict: 'unsat' },
  ]);
  expect(run.status).toBe(2);
});

test('the exit status is 1 for what is not built, and 2 for a wrong call', () => {
  const calls = [
    ['-e', 'logic: S4 * prob sat: p'],
    ['--engine', 'quick', '-e', 'p'],
    ['missing.txt'],
    ['--timeout', 'soon', '-e', 'p'],
    [],
  ];
  expect(calls.map((args) => check(args).status)).toEqual([1, 2, 2, 2, 2]);
});

test('a problem that cmd.exe has split is answered with what to type there', () => {
  const advice = { status: 2, stderr: expect.stringContaining('-e "valid: AG p -> EF p"') };
  // Its standard output is the file EF.
  expect(check(['-e', "'valid:", 'AG', 'p', '-', "p'"])).toMatchObject({ ...advice, stdout: '' });
  expect(check(['--json', '-e', "'p"])).toMatchObject({ ...advice, stdout: expect.stringContaining('"error"') });
  expect(check(['--help']).stdout).toMatch(/cmd\.exe +takes double quotes/);
});

test('--tracker forces a tracker', () => {
  expect(results(check(['--json', '--tracker', 'safra', '-e', 'AF p']))).toMatchObject([
    { verdict: 'sat', tracker: 'safra', verified: true },
  ]);
});

test('check loads Z3 for a product of probabilities, and still exits', () => {
  expect(results(check(['--json', '-e', '{2*P(p)^2 = 1}']))).toMatchObject([
    { verdict: 'sat', logic: 'prob', verified: true },
  ]);
});

test('check reads files and batches in other encodings and line endings', () => {
  const problem = '// title\nvalid: Größe –> ¬¬Größe\n';
  const files = {
    'wide.txt': Buffer.from(problem.replaceAll('\n', '\r'), 'utf16le').swap16(),
    'windows.txt': Buffer.from(problem.replace('–', '\x96').replaceAll('\n', '\r\n'), 'latin1'),
    'wide.jsonl': Buffer.from(`\ufeff${JSON.stringify({ problem })}\r\n`, 'utf16le'),
  };
  const paths = Object.entries(files).map(([name, bytes]) => {
    writeFileSync(test.info().outputPath(name), bytes);
    return test.info().outputPath(name);
  });
  expect(results(check(['--json', ...paths])).map(({ verdict }) => verdict)).toEqual(['valid', 'valid', 'valid']);
});

test('export writes a drawing in the format that the extension names', () => {
  const file = test.info().outputPath('proof.tex');
  const run = muscope(['export', 'refutation', '-e', 'valid: AG p -> EF p', '-o', file]);
  expect(readFileSync(file, 'utf8')).toMatch(/\\begin\{tikzpicture\}.*\\mathsf\{AG\}/s);
  expect(run).toMatchObject({ status: 0, stdout: '', stderr: expect.stringContaining('valid (CTL') });
});

test('export prints a model, a tableau and a game with nothing else', () => {
  const printed = (...args) => muscope(['export', ...args, '-'], 'p & <>"<b>"').stdout;
  expect(printed('model')).toMatch(/^<svg .*&#60;b&#62;.*<\/svg>\n$/s);
  expect(printed('tableau', '--format', 'dot')).toMatch(/^digraph .*0 -> 1.*\}\n$/s);
  expect(printed('game')).toMatch(/^parity \d+;\n0 0 0 1 "1: p & <>'<b>'";\n/);
});

test('export writes a labelled tree for forest, and names what it has no rules for', () => {
  const tree = (problem) => muscope(['export', 'tree', '--format', 'tikz', '-e', problem]);
  expect(tree('valid: []p -> [](p | q)')).toMatchObject({ status: 0, stdout: expect.stringContaining('{forest}') });
  expect(tree('mu X. <>X')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('for fixpoints') });
});

test('export says what there is instead of a missing model', () => {
  expect(muscope(['export', 'model', '-e', 'p & ~p'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Export the refutation instead'),
  });
});

const batchOf = (...problems) => {
  const file = test.info().outputPath('batch.jsonl');
  writeFileSync(file, problems.map((problem) => JSON.stringify({ problem })).join('\n'));
  return file;
};

test('a problem that is stuck inside Z3 does not harm the next', () => {
  const stuck = `{P(a)^37*P(b)^25 + 3*P(c)^26*P(a)^13 + P(d)^35*P(b)^14 = 1/7}
    & {P(a)^25*P(c)^34 + 5*P(b)^27*P(d)^13 = 1/11} & {P(d)^39*P(a)^12 + P(b)^23*P(c)^18 = 1/13}
    & {P(a)^13*P(d)^24 + P(c)^37*P(b)^22 = 1/17}`;
  expect(results(check(['--json', '--timeout', '0.5', batchOf(stuck, 'p')]))).toMatchObject([
    // On a very fast machine, Z3 spends its own budget before the thread is ended.
    { verdict: 'unknown', logic: 'prob', reason: expect.stringMatching(/time limit|Z3 could not decide/) },
    { verdict: 'sat' },
  ]);
});

test('a problem that runs out of memory does not harm the next', () => {
  const wide = Array.from({ length: 300_000 }, (_, index) => `<>p${index}`).join('&');
  const run = check(['--json', '--max-memory', '1', batchOf(wide, 'p')]);
  expect(results(run)).toMatchObject([
    { verdict: 'unknown', reason: expect.stringContaining('ran out while reading') },
    { verdict: 'sat', verified: true },
  ]);
  expect(run).toMatchObject({ status: 1, stderr: '' });
});
