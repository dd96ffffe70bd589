/** The rules for intuitionistic logic, on signed formulas. The frame is that of S4. */
import { type Formula, negation, UNNAMED_RELATION } from '../../../core/syntax';
import type { FormulaRuleName } from './formula-rules';
import { isDenial, type Shape } from './shapes';

export function forcingShapeOf<Part>(whole: Formula, forced: (formula: Formula) => Part): Shape<Part> {
  const isForced = !isDenial(whole);
  const formula = isDenial(whole) ? whole.operand : whole;
  const unforced = (part: Formula) => forced(negation(part));
  const signed = (part: Formula) => (isForced ? forced(part) : unforced(part));
  const later = (rule: FormulaRuleName, ...cases: Part[][]): Shape<Part> => ({
    kind: isForced ? 'every' : 'some',
    rule,
    directions: [UNNAMED_RELATION],
    cases,
  });
  const junction = (rule: FormulaRuleName, splits: boolean, operands: Formula[]): Shape<Part> => ({
    kind: 'boolean',
    rule,
    cases: splits ? operands.map((part) => [signed(part)]) : [operands.map(signed)],
  });
  switch (formula.kind) {
    case 'constant':
      return { kind: formula.value === isForced ? 'literal' : 'absurd' };
    case 'atom':
      return isForced ? later('persist', [forced(formula)]) : { kind: 'literal' };
    case 'abbreviation':
      return junction('let', false, [formula.body]);
    case 'and':
      return junction(isForced ? '⊩∧' : '⊮∧', !isForced, formula.operands);
    case 'or':
      return junction(isForced ? '⊩∨' : '⊮∨', isForced, formula.operands);
    case 'iff': {
      const { left, right } = formula;
      const there: Formula = { ...formula, kind: 'implies' };
      return junction(isForced ? '⊩↔' : '⊮↔', !isForced, [there, { ...there, left: right, right: left }]);
    }
    case 'implies':
      return isForced
        ? later('⊩→', [unforced(formula.left)], [forced(formula.right)])
        : later('⊮→', [forced(formula.left), unforced(formula.right)]);
    case 'not':
      return isForced ? later('⊩¬', [unforced(formula.operand)]) : later('⊮¬', [forced(formula.operand)]);
    default:
      return { kind: 'literal' };
  }
}
