import { parseProblem } from '../../../core/reader';
import { type Diagnostic, positionOf } from '../../../core/syntax';
import { readModel } from '../text/read';
import { reviewModel } from '../text/review';
import { assess } from './assess';
import { fit } from './fit';

function unreadable(what: string, text: string, { span, cause, suggestion }: Diagnostic) {
  const { line, column } = positionOf(text, span.from);
  return {
    isModel: false,
    why: `The ${what} cannot be read at line ${line}, column ${column}. ${cause} ${suggestion}`,
  };
}

/** Is the text a model of the problem, or a countermodel if that asks for validity? Says why, in a student's words. */
export function judgeModel(problemText: string, modelText: string): { isModel: boolean; why: string } {
  const parsed = parseProblem(problemText);
  if (!parsed.ok) return unreadable('problem', problemText, parsed.refusal);
  const read = readModel(modelText);
  if (!read.ok) return unreadable('model', modelText, read.refusal);
  const fitted = fit(parsed.problem, read);
  const { isModel = false, why } = assess(parsed.problem, fitted);
  const warnings = reviewModel(modelText, read)
    .warnings.slice(0, 1)
    .map(({ span, cause, suggestion }) => `Line ${positionOf(modelText, span.from).line}: ${cause} ${suggestion}`);
  return { isModel, why: [why, ...(isModel ? [] : [...warnings, ...fitted.notes])].join(' ') };
}
