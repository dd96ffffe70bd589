import type { BinaryTemporal, UnaryTemporal } from '../syntax';
import { unknownToChecker } from './checking';

type Recurring = Exclude<UnaryTemporal | BinaryTemporal, 'X'>;

interface Unfolding {
  /** Must it be fulfilled some time? */
  least: boolean;
  /** Is it met at once where its right, or only, operand holds? */
  rightSuffices: boolean;
}

const UNFOLDINGS: Record<Recurring, Unfolding> = {
  F: { least: true, rightSuffices: true },
  G: { least: false, rightSuffices: false },
  U: { least: true, rightSuffices: true },
  W: { least: false, rightSuffices: true },
  M: { least: true, rightSuffices: false },
  R: { least: false, rightSuffices: false },
};

/** How a temporal operator unfolds, or its negation does. */
export function unfoldingOf(operator: Recurring, positive: boolean): Unfolding {
  const { least, rightSuffices } = UNFOLDINGS[operator] ?? unknownToChecker(`the operator ${operator}`);
  return { least: least === positive, rightSuffices: rightSuffices === positive };
}
