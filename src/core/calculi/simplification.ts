import { type Closure, dualsOf, type FormulaId } from '../closure';
import { inLabel } from './sequent';

/** Optimisations from “Optimizing Coalgebraic Modal Logic Reasoning”. Each is off unless it is set. */
export interface Shortcuts {
  /** The fast engine makes the frame's cuts as it saturates, so none is left for the modal rule. */
  settlesCuts?: boolean;
  simplification?: boolean;
  semanticBranching?: boolean;
  backjumping?: boolean;
  subsetCaching?: boolean;
  /** No global caching: a branch ends only at a node that is its own ancestor. */
  plainTree?: boolean;
}

/** How far below a disjunct the label is consulted. The refutation checker looks as far. */
const DEPTH = 4;

/**
 * Prunes a disjunction by what the label already says: next to ¬p, the disjunction p ∨ q has only the case q, and next
 * to p it can be dropped. The rules of CTL* blocks always do this with literals. For other formulas it is an option.
 */
export class Simplifier {
  /** Empty unless a shortcut needs them. */
  readonly duals: Int32Array;

  constructor(
    private readonly closure: Closure,
    private readonly shortcuts: Shortcuts,
  ) {
    this.duals = shortcuts.simplification || shortcuts.semanticBranching ? dualsOf(closure) : new Int32Array(0);
  }

  applies(formula: FormulaId): boolean {
    const { kind, block } = this.closure.formulas[formula];
    return kind === 'or' && (block !== undefined || this.shortcuts.simplification === true);
  }

  /** A compound formula together with its negation, if the label has such a pair. */
  clashIn(label: readonly FormulaId[]): FormulaId[] {
    const formula = this.shortcuts.simplification ? label.find((id) => inLabel(label, this.duals[id])) : undefined;
    return formula === undefined ? [] : [formula, this.duals[formula]];
  }

  /** The disjuncts that the label leaves open, or the one that it makes true. */
  openCases(label: readonly FormulaId[], disjunction: FormulaId): { cases: number[]; holds: boolean } {
    const values = this.closure.formulas[disjunction].args.map((arg) => this.valueIn(label, disjunction, arg, DEPTH));
    if (values.includes(true)) return { cases: [values.indexOf(true)], holds: true };
    return { cases: [...values.keys()].filter((index) => values[index] === undefined), holds: false };
  }

  /** Semantic branching: the negations of the disjuncts before this one, where the closure has them. */
  deniedBefore(disjunction: FormulaId, choice: number): FormulaId[] {
    const { formulas, unguardedGroup, frameCuts } = this.closure;
    if (!this.shortcuts.semanticBranching || formulas[disjunction].kind !== 'or') return [];
    return (
      formulas[disjunction].args
        .slice(0, choice)
        .filter((arg) => !this.recurs(disjunction, arg))
        .map((arg) => this.duals[arg])
        // Under B and 5, a box that no predecessor has cut on must not turn up.
        .filter(
          (dual) =>
            dual >= 0 && unguardedGroup[dual] < 0 && (frameCuts.size === 0 || formulas[dual].kind === 'literal'),
        )
    );
  }

  /**
   * Does the disjunct lead back to its disjunction, as X F p does in p ∨ X F p? Such a disjunct may be true and still
   * the wrong choice, since taking it each time never reaches p. So it is neither taken for granted nor denied.
   */
  private recurs(disjunction: FormulaId, part: FormulaId): boolean {
    const { loop } = this.closure;
    return loop[part] >= 0 && loop[part] === loop[disjunction];
  }

  /** The truth value that the label forces on a part of a disjunction, if it does. */
  private valueIn(
    label: readonly FormulaId[],
    disjunction: FormulaId,
    id: FormulaId,
    depth: number,
  ): boolean | undefined {
    const { formulas, complement, relational } = this.closure;
    const formula = formulas[id];
    const { kind, args } = formula;
    if (kind === 'true' || kind === 'false') return kind === 'true';
    if (kind === 'literal') return inLabel(label, id) ? true : inLabel(label, complement[id]) ? false : undefined;
    if (this.shortcuts.simplification) {
      if (inLabel(label, this.duals[id])) return false;
      if (inLabel(label, id) && !this.recurs(disjunction, id)) return true;
      if (relational && kind === 'modal' && formula.operator.kind === 'box' && formulas[args[0]].kind === 'true')
        return true;
    }
    if (depth === 0 || !['and', 'or', 'mu', 'nu'].includes(kind)) return undefined;
    const decisive = kind === 'or';
    const values = args.map((arg) => this.valueIn(label, disjunction, arg, depth - 1));
    return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
  }
}
