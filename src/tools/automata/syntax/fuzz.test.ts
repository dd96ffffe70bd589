import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../app/automata/examples';
import { expectDiagnostic, FUZZ_TIMEOUT, fuzz, mutantsOf } from '../../../testing/fuzzing';
import { parseAutomaton } from './parser';

test('any text is an automaton, or gets a diagnostic', FUZZ_TIMEOUT, () => {
  fuzz(mutantsOf(fc.constantFrom(...EXAMPLES.map(({ text }) => text))), (text) => {
    const { automaton, refusal } = parseAutomaton(text);
    if (refusal) expectDiagnostic(refusal, text);
    else expect(automaton.states.length).toBeGreaterThan(automaton.initial);
  });
});
