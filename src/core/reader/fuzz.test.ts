import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyProblem } from '../../testing/arbitraries';
import { expectDiagnostic, FUZZ_TIMEOUT, fuzz, mutantsOf } from '../../testing/fuzzing';
import { NOTATED } from '../../testing/notations';
import { casesIn } from '../../testing/problems';
import { LOGIC_NAMES } from '../logics';
import { printProblem } from '../syntax';
import { BINDER_WORDS, DIRECTIVES, SYMBOLS } from '../syntax/spellings';
import { editsToSetLogic, editsToSetQuestion, highlight, parseProblem } from './index';

const PIECES = [
  ...SYMBOLS.keys(),
  ...BINDER_WORDS.keys(),
  ...DIRECTIVES.map((name) => `\n${name}: `),
  ...LOGIC_NAMES.map((name) => `logic: ${name}\n`),
  ...'⊓ ⊔ ⊑ ≠ == != .. -- /* */ ² ⁻ |- _K \\mathbin{ \\text{ \nSPEC \nLTLSPEC \nINVARSPEC \nltl{ pUq Kp'.split(' '),
  ...'some only min value SubClassOf Thing V xor in always until EBF'.split(' ').map((word) => ` ${word} `),
  ...'A E X F G U R W M P v p 1 mod choice let ^d ^x'.split(' ').map((word) => ` ${word} `),
];
const written = ['typed', 'worked', 'notation'].flatMap(casesIn).map(({ problem }) => problem);
const texts = fc.oneof(
  { weight: 4, arbitrary: mutantsOf(fc.constantFrom(...written.filter(({ length }) => length < 500)), PIECES) },
  { weight: 4, arbitrary: mutantsOf(fc.oneof(...Object.values(NOTATED)), PIECES) },
  { weight: 1, arbitrary: mutantsOf(anyProblem, PIECES) },
  { weight: 1, arbitrary: fc.array(fc.constantFrom(...PIECES)).map((pieces) => pieces.join(' ')) },
);

test('any text is a problem that can be printed and read again, or gets a diagnostic', FUZZ_TIMEOUT, () => {
  fuzz(texts, (text) => {
    const result = parseProblem(text);
    if (result.ok) expect(parseProblem(printProblem(result.problem)).refusal?.cause ?? 'read').toMatch(/^read|limit/);
    else expectDiagnostic(result.refusal, text);
    for (const warning of result.warnings) expectDiagnostic(warning, text);
    const spans = [...highlight(text), ...editsToSetLogic(text, 'K'), ...editsToSetQuestion(text, 'valid')];
    expect(spans.filter(({ from, to }) => !(0 <= from && from <= to && to <= text.length))).toEqual([]);
  });
});
