import type { LawName } from '../certificate';
import { isBranchingTime, isFiniteTime, isLinearTime } from '../logics';
import { type BinaryTemporal, type Formula, NOWHERE, negation, type Problem, type UnaryTemporal } from '../syntax';

type TemporalOp = UnaryTemporal | BinaryTemporal | 'WX';

/** The top of a formula once its negation is pushed inwards. That of ¬F p is G, with the argument ¬p. */
export interface Top {
  op: 'true' | 'false' | 'and' | 'or' | 'iff' | 'A' | 'E' | TemporalOp | 'other';
  /** Empty for `other`. */
  args: Formula[];
  /** The formula without its negations, and whether their number is even. */
  bare: Formula;
  positive: boolean;
}

/** A law that applies, with what it gives. `operands` are the conjuncts that it concerns. */
export interface Finding {
  law: LawName;
  result: Formula;
  operands?: number[];
}

const DUAL = { F: 'G', G: 'F', U: 'R', R: 'U', W: 'M', M: 'W' } as const;

export const constant = (value: boolean): Formula => ({ kind: 'constant', value, span: NOWHERE });

export const junction = (kind: 'and' | 'or', operands: Formula[]): Formula =>
  operands.length > 1 ? { kind, operands, span: NOWHERE } : (operands.at(0) ?? constant(kind === 'and'));

export function temporal(op: TemporalOp, ...[first, second]: Formula[]): Formula {
  if (op === 'WX') return { kind: 'temporal', operator: 'X', isWeak: true, operand: first, span: NOWHERE };
  if (op === 'X' || op === 'F' || op === 'G') return { kind: 'temporal', operator: op, operand: first, span: NOWHERE };
  return { kind: 'until', operator: op, left: first, right: second, span: NOWHERE };
}

export const isTemporalOp = (op: Top['op']): op is TemporalOp => op === 'X' || op === 'WX' || op in DUAL;

/** The formulas of a problem as the laws have left them so far. Nothing typed is changed: each maps to its replacement. */
export class Reading {
  readonly replaced = new Map<Formula, Formula>();
  /** Do the temporal operators speak of paths? In other logics AF and the like are only short for fixpoints. */
  readonly hasPaths: boolean;
  readonly pathsEnd: boolean;

  constructor(readonly problem: Problem) {
    this.hasPaths = isLinearTime(problem) || isBranchingTime(problem);
    this.pathsEnd = isFiniteTime(problem);
  }

  bareOf(formula: Formula): { bare: Formula; positive: boolean } {
    let [bare, positive] = [formula, true];
    for (;;) {
      const next = bare.kind === 'not' ? bare.operand : this.replaced.get(bare);
      if (!next) return { bare, positive };
      if (bare.kind === 'not') positive = !positive;
      bare = next;
    }
  }

  topOf(formula: Formula): Top {
    const { bare, positive } = this.bareOf(formula);
    const top = (op: Top['op'], ...args: Formula[]): Top => ({
      op,
      args: positive ? args : args.map(negation),
      bare,
      positive,
    });
    switch (bare.kind) {
      case 'constant':
        return top(bare.value === positive ? 'true' : 'false');
      case 'and':
      case 'or': {
        const args = positive ? bare.operands : bare.operands.map(negation);
        return { op: (bare.kind === 'and') === positive ? 'and' : 'or', args, bare, positive };
      }
      case 'implies':
        return top(positive ? 'or' : 'and', negation(bare.left), bare.right);
      case 'iff':
        return { op: 'iff', args: [bare.left, positive ? bare.right : negation(bare.right)], bare, positive };
    }
    if (!this.hasPaths) return top('other');
    if (bare.kind === 'quantified') return top((bare.quantifier === 'A') === positive ? 'A' : 'E', bare.operand);
    if (bare.kind === 'until') return top(positive ? bare.operator : DUAL[bare.operator], bare.left, bare.right);
    if (bare.kind !== 'temporal') return top('other');
    if (bare.operator !== 'X') return top(positive ? bare.operator : DUAL[bare.operator], bare.operand);
    return top(this.pathsEnd && (bare.isWeak === true) === positive ? 'WX' : 'X', bare.operand);
  }

  /** The conjuncts of a formula, left to right, however they are nested or negated. `onNested` hears each conjunction. */
  conjunctsOf(formula: Formula, onNested?: (bare: Formula) => void): Formula[] {
    const conjuncts: Formula[] = [];
    const stack = [formula];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { bare, positive } = this.bareOf(next);
      const isConjunction = positive ? bare.kind === 'and' : bare.kind === 'or' || bare.kind === 'implies';
      if (!isConjunction) {
        conjuncts.push(next);
        continue;
      }
      onNested?.(bare);
      const { args } = this.topOf(next);
      for (let index = args.length - 1; index >= 0; index--) stack.push(args[index]);
    }
    return conjuncts;
  }
}
