import { parseProblem } from '../core/reader';
import { type Diagnostic, positionOf } from '../core/syntax';
import { LineIndex } from '../tools/files';
import { type NameMode, type Overview, openInquiry, type Report } from '../tools/models';

/** What a model makes of a problem. */
export interface Evaluation {
  /** Such as `model`, `not a countermodel` or `unknown`. */
  verdict: string;
  /** Is it a model, or for a claim a countermodel? Null if that is unknown. */
  isModel: boolean | null;
  logic: string;
  why: string;
  /** The conditions that the logic puts on the frame. */
  frame: { property: string; holds: boolean; why?: string }[];
  /** Each formula of the problem, with the names of the states at which it holds. */
  formulas: { role: string; formula: string; holds: boolean; holdsAt: string[] }[];
  /** With open names: the moves that they were found to mean. */
  names?: { state: string; agent: string; name: string; move: string }[];
  notes: string[];
  /** The problem, and the model, rewritten to say what was probably meant. */
  suggestion?: string;
  modelSuggestion?: string;
}

/** Why there is no answer, and where. */
export interface Unanswered {
  /** `unknown` if no procedure is built for the problem. */
  verdict: 'error' | 'unknown';
  /** The text that the line and the column are in. */
  input: 'model' | 'problem';
  message: string;
  line?: number;
  column?: number;
  modelSuggestion?: string;
}

export interface ReadProblem {
  text: string;
  warnings: string[];
  suggestion?: string;
}

export const unansweredAt = (
  input: Unanswered['input'],
  text: string,
  { severity, span, cause, suggestion }: Diagnostic,
): Unanswered => ({
  verdict: severity === 'unbuilt' ? 'unknown' : 'error',
  input,
  message: `${cause} ${suggestion}`,
  ...positionOf(text, span.from),
});

export function readProblem(text: string): ReadProblem | Diagnostic {
  const parsed = parseProblem(text);
  if (!parsed.ok) return parsed.refusal;
  const warnings = parsed.warnings.map(({ cause, suggestion }) => `${cause} ${suggestion}`);
  return { text, suggestion: parsed.suggestion, warnings };
}

/** What there is to say of the model's text. */
function remarksOn(model: string, { warnings, imported }: Overview): string[] {
  const lines = new LineIndex(model);
  return [
    ...warnings.map(
      ({ span, cause, suggestion }) => `Warning, line ${lines.lineOf(span.from)} of the model: ${cause} ${suggestion}`,
    ),
    ...(imported?.notes ?? []),
  ];
}

function evaluationOf(overview: Overview, report: Report, problem: ReadProblem, remarks: string[]): Evaluation {
  const { isModel, noun, logic, why, conditions, findings, notes, meanings } = report;
  return {
    verdict: isModel === undefined ? 'unknown' : isModel ? noun : `not a ${noun}`,
    isModel: isModel ?? null,
    logic,
    why,
    frame: conditions.map(({ name, flaw }) => ({ property: name, holds: !flaw, why: flaw })),
    formulas: findings.map(({ role, text, holds, holdsAt }) => ({
      role,
      formula: text,
      holds,
      holdsAt: holdsAt.map((state) => overview.names[state]),
    })),
    names: meanings,
    notes: [...problem.warnings, ...remarks, ...notes],
    suggestion: problem.suggestion,
    modelSuggestion: overview.suggestion,
  };
}

export async function evaluateOn(
  model: string,
  problem: ReadProblem,
  names: NameMode,
): Promise<Evaluation | Unanswered> {
  const overview = (await openInquiry({ problem: problem.text, model, names })).overview();
  if (overview.refusal)
    return { ...unansweredAt('model', model, overview.refusal), modelSuggestion: overview.suggestion };
  if (!overview.report) throw new Error('A readable model and problem gave no report.');
  return evaluationOf(overview, overview.report, problem, remarksOn(model, overview));
}
