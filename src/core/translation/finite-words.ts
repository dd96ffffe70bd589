/**
 * Finite words, by the rules of K. The weak next is a box. The strong next also asks for X ⊤, which is the only
 * diamond, so a position has one successor or none. The goal gains F WX ⊥, by which the word has to end.
 */
import type { FormulaId, FormulaTable } from '../closure';
import { type Formula, NOWHERE, UNNAMED_RELATION } from '../syntax';

const nextOf = (operand: Formula, isWeak: boolean): Formula => ({
  kind: 'temporal',
  operator: 'X',
  operand,
  isWeak,
  span: NOWHERE,
});

export const wordEnds = (): Formula => ({
  kind: 'temporal',
  operator: 'F',
  operand: nextOf({ kind: 'constant', value: false, span: NOWHERE }, true),
  span: NOWHERE,
});

export function finiteNext(table: FormulaTable, operand: FormulaId, isWeak: boolean): FormulaId {
  const step = (kind: 'box' | 'diamond', argument: FormulaId) =>
    table.add(
      `finite ${kind} ${argument}`,
      {
        kind: 'modal',
        operator: { kind, relation: UNNAMED_RELATION, component: 0 },
        args: [argument],
        notation: 'plain',
      },
      nextOf(table.shown(argument), kind === 'box'),
    );
  if (isWeak) return step('box', operand);
  const args = [step('diamond', table.constant(true)), step('box', operand)];
  return table.add(
    `strong ${operand}`,
    { kind: 'and', args, notation: 'plain', figure: ['strong X', 'X φ', 'X ⊤, WX φ'] },
    nextOf(table.shown(operand), false),
  );
}

/** Makes X ⊤ and WX ⊥ clash at once, rather than at a next position that has ⊥. */
export function opposeEnding(table: FormulaTable, complement: number[]): void {
  const [goesOn, ends] = [`diamond ${table.find('true')}`, `box ${table.find('false')}`].map((key) =>
    table.find(`finite ${key}`),
  );
  if (goesOn !== undefined && ends !== undefined) [complement[goesOn], complement[ends]] = [ends, goesOn];
}
