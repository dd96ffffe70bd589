import { parseProblem } from '../core/reader';
import { type Diagnostic, positionOf } from '../core/run';
import { isJsonLines, LineIndex, offsetInFile, type SourceFile } from '../tools/files';
import { type NameMode, type Overview, openInquiry, type Report } from '../tools/models';
import { type Input, inputsIn, sourceOf } from './inputs';
import { excerpt } from './report';

export interface EvalFlags {
  expression?: string;
  json?: boolean;
  names: NameMode;
}

/** Why there is no answer, and where. */
interface Fault {
  verdict: 'error' | 'unknown';
  file: string;
  message: string;
  line?: number;
  column?: number;
  text?: string;
  modelSuggestion?: string;
}

interface ReadProblem {
  text: string;
  warnings: string[];
  suggestion?: string;
}

const NO_BATCH = 'This command takes one model and one problem, not a batch.';

async function fileOf(file: string): Promise<SourceFile | Fault> {
  const source = isJsonLines(file) ? { fault: NO_BATCH } : await sourceOf(file);
  return 'fault' in source ? { verdict: 'error', file, message: source.fault } : source;
}

const faultIn = ({ name, text }: SourceFile, { severity, span, cause, suggestion }: Diagnostic): Fault => ({
  verdict: severity === 'unbuilt' ? 'unknown' : 'error',
  file: name,
  message: `${cause} ${suggestion}`,
  ...positionOf(text, span.from),
  text,
});

/** The one problem of a file in any format, with its warnings. */
async function problemIn(file: SourceFile, isInline: boolean): Promise<ReadProblem | Fault> {
  const [input, ...more]: Input[] = isInline ? [{ id: file.name, problem: file.text }] : await inputsIn(file);
  if (more.length > 0)
    return { verdict: 'error', file: file.name, message: `${NO_BATCH} This file has ${more.length + 1}.` };
  if ('fault' in input) {
    const { verdict, message, reason, line, column } = input.fault;
    const place = input.origin && { line, column, text: file.text };
    return {
      verdict: verdict === 'error' ? verdict : 'unknown',
      file: file.name,
      message: message ?? reason ?? '',
      ...place,
    };
  }
  const { problem: text, origin } = input;
  const parsed = parseProblem(text);
  if (parsed.ok)
    return {
      text,
      suggestion: parsed.suggestion,
      warnings: parsed.warnings.map(({ cause, suggestion }) => `${cause} ${suggestion}`),
    };
  if (!origin?.pieces) return faultIn({ name: file.name, text }, parsed.refusal);
  const from = offsetInFile(origin.pieces, positionOf(text, parsed.refusal.span.from));
  return faultIn(file, { ...parsed.refusal, span: { from, to: from } });
}

const offerOf = (what: string, suggestion?: string) =>
  suggestion === undefined
    ? []
    : [
        `Did you mean this ${what}?`,
        ...suggestion
          .trimEnd()
          .split('\n')
          .map((line) => `  ${line}`),
      ];

function printFault({ text, ...fault }: Fault, json?: boolean): number {
  const { verdict, file, message, line, column } = fault;
  const lines =
    text !== undefined && line && column
      ? [`${file}:${line}:${column}: ${verdict}: ${message}`, ...excerpt(text, line, column)]
      : [`${file}: ${verdict}: ${message}`];
  console.log(json ? JSON.stringify(fault) : [...lines, ...offerOf('model', fault.modelSuggestion)].join('\n'));
  return verdict === 'error' ? 2 : 1;
}

function resultOf({ names, suggestion }: Overview, report: Report, problem: ReadProblem, remarks: string[]) {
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
      holdsAt: holdsAt.map((state) => names[state]),
    })),
    names: meanings,
    notes: [...problem.warnings, ...remarks, ...notes],
    suggestion: problem.suggestion,
    modelSuggestion: suggestion,
  };
}

function inWords(id: string, result: ReturnType<typeof resultOf>) {
  const { verdict, logic, why, frame, formulas, names = [], notes, suggestion, modelSuggestion } = result;
  const mark = (holds: boolean) => (holds ? '✓' : '✗');
  return [
    `${id}: ${verdict} (${logic})`,
    why,
    ...frame.map(({ property, holds }) => `${mark(holds)} ${property}`),
    ...formulas.map(
      ({ role, formula, holds, holdsAt }) => `${mark(holds)} ${role} ${formula} holds in {${holdsAt.join(', ')}}`,
    ),
    ...names.map(({ state, agent, name, move }) => `at ${state}, ${name} of agent ${agent} means move ${move}`),
    ...notes.map((note) => `note: ${note}`),
    ...offerOf('problem', suggestion),
    ...offerOf('model', modelSuggestion),
  ].join('\n  ');
}

/** What there is to say of the model's text. */
function remarksOn({ text }: SourceFile, { warnings, imported }: Overview): string[] {
  const lines = new LineIndex(text);
  return [
    ...warnings.map(
      ({ span, cause, suggestion }) => `Warning, line ${lines.lineOf(span.from)} of the model: ${cause} ${suggestion}`,
    ),
    ...(imported?.notes ?? []),
  ];
}

/** Checks one problem on one model, and returns the exit status. */
export async function evaluate(modelFile: string, problemFile: string | undefined, flags: EvalFlags): Promise<number> {
  const model = await fileOf(modelFile);
  if ('verdict' in model) return printFault(model, flags.json);
  const file = problemFile ? await fileOf(problemFile) : { name: '-e', text: flags.expression ?? '' };
  const problem = 'verdict' in file ? file : await problemIn(file, !problemFile);
  if ('verdict' in problem) return printFault(problem, flags.json);
  const overview = (await openInquiry({ problem: problem.text, model: model.text, names: flags.names })).overview();
  if (overview.refusal)
    return printFault({ ...faultIn(model, overview.refusal), modelSuggestion: overview.suggestion }, flags.json);
  if (!overview.report) throw new Error('A readable model and problem gave no report.');
  const result = resultOf(overview, overview.report, problem, remarksOn(model, overview));
  console.log(flags.json ? JSON.stringify(result) : inWords(model.name, result));
  return result.isModel === null ? 1 : 0;
}
