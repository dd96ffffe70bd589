import type { FormulaId } from '../../../core/closure';
import { type Formula, negation, printFormula } from '../../../core/syntax';
import { boxOfCut } from '../../../views/successor-rules';
import type { Board } from './board';
import type { Step } from './steps';

/** With the right ones, a rule of two conclusions has this many choices or fewer. */
const MOST_WRONG_CHOICES = 4;

/** The formula with its main operator mistaken for the dual one, where it has one. */
function withDualTop(formula: Formula): Formula[] {
  if (formula.kind === 'and' || formula.kind === 'or')
    return [{ ...formula, kind: formula.kind === 'and' ? 'or' : 'and' }];
  if (formula.kind === 'box' || formula.kind === 'diamond')
    return [{ ...formula, kind: formula.kind === 'box' ? 'diamond' : 'box' }];
  if (formula.kind === 'quantified') return [{ ...formula, quantifier: formula.quantifier === 'A' ? 'E' : 'A' }];
  return [];
}

/** What is left if a step to the next state is forgotten: φ for □φ, AX φ or X φ. */
function withoutStep(formula: Formula): Formula[] {
  if (formula.kind === 'box' || formula.kind === 'diamond') return [formula.operand];
  if (formula.kind === 'quantified') return withoutStep(formula.operand);
  return formula.kind === 'temporal' && formula.operator === 'X' ? [formula.operand] : [];
}

/** The negation as a student would write it, with ¬ pushed through ∧, ∨, □ and ◇. */
function opposite(formula: Formula): Formula {
  if (formula.kind === 'not') return formula.operand;
  if (formula.kind === 'constant') return { ...formula, value: !formula.value };
  const [dual] = withDualTop(formula);
  if (dual?.kind === 'and' || dual?.kind === 'or') return { ...dual, operands: dual.operands.map(opposite) };
  if (dual?.kind === 'box' || dual?.kind === 'diamond') return { ...dual, operand: opposite(dual.operand) };
  return negation(formula);
}

/** The formula with one slip in its last part, as in p ∨ EX AF p or p ∨ AF p for p ∨ AX AF p. */
function withSlipInside(formula: Formula): Formula[] {
  if (formula.kind !== 'and' && formula.kind !== 'or') return [];
  const last = formula.operands[formula.operands.length - 1];
  return [...withDualTop(last), ...withoutStep(last), ...withSlipInside(last)].map((slip) => ({
    ...formula,
    operands: formula.operands.with(-1, slip),
  }));
}

/** What students write in place of these formulas, the likeliest slips first. */
function slipsFor({ closure }: Board, wanted: FormulaId[], isUnfolding: boolean): string[] {
  const formulas = wanted.map((id) => closure.surface[id]);
  const negated = isUnfolding ? [] : formulas.map(opposite);
  const slips = [...negated, ...formulas.flatMap(withDualTop), ...formulas.flatMap(withSlipInside)];
  return [...slips, ...formulas.flatMap(withoutStep), ...formulas.map(opposite)].map(printFormula);
}

/** An order that is the same on every visit, and tells nothing. */
export function shuffled(texts: string[]): string[] {
  const hash = (text: string) =>
    [...text].reduce((sum, sign) => Math.imul(sum ^ sign.charCodeAt(0), 0x9e3779b1) >>> 3, 7);
  return [...new Set(texts)].sort((a, b) => hash(a) - hash(b));
}

/** The formulas to choose from for the conclusions of a step: the right ones, among plausible wrong ones. */
export function choicesFor(board: Board, step: Step): string[] {
  const { formulas, frameCuts } = board.closure;
  const wanted = step.wanted.flatMap((conclusion) => conclusion.formulas);
  const right = wanted.map(board.text);
  if (step.kind === 'successor') {
    const label = board.labelOf(step.node).filter((id) => formulas[id].kind !== 'mark');
    const operands = label.flatMap((id) => (formulas[id].kind === 'modal' ? formulas[id].args : []));
    return shuffled([...right, ...[...label, ...operands].map(board.text)]);
  }
  const others =
    step.kind === 'cut'
      ? (frameCuts.get(boxOfCut(board.closure, step.cut)) ?? []).map(({ cut }) => board.text(cut))
      : formulas[step.principal].block
        ? [step.principal, ...wanted.flatMap((id) => formulas[id].args)].map(board.text)
        : [];
  const isUnfolding = step.kind === 'cut' || ['mu', 'nu'].includes(formulas[step.principal].kind);
  const wrong = [...new Set([...others, ...slipsFor(board, wanted, isUnfolding)])].filter(
    (text) => !right.includes(text),
  );
  return shuffled([...right, ...wrong.slice(0, MOST_WRONG_CHOICES)]);
}
