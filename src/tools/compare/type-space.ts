import type { FormulaId } from '../../core/closure';
import type { Component } from '../../core/syntax';
import type { NegationClosure } from './negation-closure';

/** A set of the valuations of one sort, as bits. */
export type TypeSet = bigint;

export const hasType = (set: TypeSet, type: number): boolean => ((set >> BigInt(type)) & 1n) === 1n;

/** Before: the set is not empty. */
export const firstType = (set: TypeSet): number => (set & -set).toString(2).length - 1;

export function typesIn(set: TypeSet): number[] {
  return [...set.toString(2)].reverse().flatMap((bit, type) => (bit === '1' ? [type] : []));
}

/** For each sort of state, the formulas that are asked of it, with their negations, parts before wholes. */
export function formulasBySort(closure: NegationClosure, components: readonly Component[]): FormulaId[][] {
  const { formulas, complement, goal, assumptions } = closure;
  const sorts = 1 + Math.max(...components.map(({ sort }) => sort));
  const seen = Array.from({ length: sorts }, () => new Set<FormulaId>());
  const pending = [...goal, ...assumptions].map((id) => ({ id, sort: 0 }));
  for (const { id, sort } of pending) {
    if (seen[sort].has(id)) continue;
    seen[sort].add(id);
    pending.push({ id: complement[id], sort });
    const formula = formulas[id];
    const targets = formula.kind === 'modal' ? components[formula.operator.component].targets : [sort];
    for (const [index, arg] of formula.args.entries()) pending.push({ id: arg, sort: targets[index] ?? targets[0] });
  }
  return seen.map((ids) => [...ids].sort((a, b) => a - b));
}

/** The atoms, then the modal formulas, one of each opposite pair. Their truth values settle all other formulas. */
export const basisOf = ({ formulas, leads }: NegationClosure, members: FormulaId[]): FormulaId[] =>
  ['literal', 'modal'].flatMap((kind) => members.filter((id) => leads[id] && formulas[id].kind === kind));

/** The valuations of a basis, numbered as the rows of a truth table, from all true to all false. */
export class TypeSpace {
  readonly all: TypeSet;
  private readonly extensions = new Map<FormulaId, TypeSet>();

  constructor(
    private readonly closure: NegationClosure,
    members: FormulaId[],
    readonly basis: FormulaId[],
  ) {
    const count = 2 ** basis.length;
    this.all = (1n << BigInt(count)) - 1n;
    for (const [column, id] of basis.entries()) {
      const run = count >> (column + 1);
      const holds = BigInt(`0b${('0'.repeat(run) + '1'.repeat(run)).repeat(2 ** column)}`);
      this.extensions.set(id, holds).set(closure.complement[id], this.all ^ holds);
    }
    for (const id of members) {
      const { kind, args } = closure.formulas[id];
      if (kind === 'and' || kind === 'true') this.extensions.set(id, this.having(args));
      else if (kind === 'or' || kind === 'false')
        this.extensions.set(
          id,
          args.reduce((set, arg) => set | this.having([arg]), 0n),
        );
    }
  }

  /** The valuations that make all these formulas true. */
  having(formulas: readonly FormulaId[]): TypeSet {
    return formulas.reduce((set, id) => set & (this.extensions.get(id) ?? ofAnotherSort(id)), this.all);
  }

  valuesOf(type: number): boolean[] {
    return this.basis.map((_, column) => ((type >> (this.basis.length - 1 - column)) & 1) === 0);
  }

  /** Each formula of the basis, or its negation. */
  literalsOf(type: number): FormulaId[] {
    return this.valuesOf(type).map((holds, column) =>
      holds ? this.basis[column] : this.closure.complement[this.basis[column]],
    );
  }
}

function ofAnotherSort(id: FormulaId): never {
  throw new Error(`Formula ${id} was asked of a sort of state that does not have it.`);
}
