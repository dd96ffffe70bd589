/**
 * Nominals. The state that i names can be reached along many branches, and each may want something of it, but a cached
 * node cannot collect the wishes of its predecessors. So each wish φ is a *demand* @i φ, and the root settles it for
 * the whole model by a case split: *granted* or *denied*. A state with an unsettled demand sends the search back to the
 * root for that split. One with a denied demand clashes. The root then builds each named state once, with all that is
 * granted to it.
 */

import type { Closure, FormulaId, Grant } from '../closure';
import { inLabel } from './sequent';

/** Something that a label asks of a named state, and the formulas of the label that ask it. */
export interface NominalDemand extends Grant {
  askedBy: FormulaId[];
}

/** Is this the first state of the model? Its own demands are granted without a case split. */
export const isRootState = ({ nominals }: Closure, label: readonly FormulaId[]): boolean =>
  nominals.some(({ exists }) => inLabel(label, exists));

/** Has the label a nominal without being the state that the root built for it? It then has no successors of its own. */
export const standsForNamedState = ({ nominals }: Closure, label: readonly FormulaId[]): boolean =>
  nominals.some(({ literal }) => inLabel(label, literal)) && !nominals.some(({ home }) => inLabel(label, home));

/**
 * A new state that only stands for a named one can leave the assumptions to that, and so demands far less. This is done
 * beside a converse only: it changes the order of search, by which links replay.
 */
export const leavesAssumptions = ({ nominals, isTwoWay }: Closure, formulas: readonly FormulaId[]): boolean =>
  isTwoWay &&
  nominals.some(({ literal }) => formulas.includes(literal)) &&
  !nominals.some(({ home, exists }) => formulas.includes(home) || formulas.includes(exists));

/** Each @ formula, and each literal that stands beside a nominal away from that nominal's own state. */
export function demandsOf({ formulas, nominals }: Closure, label: readonly FormulaId[]): NominalDemand[] {
  return nominals.flatMap(({ name, literal, home, grants }) => {
    const isVisitor = inLabel(label, literal) && !inLabel(label, home);
    return label.flatMap((id) => {
      const formula = formulas[id];
      const isAsked = formula.kind === 'at' && formula.nominal === name && !formula.granted;
      const grant = isAsked
        ? grants.get(formula.args[0])
        : isVisitor && ['literal', 'modal', 'denied'].includes(formula.kind) && grants.get(id);
      return grant ? [{ ...grant, askedBy: isAsked ? [id] : [literal, id] }] : [];
    });
  });
}

/** What has been settled about the named states. Every state hands it on. */
export function settledIn(closure: Closure, label: readonly FormulaId[]): FormulaId[] {
  const { formulas, nominals } = closure;
  if (nominals.length === 0) return [];
  const isSettled = (id: FormulaId) => {
    const formula = formulas[id];
    // The denial of a box comes from a cut, and speaks of one state only.
    return formula.kind === 'denied'
      ? formulas[formula.args[0]].kind === 'at'
      : formula.kind === 'at' && formula.granted === true;
  };
  const fresh = isRootState(closure, label) ? demandsOf(closure, label).map(({ granted }) => granted) : [];
  return [...new Set([...label.filter(isSettled), ...fresh])].sort((a, b) => a - b);
}
