import type { Closure, ClosureFormula, FormulaId, ModalOperator } from '../../core/closure';
import { argumentsOf, type Formula, NOWHERE, negation, operatorKey, signsOf } from '../../core/syntax';

/** A closure in which every formula has its negation, in `complement`, as types need. */
export interface NegationClosure extends Closure {
  /** Of each formula and its negation, true for the one that the problem has first. */
  leads: boolean[];
}

function keyOf(formula: ClosureFormula): string {
  if (formula.kind === 'literal') return JSON.stringify([formula.positive, formula.atom]);
  if (formula.kind !== 'modal') return `${formula.kind} ${formula.args}`;
  const { operator, args } = formula;
  const name = operator.kind === 'other' ? operatorKey(operator.operator, operator.positive) : operator.relation;
  return JSON.stringify([operator.kind, operator.component, name, args]);
}

/** In a word a state has one successor, so X is its own dual. */
function dualOf(operator: ModalOperator, isLinear: boolean): ModalOperator {
  if (operator.kind === 'other') return { ...operator, positive: !operator.positive };
  return isLinear ? operator : { ...operator, kind: operator.kind === 'box' ? 'diamond' : 'box' };
}

/** An operand in which an operator is not monotone is there in both signs already, and stays as it is. */
function staysUnderNegation(modal: ModalOperator, index: number): boolean {
  if (modal.kind !== 'other') return false;
  return signsOf(modal.operator)[argumentsOf(modal.operator, modal.positive)[index].operand] === 0;
}

class Builder {
  readonly formulas: ClosureFormula[] = [];
  readonly surface: Formula[] = [];
  readonly complement: FormulaId[] = [];
  readonly leads: boolean[] = [];
  private readonly ids = new Map<string, FormulaId>();

  constructor(private readonly isLinear: boolean) {}

  /** Adds a formula and its negation. A negation that the problem spells out is shown as it does. */
  add(formula: ClosureFormula, surface: Formula): FormulaId {
    const known = this.ids.get(keyOf(formula));
    if (known !== undefined) {
      if (!this.leads[known]) this.surface[known] = surface;
      return known;
    }
    const negated = this.negated(formula);
    const leads = formula.kind !== 'literal' || formula.positive;
    const id = this.push(formula, surface, leads);
    const other =
      this.ids.get(keyOf(negated)) ??
      this.push(negated, surface.kind === 'not' ? surface.operand : negation(surface), !leads);
    this.complement[id] = other;
    this.complement[other] ??= id;
    return id;
  }

  private push(formula: ClosureFormula, surface: Formula, leads: boolean): FormulaId {
    this.ids.set(keyOf(formula), this.formulas.length);
    this.surface.push(surface);
    this.leads.push(leads);
    return this.formulas.push(formula) - 1;
  }

  private negated(formula: ClosureFormula): ClosureFormula {
    const { notation } = formula;
    const args = formula.args.map((arg) => this.complement[arg]);
    switch (formula.kind) {
      case 'literal':
        return { ...formula, positive: !formula.positive };
      case 'modal':
        return {
          ...formula,
          operator: dualOf(formula.operator, this.isLinear),
          args: args.map((arg, index) => (staysUnderNegation(formula.operator, index) ? formula.args[index] : arg)),
        };
      case 'true':
      case 'false':
        return { kind: formula.kind === 'true' ? 'false' : 'true', args, notation };
      case 'and':
        return { kind: 'or', args, notation };
      case 'or':
        return notation === 'iff' ? this.negatedBiconditional(formula) : { kind: 'and', args, notation };
      default:
        throw new Error(`Types are not defined for ${formula.kind}.`);
    }
  }

  /** In the form that the translation gives it, so that □(p ↔ q) and ◇¬(p ↔ q) are seen to be opposite. */
  private negatedBiconditional({ args }: ClosureFormula): ClosureFormula {
    const cases = args.map((arg) => {
      const [left, right] = this.formulas[arg].args;
      const parts = [left, this.complement[right]];
      const operands = parts.map((part) => this.surface[part]);
      return this.add({ kind: 'and', args: parts, notation: 'plain' }, { kind: 'and', operands, span: NOWHERE });
    });
    return { kind: 'or', args: cases, notation: 'iff' };
  }
}

/** Before: the closure has only Boolean and modal formulas, so parts come before wholes. */
export function withNegations(closure: Closure, isLinear: boolean): NegationClosure {
  const builder = new Builder(isLinear);
  const ids: FormulaId[] = [];
  for (const [id, formula] of closure.formulas.entries()) {
    const args = formula.args.map((arg) => ids[arg]);
    const onlyRenames = formula.kind === 'and' && args.length === 1;
    ids.push(onlyRenames ? args[0] : builder.add({ ...formula, args }, closure.surface[id]));
  }
  const { formulas, surface, complement, leads } = builder;
  return {
    ...closure,
    formulas,
    surface,
    unnamedSurface: surface,
    complement,
    leads,
    goal: closure.goal.map((id) => ids[id]),
    assumptions: closure.assumptions.map((id) => ids[id]),
    priority: formulas.map(() => 0),
    loop: formulas.map(() => -1),
    unguardedGroup: formulas.map(() => -1),
  };
}
