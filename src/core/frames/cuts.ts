/**
 * Analytic cuts. Under B and 5, a box at a successor makes a demand on its predecessor. A cached node has many
 * predecessors and cannot send anything back, so the predecessor settles the matter beforehand, by a case split on each
 * box □φ that may turn up there: either no successor has it, or what it would demand holds already.
 */

import type { FormulaId, FormulaTable } from '../closure';
import { type Formula, NOWHERE, stepAlong } from '../syntax';
import type { Box } from './condition';

/** A box along a relation. If it `persists`, it is its own second argument, so each successor gets it too. */
export function boxLiteral(
  table: FormulaTable,
  key: string,
  relation: string,
  argument: FormulaId,
  persists: boolean,
  surface: Formula,
): FormulaId {
  const known = table.find(key);
  if (known !== undefined) return known;
  const id = table.add(
    key,
    { kind: 'modal', operator: { kind: 'box', relation, component: 0 }, args: [argument], notation: 'plain' },
    surface,
  );
  return persists ? table.close(id, id) : id;
}

/** □¬ψ for a modal formula ψ. The negation is not taken apart: all it does is clash with ψ. */
export function atNoSuccessor(
  table: FormulaTable,
  { literal, relation }: Pick<Box, 'literal' | 'relation'>,
  persists: boolean,
): FormulaId {
  const denial = table.denial(literal);
  const surface: Formula = {
    kind: 'box',
    program: stepAlong(relation),
    operand: table.shown(denial),
    span: NOWHERE,
  };
  return boxLiteral(table, `never ${literal}`, relation, denial, persists, surface);
}
