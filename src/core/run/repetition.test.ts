import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EVERY_LOGIC, repetitiveProblem } from '../../testing/repetitive';
import { verifiedVerdict } from '../../testing/verdicts';

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 5);

const onOrOff = fc.constantFrom('on', 'off');
const switches = fc.record({
  simplification: onOrOff,
  semanticBranching: onOrOff,
  backjumping: onOrOff,
  subsetCaching: onOrOff,
});

it.each(EVERY_LOGIC)('in %s, both engines give one verified verdict on repeated and nearly equal parts', (logic) => {
  fc.assert(
    fc.property(repetitiveProblem(logic), switches, (text, method) => {
      const verdict = verifiedVerdict(text, { engine: 'fast' }, 4000);
      expect(verifiedVerdict(text, method, 4000)).toBe(verdict);
    }),
    { numRuns },
  );
});
