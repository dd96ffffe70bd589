import { parseProblem } from '../core/reader';
import { type Diagnostic, positionOf } from '../core/run';
import { type NameMode, type Overview, openInquiry, type Report } from '../tools/models';
import { inputsOf } from './inputs';
import { excerpt } from './report';

export interface EvalFlags {
  expression?: string;
  json?: boolean;
  names: NameMode;
}

interface Source {
  id: string;
  text: string;
}

/** Why there is no answer, and where. */
interface Fault {
  verdict: 'error' | 'unknown';
  file: string;
  message: string;
  line?: number;
  column?: number;
  text?: string;
}

async function sourceOf(file: string): Promise<Source | Fault> {
  const fault = (message: string): Fault => ({ verdict: 'error', file, message });
  if (/\.jsonl$/i.test(file)) return fault('This command takes one model and one problem, not a batch.');
  const [input] = await inputsOf(file);
  return 'fault' in input ? fault(input.fault) : { id: file, text: input.problem };
}

const faultIn = ({ id, text }: Source, { severity, span, cause, suggestion }: Diagnostic): Fault => ({
  verdict: severity === 'unbuilt' ? 'unknown' : 'error',
  file: id,
  message: `${cause} ${suggestion}`,
  ...positionOf(text, span.from),
  text,
});

function printFault({ text, ...fault }: Fault, json?: boolean): number {
  const { verdict, file, message, line, column } = fault;
  const lines =
    text !== undefined && line && column
      ? [`${file}:${line}:${column}: ${verdict}: ${message}`, ...excerpt(text, line, column)]
      : [`${file}: ${verdict}: ${message}`];
  console.log(json ? JSON.stringify(fault) : lines.join('\n'));
  return verdict === 'error' ? 2 : 1;
}

function resultOf({ names }: Overview, report: Report, warnings: string[]) {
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
    notes: [...warnings, ...notes],
  };
}

function inWords(id: string, { verdict, logic, why, frame, formulas, names = [], notes }: ReturnType<typeof resultOf>) {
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
  ].join('\n  ');
}

/** Checks one problem on one model, and returns the exit status. */
export async function evaluate(modelFile: string, problemFile: string | undefined, flags: EvalFlags): Promise<number> {
  const model = await sourceOf(modelFile);
  if ('verdict' in model) return printFault(model, flags.json);
  const problem = problemFile ? await sourceOf(problemFile) : { id: '-e', text: flags.expression ?? '' };
  if ('verdict' in problem) return printFault(problem, flags.json);
  const parsed = parseProblem(problem.text);
  if (!parsed.ok) return printFault(faultIn(problem, parsed.refusal), flags.json);
  const overview = (await openInquiry({ problem: problem.text, model: model.text, names: flags.names })).overview();
  if (overview.refusal) return printFault(faultIn(model, overview.refusal), flags.json);
  if (!overview.report) throw new Error('A readable model and problem gave no report.');
  const warnings = parsed.warnings.map(({ cause, suggestion }) => `${cause} ${suggestion}`);
  const result = resultOf(overview, overview.report, warnings);
  console.log(flags.json ? JSON.stringify(result) : inWords(model.id, result));
  return result.isModel === null ? 1 : 0;
}
