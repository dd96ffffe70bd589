import { type Formula, shorthandOf, writtenAs } from '../syntax';

/**
 * A formula that was typed in a short form, or its negation, in that form again: ¬F[0..2] p is G[0..2] ¬p. Undefined
 * if there is none. `shown` gives an operand with the same sign.
 */
export function shorthandShown(
  formula: Formula,
  positive: boolean,
  shown: (operand: Formula) => Formula,
): Formula | undefined {
  const shorthand = shorthandOf(formula);
  if (!shorthand?.dualTemplate) return shorthand && positive ? formula : undefined;
  const { template, dualTemplate, operands } = shorthand;
  const whole: Formula = positive ? { ...formula } : { kind: 'not', operand: formula, span: formula.span };
  return writtenAs(whole, { template: positive ? template : dualTemplate, operands: operands.map(shown) });
}
