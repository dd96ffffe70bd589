import type { Axiom, Problem } from '../../syntax';
import { unknownToChecker } from '../checking';
import { checkedLogic } from '../logics/table';
import { ANTISYMMETRIC } from './antisymmetric';
import type { CheckedCondition } from './condition';
import { CONNECTED } from './connected';
import { DIRECTED } from './directed';
import { EUCLIDEAN } from './euclidean';
import { MCKINSEY } from './mckinsey';
import { REFLEXIVE } from './reflexive';
import { SERIAL } from './serial';
import { SYMMETRIC } from './symmetric';
import { TRANSITIVE } from './transitive';
import { WELL_FOUNDED } from './well-founded';

export const CHECKED_CONDITIONS: Record<Axiom, CheckedCondition> = {
  D: SERIAL,
  T: REFLEXIVE,
  B: SYMMETRIC,
  4: TRANSITIVE,
  5: EUCLIDEAN,
  L: WELL_FOUNDED,
  Grz: ANTISYMMETRIC,
  '.1': MCKINSEY,
  '.2': DIRECTED,
  '.3': CONNECTED,
};

const COMBINATORS = ['.', '*', '+'];

/**
 * The conditions on every relation of the problem's models. They come from the checker's own reading of the logic's
 * name, so that a slip in the reasoner's table cannot deceive both. A logic or an axiom that the checker does not know
 * leaves the answer unchecked. A combination can have only D, and each of its components says for itself whether it is
 * serial.
 */
export function frameConditionsOf({ logic, axioms: claimed }: Problem): CheckedCondition[] {
  const names = logic.split(/[ ()]+/).filter((word) => word !== '' && !COMBINATORS.includes(word));
  const axioms = names.flatMap((name) => checkedLogic(name).axioms ?? []);
  for (const axiom of claimed) if (!axioms.includes(axiom)) unknownToChecker(`the axiom ${axiom} of ${logic}`);
  if (names.length === 1) return axioms.map((axiom) => CHECKED_CONDITIONS[axiom]);
  return axioms.every((axiom) => axiom === 'D') ? [] : unknownToChecker(`the combination ${logic}`);
}
