/** What the classical rules make of a formula. `Part` is what stands for a formula on a line. */
import {
  agentsOf,
  directionOf,
  type Formula,
  type FormulaOf,
  isConverse,
  negation,
  stepAlong,
} from '../../../core/syntax';
import type { FormulaRuleName } from './formula-rules';
import { reductOf } from './reduction';

/** `absurd` is ⊥ or ¬⊤. Each case is a branch, with the formulas that it gets. */
export type Shape<Part> =
  | { kind: 'literal' }
  | { kind: 'absurd' }
  | { kind: 'boolean'; rule: FormulaRuleName; cases: Part[][] }
  /** `every` is □φ or ¬◇φ, and `some` is ◇φ or ¬□φ. Their cases stand at the other world. */
  | {
      kind: 'every' | 'some';
      rule: FormulaRuleName;
      /** The relations, or their converses, that must all lead to the other world. Only D has several. */
      directions: string[];
      cases: Part[][];
      /** For ¬□φ, ◇¬φ, and for ¬◇φ, □¬φ. Priest's rules go by way of it, and Fitting's do not. */
      dual?: Part;
    };

/** Is this the negation that the tree itself writes? An intuitionistic ¬ is a connective like any other. */
export const isDenial = (formula: Formula): formula is FormulaOf<'not'> => formula.kind === 'not' && !formula.isStrict;

type Family = [box: FormulaRuleName, notBox: FormulaRuleName, diamond: FormulaRuleName, notDiamond: FormulaRuleName];

export const BOX_RULES: Family = ['□', '¬□', '◇', '¬◇'];
const CONVERSE_RULES: Family = ['□⁻', '¬□⁻', '◇⁻', '¬◇⁻'];
const LETTERED_RULES: Family[] = [
  ['K', '¬K', 'M', '¬M'],
  ['G', '¬G', 'F', '¬F'],
  ['H', '¬H', 'P', '¬P'],
];

/** The rules for a modality, its dual and their negations, named by the letters in which it is written. */
export function rulesFor({ program, style }: FormulaOf<'box' | 'diamond'>): FormulaRuleName[] {
  if (program.kind === 'group') return program.knowledge === 'E' ? ['E', '¬E', ...LETTERED_RULES[0]] : ['D∩', '¬D∩'];
  const looksBack = isConverse(directionOf(program));
  const letters = looksBack ? style?.converseLetters : style?.letters;
  return LETTERED_RULES.find(([box]) => box === letters?.box) ?? (looksBack ? CONVERSE_RULES : BOX_RULES);
}

function modalShape<Part>(
  formula: FormulaOf<'box' | 'diamond'>,
  isNegated: boolean,
  partOf: (formula: Formula) => Part,
): Shape<Part> {
  const { program, operand, span, style } = formula;
  const isBox = formula.kind === 'box';
  const signed = (part: Formula) => partOf(isNegated ? negation(part) : part);
  const rule = rulesFor(formula)[(isBox ? 0 : 2) + Number(isNegated)];
  const kind = isBox === isNegated ? 'some' : 'every';
  const direction = directionOf(program);
  if (direction !== undefined) {
    const dual = isNegated
      ? partOf({ kind: isBox ? 'diamond' : 'box', program, operand: negation(operand), span, style })
      : undefined;
    return { kind, rule, directions: [direction], cases: [[signed(operand)]], dual };
  }
  if (program.kind !== 'group' || program.knowledge === 'C' || !isBox) return { kind: 'literal' };
  if (program.knowledge === 'D') return { kind, rule, directions: agentsOf(program), cases: [[signed(operand)]] };
  const parts = agentsOf(program).map((agent) =>
    signed({ kind: 'box', program: stepAlong(agent), operand, span, style }),
  );
  return { kind: 'boolean', rule, cases: isNegated ? parts.map((part) => [part]) : [parts] };
}

export function shapeOf<Part>(whole: Formula, yes: (formula: Formula) => Part): Shape<Part> {
  const isNegated = whole.kind === 'not';
  const formula = whole.kind === 'not' ? whole.operand : whole;
  const no = (part: Formula) => yes(negation(part));
  const signed = isNegated ? no : yes;
  const boolean = (rule: FormulaRuleName, ...cases: Part[][]): Shape<Part> => ({ kind: 'boolean', rule, cases });
  switch (formula.kind) {
    case 'constant':
      return { kind: formula.value === isNegated ? 'absurd' : 'literal' };
    case 'not':
      return boolean('¬¬', [yes(formula.operand)]);
    case 'abbreviation':
      return boolean('let', [signed(formula.body)]);
    case 'and':
      return isNegated
        ? boolean('¬∧', ...formula.operands.map((part) => [no(part)]))
        : boolean(
            '∧',
            formula.operands.map((part) => yes(part)),
          );
    case 'or':
      return isNegated
        ? boolean('¬∨', formula.operands.map(no))
        : boolean('∨', ...formula.operands.map((part) => [yes(part)]));
    case 'implies':
      return isNegated
        ? boolean('¬→', [yes(formula.left), no(formula.right)])
        : boolean('→', [no(formula.left)], [yes(formula.right)]);
    case 'iff':
      return isNegated
        ? boolean('¬↔', [yes(formula.left), no(formula.right)], [no(formula.left), yes(formula.right)])
        : boolean('↔', [yes(formula.left), yes(formula.right)], [no(formula.left), no(formula.right)]);
    case 'announcement':
      return boolean(isNegated ? '¬!' : '!', [signed(reductOf(formula))]);
    case 'box':
    case 'diamond':
      return modalShape(formula, isNegated, yes);
    default:
      // An atom. A problem with any other operator is refused, so those come only from a student's wrong answer.
      return { kind: 'literal' };
  }
}
