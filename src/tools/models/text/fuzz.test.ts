import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectDiagnostic, FUZZ_TIMEOUT, fuzz, mutantsOf } from '../../../testing/fuzzing';
import { COMBINATIONS, LOGICS, sampleOf } from '../../../testing/logics';
import { printModel } from './print';
import { readModel } from './read';
import { reviewModel } from './review';

const models = Object.keys({ ...LOGICS, ...COMBINATIONS }).flatMap((logic) =>
  fc.sample(sampleOf(logic), 3).map(({ model }) => model),
);
const samples = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.constantFrom(...models.flatMap((model) => [printModel(model), JSON.stringify({ model })])),
  },
  fc.constantFrom('states: s0, s1\ninit: s1\np: s0\ns0: s1', 'W = {u, v}\nR = {(u, v)}\nV(p) = {v}\nedges: u -> v'),
);

test('any text is a model, or gets a diagnostic', FUZZ_TIMEOUT, () => {
  fuzz(mutantsOf(samples), (text) => {
    const result = readModel(text);
    if (result.ok) expect(result.model.states.length).toBeGreaterThan(result.model.initial);
    else expectDiagnostic(result.refusal, text);
    const { warnings, suggestion } = reviewModel(text, result);
    for (const warning of warnings) expectDiagnostic(warning, text);
    if (suggestion !== undefined) expect(readModel(suggestion).ok).toBe(true);
  });
});
