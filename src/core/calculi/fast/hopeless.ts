/** Turns what a pursuit has found into lemmas, each with a refutation that the checker can follow. */
import type { FormulaId } from '../../closure';
import { assert } from '../../structures/assert';
import type { Bound } from './bounds';
import type { Hopeless, Saturator } from './saturator';
import type { Eventuality, WordShape } from './word-shape';

/** Call it right after a query has failed on these formulas alone. */
export function refuteLabel(saturator: Saturator, shape: WordShape, label: FormulaId[]): void {
  saturator.learnHopeless([
    { label, state: shape.before(label), exhaustion: saturator.exhaustion, choices: [], onward: [] },
  ]);
}

/** Before: every saturation of each bound puts the eventuality off, and leads to one of these bounds. */
export function* refuteBounds(
  saturator: Saturator,
  shape: WordShape,
  bounds: readonly Bound[],
  { binder, putOff }: Eventuality,
): Generator<void, void, void> {
  const { exhaustion } = saturator;
  const all = bounds.map(
    ({ label }): Hopeless => ({ label, state: shape.before(label), exhaustion, choices: [putOff], onward: [] }),
  );
  for (const hopeless of all.sort((a, b) => a.label.length - b.label.length)) {
    yield;
    saturator.begin(shape.withAssumptions(hopeless.label), 0, [binder]);
    while (saturator.next(Infinity)) {
      const next = all.find(({ state }) => state?.every((id) => saturator.holds(id)));
      assert(next?.state !== undefined, 'a bound leads only to bounds');
      saturator.block(Int32Array.from(next.state), hopeless.choices);
      hopeless.onward.push(next);
    }
    hopeless.exhaustion = saturator.exhaustion;
  }
  saturator.learnHopeless(all);
}
