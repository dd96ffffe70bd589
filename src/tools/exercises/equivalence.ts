import { contextOf, parseProblem } from '../../core/reader';
import { type DecideOptions, decideWithRun } from '../../core/run/decide';
import {
  type Diagnostic,
  type Formula,
  NOWHERE,
  type Problem,
  positionOf,
  printFormula,
  statedAssumptions,
} from '../../core/syntax';
import { type ModelView, modelViewOf } from '../../views/model-view';

const SECONDS = 10;

export interface Comparison {
  /** Missing if it could not be told. */
  isEquivalent?: boolean;
  why: string;
  /** A model at whose initial state exactly one of the two holds. It has nothing that shows the hidden formula. */
  model?: ModelView;
}

const together = (operands: Formula[]): Formula =>
  operands.length === 1 ? operands[0] : { kind: 'and', operands, span: NOWHERE };

/** A problem's question as one formula. */
export const formulaAskedIn = ({ premises, conclusion }: Problem): Formula =>
  conclusion && premises.length > 0
    ? { kind: 'implies', left: together(premises), right: conclusion, span: NOWHERE }
    : (conclusion ?? together(premises));

/** In the cube, G and F alone would not be read as tense operators. */
const openingOf = (problem: Problem): string =>
  contextOf(problem) + (problem.style?.converseLetters ? 'assume: H true\n' : '');

/** An answer as read in a problem's logic, with any doubt about the reading. Or else where and why it cannot be read. */
export function readFormula(problem: Problem, answer: string): { formula: Formula; doubt?: string } | string {
  const opening = `${openingOf(problem)}sat: `;
  const parsed = parseProblem(opening + answer);
  const located = ({ span, cause, suggestion }: Diagnostic) =>
    `Column ${positionOf(answer, Math.max(0, span.from - opening.length)).column}: ${cause} ${suggestion}`;
  if (!parsed.ok) return located(parsed.refusal);
  const directives = (own: Problem) => statedAssumptions(own).length + own.abbreviations.length;
  const plain = parseProblem(`${opening}true`);
  if (parsed.problem.conclusion || (plain.ok && directives(parsed.problem) !== directives(plain.problem)))
    return 'Give one formula, with no “|=”, “let” or “assume:”.';
  const doubt = parsed.warnings.find(({ span }) => span.from >= opening.length);
  return { formula: formulaAskedIn(parsed.problem), doubt: doubt && located(doubt) };
}

/** Asks for a consequence, since in intuitionistic logic “φ and ¬ψ” can be unsatisfiable without one. */
export const decideConsequence = (problem: Problem, from: Formula, to: Formula, options: DecideOptions) =>
  decideWithRun(`${openingOf(problem)}(${printFormula(from)}) |= (${printFormula(to)})`, options);

/** Is the answer equivalent to the question of the hidden problem, under its logic and its assumptions? */
export function compareFormulas(hiddenText: string, answer: string): Comparison {
  const hidden = parseProblem(hiddenText);
  if (!hidden.ok) return { why: `The exercise itself cannot be read. ${hidden.refusal.cause}` };
  const read = readFormula(hidden.problem, answer);
  if (typeof read === 'string') return { why: read };

  const [wanted, given] = [formulaAskedIn(hidden.problem), read.formula];
  const directions = [
    [
      given,
      wanted,
      'Your formula holds at the start of this model, but the wanted one does not. It asks too little there.',
    ],
    [wanted, given, 'The wanted formula holds at the start of this model, but yours does not. It asks too much there.'],
  ] as const;
  for (const [holds, fails, why] of directions) {
    const { result, run } = decideConsequence(hidden.problem, holds, fails, {
      engine: 'fast',
      timeoutSeconds: SECONDS,
    });
    if (!run || !result.verified)
      return { why: `It could not be told whether the two are equivalent. ${result.reason ?? result.message}` };
    if (result.verdict === 'valid') continue;
    return { isEquivalent: false, why, model: { ...modelViewOf(run), subformulas: [] } };
  }
  return {
    isEquivalent: true,
    why: 'Your formula and the wanted one hold at the same states of every model. Both directions have a verified refutation.',
  };
}
