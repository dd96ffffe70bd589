import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectDiagnostic, FUZZ_TIMEOUT, fuzz, mutantsOf } from '../../../testing/fuzzing';
import { COMBINATIONS, LOGICS, sampleOf } from '../../../testing/logics';
import { printModel } from './print';
import { readModel } from './read';

const models = Object.keys({ ...LOGICS, ...COMBINATIONS }).flatMap((logic) =>
  fc.sample(sampleOf(logic), 3).map(({ model }) => model),
);
const samples = fc.constantFrom(...models.flatMap((model) => [printModel(model), JSON.stringify({ model })]));

test('any text is a model, or gets a diagnostic', FUZZ_TIMEOUT, () => {
  fuzz(mutantsOf(samples), (text) => {
    const result = readModel(text);
    if (result.ok) expect(result.model.states.length).toBeGreaterThan(result.model.initial);
    else expectDiagnostic(result.refusal, text);
  });
});
