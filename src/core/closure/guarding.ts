import {
  argumentsOf,
  type Binding,
  type Deep,
  descend,
  type Formula,
  NOWHERE,
  negation,
  type Problem,
  type Program,
  runDeep,
  stepAlong,
} from '../syntax';
import type { Closure, FormulaId, ModalOperator } from './closure';

/** The transformation is exponential; past this many subformulas it gives up. */
export const MAX_GUARDED_SIZE = 200_000;

/** The binders that a walk has passed and not left, innermost first. */
interface Passed {
  binder: FormulaId;
  /** Missing where the fixpoint was unfolded rather than written down. */
  binding?: Binding;
  /** The number of modalities above it. */
  depth: number;
  outer?: Passed;
}

/** An operator other than box and diamond, in the notation of `surface`, applied to new arguments. */
function applied(
  { operator, positive, component }: ModalOperator & { kind: 'other' },
  surface: Formula,
  args: Formula[],
): Formula {
  const written = surface.kind === 'not' ? surface.operand : surface;
  if (written.kind === 'quantified' && written.operand.kind === 'temporal')
    return { ...written, component, operand: { ...written.operand, operand: args[0] } };
  const operands: Formula[] = [];
  for (const [index, argument] of argumentsOf(operator, positive).entries())
    operands[argument.operand] ??= argument.positive ? args[index] : negation(args[index]);
  const formula: Formula = {
    kind: 'operator',
    operator,
    operands,
    component,
    template: written.kind === 'operator' ? written.template : [],
    span: NOWHERE,
  };
  return positive ? formula : negation(formula);
}

class TooLarge extends Error {}

/**
 * The guarded transformation (Friedmann and Lange, Proposition 1) as a walk over the closure: a fixpoint on an
 * unguarded cycle through an outer one is unfolded once, and a variable that returns before any modality becomes
 * false under μ and true under ν.
 */
class Guarding {
  private size = 0;

  constructor(private readonly closure: Closure) {}

  *term(id: FormulaId, passed: Passed | undefined, depth: number): Deep<Formula> {
    if (++this.size > MAX_GUARDED_SIZE) throw new TooLarge();
    const formula = this.closure.formulas[id];
    const span = NOWHERE;
    switch (formula.kind) {
      case 'true':
      case 'false':
        return { kind: 'constant', value: formula.kind === 'true', span };
      case 'literal': {
        const atom: Formula = { kind: 'atom', name: formula.atom, span };
        return formula.positive ? atom : { kind: 'not', operand: atom, span };
      }
      case 'and':
      case 'or': {
        const operands: Formula[] = [];
        for (const arg of formula.args) operands.push(yield* descend(this.term(arg, passed, depth)));
        return operands.length === 1 ? operands[0] : { kind: formula.kind, operands, span };
      }
      case 'everywhere':
      case 'somewhere':
        return { kind: formula.kind, operand: yield* descend(this.term(formula.args[0], undefined, 0)), span };
      case 'modal': {
        const args: Formula[] = [];
        for (const arg of formula.args) args.push(yield* descend(this.term(arg, passed, depth + 1)));
        const { operator } = formula;
        const { component } = operator;
        if (operator.kind === 'other') return applied(operator, this.closure.unnamedSurface[id], args);
        const program: Program =
          operator.relation === undefined ? { kind: 'anyRelation', span } : stepAlong(operator.relation, span);
        return { kind: operator.kind, program, component, operand: args[0], span };
      }
      case 'mu':
      case 'nu':
        return yield* this.fixpoint(id, formula.kind, passed, depth);
      default:
        throw new Error('Nominals and frame conditions have no place in a formula to be guarded.');
    }
  }

  private *fixpoint(id: FormulaId, kind: 'mu' | 'nu', passed: Passed | undefined, depth: number): Deep<Formula> {
    const { formulas, unguardedGroup, names } = this.closure;
    let outer = passed;
    while (outer && outer.binder > id) outer = outer.outer;
    if (outer?.binder === id) {
      if (outer.depth === depth) return { kind: 'constant', value: kind === 'nu', span: NOWHERE };
      if (outer.binding) return { kind: 'variable', binding: outer.binding, span: NOWHERE };
      outer = outer.outer;
    }
    const group = unguardedGroup[id];
    const unfolds = group >= 0 && outer?.depth === depth && unguardedGroup[outer.binder] === group;
    const binding = unfolds ? undefined : { name: names.get(id) ?? `Z${id}` };
    const body = yield* descend(this.term(formulas[id].args[0], { binder: id, binding, depth, outer }, depth));
    return binding ? { kind, binding, body, span: NOWHERE } : body;
  }
}

/** An equivalent guarded problem, asking for satisfiability; undefined if it would be too large. */
export function guardedForm(problem: Problem, closure: Closure): Problem | undefined {
  const guarding = new Guarding(closure);
  const terms = (ids: FormulaId[]) => ids.map((id) => runDeep(guarding.term(id, undefined, 0)));
  try {
    return {
      ...problem,
      abbreviations: [],
      // Their cuts are part of the goal already.
      universals: [],
      assumptions: terms(closure.assumptions),
      premises: terms(closure.goal),
      conclusion: undefined,
    };
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}
