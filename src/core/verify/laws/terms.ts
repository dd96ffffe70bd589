import { type Binding, type Formula, NOWHERE, negation, type Problem, partsAndBodyOf, type Term } from '../../syntax';
import { type Budget, demand } from '../checking';
import { checkedLogic } from '../logics/table';

export type PathOperator = 'X' | 'WX' | 'F' | 'G' | 'U' | 'R' | 'W' | 'M';

/** A formula's operator and arguments in negation normal form. Where the laws know no operator, there is only `term`. */
export interface Head {
  op?: 'true' | 'false' | 'and' | 'or' | 'iff' | 'A' | 'E' | PathOperator;
  args: Formula[];
  term: Formula;
  isNegated: boolean;
}

const OPPOSITE = {
  true: 'false',
  false: 'true',
  and: 'or',
  or: 'and',
  A: 'E',
  E: 'A',
  X: 'WX',
  WX: 'X',
  F: 'G',
  G: 'F',
  U: 'R',
  R: 'U',
  W: 'M',
  M: 'W',
} as const;

export const truth = (value: boolean): Formula => ({ kind: 'constant', value, span: NOWHERE });

export function allOf(operands: Formula[]): Formula {
  if (operands.length === 0) return truth(true);
  return operands.length === 1 ? operands[0] : { kind: 'and', operands, span: NOWHERE };
}

export function anyOf(operands: Formula[]): Formula {
  if (operands.length === 0) return truth(false);
  return operands.length === 1 ? operands[0] : { kind: 'or', operands, span: NOWHERE };
}

export function applied(op: PathOperator, ...args: Formula[]): Formula {
  const [operand, span] = [args[0], NOWHERE];
  if (op === 'U' || op === 'R' || op === 'W' || op === 'M')
    return { kind: 'until', operator: op, left: args[0], right: args[1], span };
  return { kind: 'temporal', operator: op === 'WX' ? 'X' : op, isWeak: op === 'WX', operand, span };
}

/** The terms of a problem by their places, with the equivalences that have been established between them. */
export class Terms {
  /** What the temporal operators speak of. Undefined where they are only short for fixpoints, and obey no law of paths. */
  readonly paths?: 'finite' | 'infinite';
  /** Those whose variable occurs in the problem as typed. */
  readonly usedBindings = new Set<Binding>();
  private readonly byPlace: Term[] = [];
  private readonly placed = new Set<Term>();
  private readonly equivalents = new Map<Formula, Formula>();

  constructor(
    readonly problem: Problem,
    readonly budget: Budget,
  ) {
    const [first, ...others] = problem.components.map(({ logic }) => checkedLogic(logic));
    if (others.length === 0 && (first.isLinear || first.hasPathQuantifiers))
      this.paths = first.isFinite ? 'finite' : 'infinite';
  }

  /** Lists the new terms of a formula in reading order, negations aside. */
  place(formula: Formula): void {
    const pending: Term[] = [formula];
    for (let term = pending.pop(); term; term = pending.pop()) {
      if (this.placed.has(term)) continue;
      this.placed.add(term);
      if (term.kind === 'variable') this.usedBindings.add(term.binding);
      if (term.kind !== 'not') this.byPlace.push(term);
      for (const part of partsAndBodyOf(term).toReversed()) pending.push(part);
    }
  }

  at(place: number): Term | undefined {
    return this.byPlace[place];
  }

  /** `equivalent` is built from the parts of `term`, so no formula comes to contain itself. */
  equate(term: Formula, equivalent: Formula): void {
    demand(!this.equivalents.has(term), 'A law is applied to a formula that an earlier one has replaced.');
    this.equivalents.set(term, equivalent);
    this.place(equivalent);
  }

  /** What a formula has become, without its negations. */
  current(formula: Formula): { term: Formula; isNegated: boolean } {
    let [term, isNegated] = [formula, false];
    for (
      let next: Formula | undefined = term;
      next;
      next = term.kind === 'not' ? term.operand : this.equivalents.get(term)
    ) {
      term = next;
      if (term.kind === 'not') isNegated = !isNegated;
      this.budget.spend(5, 'applying the laws');
    }
    return { term, isNegated };
  }

  headOf(formula: Formula): Head {
    const { term, isNegated } = this.current(formula);
    if (term.kind === 'iff')
      return { op: 'iff', args: [term.left, isNegated ? negation(term.right) : term.right], term, isNegated };
    const [own, args = []] = this.operatorOf(term);
    const op = own && isNegated ? OPPOSITE[own] : own;
    // On an infinite path there is always a next position.
    return {
      op: op === 'WX' && this.paths !== 'finite' ? 'X' : op,
      args: isNegated ? args.map(negation) : args,
      term,
      isNegated,
    };
  }

  private operatorOf(term: Formula): [(keyof typeof OPPOSITE)?, Formula[]?] {
    if (term.kind === 'constant') return [term.value ? 'true' : 'false'];
    if (term.kind === 'and' || term.kind === 'or') return [term.kind, term.operands];
    if (term.kind === 'implies') return ['or', [negation(term.left), term.right]];
    if (!this.paths) return [];
    if (term.kind === 'temporal') return [term.operator === 'X' && term.isWeak ? 'WX' : term.operator, [term.operand]];
    if (term.kind === 'until') return [term.operator, [term.left, term.right]];
    return term.kind === 'quantified' && !term.coalition ? [term.quantifier, [term.operand]] : [];
  }

  /** Follows a formula down to the parts that `needed` gives of each. Where that is undefined, the answer is no. */
  throughout(formula: Formula, needed: (head: Head) => Formula[] | undefined): boolean {
    const pending = [formula];
    for (let part = pending.pop(); part; part = pending.pop()) {
      const parts = needed(this.headOf(part));
      if (!parts) return false;
      for (const inner of parts) pending.push(inner);
    }
    return true;
  }

  /** Left to right, through all nested conjunctions. Any other formula is its own only conjunct. */
  conjunctsOf(formula: Formula): Formula[] {
    const conjuncts: Formula[] = [];
    const pending = [formula];
    for (let part = pending.pop(); part; part = pending.pop()) {
      const { op, args } = this.headOf(part);
      if (op === 'and') for (const arg of args.toReversed()) pending.push(arg);
      else conjuncts.push(part);
    }
    return conjuncts;
  }
}
