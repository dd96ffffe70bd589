/**
 * Many specifications hold in a word whose positions are all alike, and one query tells: each X φ must then bring φ, and
 * no eventuality may be put off. If there is such a word, following it spares the search every dead end.
 */
import type { FormulaId } from '../../closure';
import { type Literal, negated } from '../../sat';
import type { Advice } from './justification';
import type { Saturator } from './saturator';
import type { WordShape } from './word-shape';

const MOST_CONFLICTS = 200;

/** The formulas that such a word needs for this label. Undefined if none is found. `selector` serves nothing else. */
export function constantWord(
  saturator: Saturator,
  shape: WordShape,
  label: Int32Array,
  selector: Literal,
): Advice | undefined {
  const { literalOf } = saturator.encoding;
  const off = negated(selector);
  for (const { putOff } of shape.eventualities.values()) saturator.restrict([off, negated(putOff)]);
  shape.argumentOf.forEach((argument: FormulaId, next: FormulaId) => {
    if (argument >= 0) saturator.restrict([off, negated(literalOf[next]), literalOf[argument]]);
  });
  saturator.begin(label, 0, [], { supposed: [selector], brings: shape.argumentOf });
  const advice = saturator.next(MOST_CONFLICTS) ? saturator.neededNow() : undefined;
  saturator.restrict([off]);
  return advice;
}
