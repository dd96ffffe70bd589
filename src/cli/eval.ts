import { positionOf } from '../core/run';
import {
  type Evaluation,
  evaluateOn,
  type ReadProblem,
  readProblem,
  type Unanswered,
  unansweredAt,
} from '../library/evaluation';
import { isJsonLines, offsetInFile, type SourceFile } from '../tools/files';
import type { NameMode } from '../tools/models';
import { type Input, inputsIn, sourceOf } from './inputs';
import { excerpt } from './report';

export interface EvalFlags {
  expression?: string;
  json?: boolean;
  names: NameMode;
}

/** Why there is no answer, and in which file. */
interface Fault extends Omit<Unanswered, 'input'> {
  file: string;
  text?: string;
}

const NO_BATCH = 'This command takes one model and one problem, not a batch.';

async function fileOf(file: string): Promise<SourceFile | Fault> {
  const source = isJsonLines(file) ? { fault: NO_BATCH } : await sourceOf(file);
  return 'fault' in source ? { verdict: 'error', file, message: source.fault } : source;
}

const faultIn = ({ name, text }: SourceFile, { verdict, input, ...rest }: Unanswered): Fault => ({
  verdict,
  file: name,
  ...rest,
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
  const read = readProblem(text);
  if (!('cause' in read)) return read;
  if (!origin?.pieces) return faultIn({ name: file.name, text }, unansweredAt('problem', text, read));
  const from = offsetInFile(origin.pieces, positionOf(text, read.span.from));
  return faultIn(file, unansweredAt('problem', file.text, { ...read, span: { from, to: from } }));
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

function inWords(id: string, result: Evaluation) {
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

/** Checks one problem on one model, and returns the exit status. */
export async function evaluate(modelFile: string, problemFile: string | undefined, flags: EvalFlags): Promise<number> {
  const model = await fileOf(modelFile);
  if ('verdict' in model) return printFault(model, flags.json);
  const file = problemFile ? await fileOf(problemFile) : { name: '-e', text: flags.expression ?? '' };
  const problem = 'verdict' in file ? file : await problemIn(file, !problemFile);
  if ('verdict' in problem) return printFault(problem, flags.json);
  const result = await evaluateOn(model.text, problem, flags.names);
  if ('message' in result) return printFault(faultIn(model, result), flags.json);
  console.log(flags.json ? JSON.stringify(result) : inWords(model.name, result));
  return result.isModel === null ? 1 : 0;
}
