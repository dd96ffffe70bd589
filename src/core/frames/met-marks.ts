import { type FormulaId, type FormulaTable, written } from '../closure';

/** A mark in a label, to say that a diamond needs no further successor. */
export const metMark = (table: FormulaTable, diamond: FormulaId): FormulaId =>
  table.mark(`met ${diamond}`, written(['✓', ''], [table.shown(diamond)]));
