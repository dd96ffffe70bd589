import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MODEL_FILES, PROBLEM_FILES } from '../../testing/files';
import { expectDiagnostic, FUZZ_TIMEOUT, fuzz, fuzzAsync, mutantsOf } from '../../testing/fuzzing';
import { contentsOf, readAnyModel } from '.';

const PIECES = [
  'SPEC ',
  '--',
  '/*',
  '\n#define ',
  '\n#if ',
  '\n#else',
  'ltl {',
  'begin ',
  'end',
  '\nlet a = ',
  '->',
  '\\n',
];

const filesFrom = (samples) =>
  fc.oneof(
    ...Object.entries(samples).map(([name, text]) =>
      fc.record({ name: fc.constantFrom(name, '-'), text: mutantsOf(fc.constant(text), PIECES) }),
    ),
  );

test('any file gives problems whose pieces lie in it, or a diagnostic', FUZZ_TIMEOUT, () => {
  fuzz(filesFrom({ ...PROBLEM_FILES, ...MODEL_FILES }), (file) => {
    const { kind, refusal, entries = [] } = contentsOf(file);
    if (refusal) expectDiagnostic(refusal, file.text);
    expect(entries.length > 0).toBe(kind === 'problems');
    for (const { at, refusal, pieces = [] } of entries) {
      if (refusal) expectDiagnostic(refusal, file.text);
      const ends = [at, ...pieces.map((piece) => piece.at + (piece.isCopy ? piece.text.length : 0))];
      expect(ends.every((end) => end >= 0 && end <= file.text.length)).toBe(true);
    }
  });
});

const EXPORT = String.raw`digraph muscope {
  0 [label="s0 (start)\np, \"q\""]; 1 [label="s1"]; 2 [label="sets with"]; 3 [label="prefers"];
  0 -> 1 [label=" a ×2, ◇"]; 0 -> 2; 2 -> 1 [label=" but not"]; 0 -> 3; 3 -> 1 [label=" 1."];
  1 -> 0 [label=" (1,go) (2,go)"];
}`;

test('any model file is a model, or gets a diagnostic', FUZZ_TIMEOUT, () =>
  fuzzAsync(filesFrom({ ...MODEL_FILES, 'own.dot': EXPORT }), async ({ text }) => {
    const { read } = await readAnyModel(text);
    if (read.ok) expect(read.model.states.length).toBeGreaterThan(read.model.initial);
    else expectDiagnostic(read.refusal, text);
  }),
);
