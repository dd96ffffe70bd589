import { contextOf, parseProblem } from '../../core/reader';
import { decideWithRun } from '../../core/run/decide';
import { type Formula, NOWHERE, type Problem, positionOf, printFormula } from '../../core/syntax';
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

const questionOf = ({ premises, conclusion }: Problem): Formula =>
  conclusion && premises.length > 0
    ? { kind: 'implies', left: together(premises), right: conclusion, span: NOWHERE }
    : (conclusion ?? together(premises));

/** Is the answer equivalent to the question of the hidden problem, under its logic and its assumptions? */
export function compareFormulas(hiddenText: string, answer: string): Comparison {
  const hidden = parseProblem(hiddenText);
  if (!hidden.ok) return { why: `The exercise itself cannot be read. ${hidden.refusal.cause}` };
  const context = contextOf(hidden.problem);
  const opening = `${context}sat: `;
  const parsed = parseProblem(opening + answer);
  if (!parsed.ok) {
    const { span, cause, suggestion } = parsed.refusal;
    const { column } = positionOf(answer, Math.max(0, span.from - opening.length));
    return { why: `Column ${column}: ${cause} ${suggestion}` };
  }
  const directives = ({ assumptions, abbreviations }: Problem) => assumptions.length + abbreviations.length;
  const plain = parseProblem(`${opening}true`);
  if (parsed.problem.conclusion || (plain.ok && directives(parsed.problem) !== directives(plain.problem)))
    return { why: 'Give one formula, with no “|=”, “let” or “assume:”.' };

  const [wanted, given] = [hidden.problem, parsed.problem].map((problem) => printFormula(questionOf(problem)));
  const directions = [
    [
      given,
      wanted,
      'Your formula holds at the start of this model, but the wanted one does not. It asks too little there.',
    ],
    [wanted, given, 'The wanted formula holds at the start of this model, but yours does not. It asks too much there.'],
  ];
  for (const [holds, fails, why] of directions) {
    const text = `${context}sat: (${holds}), ~(${fails})`;
    const { result, run } = decideWithRun(text, { engine: 'fast', timeoutSeconds: SECONDS });
    if (!run || !result.verified)
      return { why: `It could not be told whether the two are equivalent. ${result.reason ?? result.message}` };
    if (result.verdict !== 'sat') continue;
    return { isEquivalent: false, why, model: { ...modelViewOf(run), subformulas: [] } };
  }
  return {
    isEquivalent: true,
    why: 'Your formula and the wanted one hold at the same states of every model. Both directions have a verified refutation.',
  };
}
