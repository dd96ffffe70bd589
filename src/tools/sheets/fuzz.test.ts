import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { printFormula } from '../../core/syntax';
import { anyProblem } from '../../testing/arbitraries';
import { FUZZ_TIMEOUT, fuzz, fuzzAsync, mutantsOf } from '../../testing/fuzzing';
import { parsed } from '../../testing/problems';
import { fileOf, questionOf, sheetOf } from '../../testing/sheets';
import { formulaAskedIn } from '../exercises/equivalence';
import { markAnswer, markClass, readHandIn, readSheet, studentsCopy } from '.';
import { writeNamesOut } from './format/hidden';
import { unpacked } from './unpacking';

const sample = (name) => readFileSync(new URL(`../../testing/samples/${name}`, import.meta.url), 'utf8');
const [SHEET, LINK] = ['sheet-v1.md', 'hand-in-v1.link.txt'].map(sample);
const { sheet: named, ...rest } = JSON.parse(sample('hand-in-v1.handin.json'));
const HAND_IN = JSON.stringify({ ...rest, sheet: { ...named, text: undefined } });
const PIECES = [
  '\n## ',
  '\n```\n',
  '\n! question ',
  '\n! points ',
  '\n! only ',
  '\n! model\n',
  '\n! traces\n',
  ' shown',
];

test('any text is a sheet whose students’ copy has its identity, or gets a message', FUZZ_TIMEOUT, () => {
  const pages = SHEET.split(/(?=^## )/m).slice(1);
  fuzz(mutantsOf(fc.constantFrom(...pages.map((page) => `# T\n! feedback held\n${page}`)), PIECES), (text) => {
    const sheet = readSheet(text);
    if (typeof sheet === 'string') expect(sheet).toMatch(/^Line \d+ of the |has no problem|4 MB/);
    else expect(readSheet(studentsCopy(text).text).id).toBe(sheet.id);
  });
});

test('any text is a hand-in, or gets a message', FUZZ_TIMEOUT, () => {
  fuzz(mutantsOf(fc.constantFrom(HAND_IN, LINK)), (text) => {
    const read = readHandIn(text);
    if (typeof read === 'string') expect(read).toMatch(/Ask|Mark it/);
    else expect(read.name).not.toMatch(/\p{Cc}/u);
  });
});

test('any bytes in a zip give texts or messages', FUZZ_TIMEOUT, () => {
  const zip = zipSync({ a: fileOf('', '{}').bytes, 'b/c': fileOf('', 'words').bytes });
  fuzz(fc.array(fc.tuple(fc.noBias(fc.nat(zip.length - 1)), fc.nat(255)), { maxLength: 3 }), (changes) => {
    const bytes = changes.reduce((changed, [at, byte]) => changed.with(at, byte), zip);
    for (const found of unpacked([{ name: 'a.zip', bytes }])) expect(found.text ?? found.fault).toBeTypeOf('string');
  });
});

test('no change to a number or a text in a hand-in breaks the marker', FUZZ_TIMEOUT, async () => {
  const sheet = sheetOf(SHEET);
  const values = [...HAND_IN.matchAll(/(?<=[:[,])(\d+|"[^"]*")(?!:)/g)];
  const changed = fc
    .noBias(fc.constantFrom(...values))
    .chain(({ 0: old, index }) =>
      (old.startsWith('"') ? mutantsOf(fc.constant(JSON.parse(old))) : fc.nat(20)).map(
        (value) => HAND_IN.slice(0, index) + JSON.stringify(value) + HAND_IN.slice(index + old.length),
      ),
    );
  await fuzzAsync(changed, async (text) => {
    const { reports } = await markClass(sheet, [fileOf('a', text)], markAnswer);
    expect(JSON.stringify(reports)).not.toMatch(/could not be worked through|bug/);
  });
});

test('in any logic, a hidden formula is a right answer and its negation is not', FUZZ_TIMEOUT, async () => {
  const property = fc.asyncProperty(anyProblem, async (problem) => {
    const question = questionOf(problem, '! question formula');
    const hidden = parsed(problem);
    writeNamesOut(hidden);
    const formula = printFormula(formulaAskedIn(hidden));
    const statusOf = async (text) => (await markAnswer(question, { kind: 'formula', formula: text })).status;
    expect(await statusOf(formula)).toBe('right');
    // Assumptions that have no model make all formulas equivalent.
    if (!problem.includes('assume')) expect(await statusOf(`~(${formula})`)).toBe('wrong');
  });
  await fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 5) });
});
