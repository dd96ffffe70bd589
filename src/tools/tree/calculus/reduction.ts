import type { Formula, FormulaOf } from '../../../core/syntax';

/** What one of Plaza's reduction axioms makes of an announcement. */
export function reductOf(formula: FormulaOf<'announcement'>): Formula {
  const { announced, operand, isDual, span, style } = formula;
  const common = { span, style };
  const after = (part: Formula, dual = false): Formula => ({
    kind: 'announcement',
    announced,
    operand: part,
    isDual: dual,
    ...common,
  });
  const ifTrue = (right: Formula): Formula => ({ kind: 'implies', left: announced, right, ...common });
  if (isDual) return { kind: 'and', operands: [announced, after(operand)], ...common };
  switch (operand.kind) {
    case 'abbreviation':
      return after(operand.body);
    case 'not':
      return ifTrue({ ...operand, operand: after(operand.operand) });
    case 'and':
    case 'or':
      return { ...operand, operands: operand.operands.map((part) => after(part)) };
    case 'implies':
    case 'iff':
      return { ...operand, left: after(operand.left), right: after(operand.right) };
    case 'box':
    case 'diamond':
      return ifTrue({ ...operand, operand: after(operand.operand, operand.kind === 'diamond') });
    case 'announcement': {
      if (operand.isDual) return after(reductOf(operand));
      const both: Formula = { kind: 'and', operands: [announced, after(operand.announced)], ...common };
      return { ...operand, announced: both };
    }
    default:
      return ifTrue(operand);
  }
}
