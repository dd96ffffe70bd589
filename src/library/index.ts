import { type Budget, loadAndDecide, type Method, type Result } from '../core/run';
import type { HandInFile, MarkedClass } from '../tools/sheets/format';
import type { Evaluation, Unanswered } from './evaluation';
import { checkChoices, type ExportRequest } from './export-request';
import type { PreparedSheet } from './marking';

export type { Certificate, Model, Refutation } from '../core/certificate';
export type { Budget, Method, Result, Verdict } from '../core/run';
export type { Diagnostic, Formula, Program, Span } from '../core/syntax';
export { decodeFile, positionOf, printFormula, printProblem } from '../core/syntax';
export { csvOf as marksToCsv } from '../tools/sheets/csv';
export type {
  Cell,
  FileReport,
  HandInFile,
  MarkedClass,
  MarkedQuestion,
  SheetWarning,
  StudentRow,
} from '../tools/sheets/format';
export type { Evaluation, Unanswered } from './evaluation';
export type { PreparedSheet } from './marking';
export { type Parsed, type Problem, parseProblem } from './parse';

export interface DecideOptions {
  /** The engine is `fast` unless this says otherwise. */
  method?: Partial<Method>;
  budget?: Partial<Budget>;
  /** For solving, and once more for the check. The clock is read between steps. */
  timeoutSeconds?: number;
  /** `false` skips the check of the certificate. */
  verify?: boolean;
  /** Adds the model or refutation to the result. */
  certificate?: boolean;
}

/**
 * Parses, solves and checks one problem, on the caller's thread. A mistake in the text is a result, not an exception.
 * It is asynchronous because a product of probabilities needs Z3, which is loaded on demand.
 */
export async function decide(text: string, options: DecideOptions = {}): Promise<Result> {
  return (await loadAndDecide(text, { ...options, engine: 'fast' })).result;
}

/**
 * Checks a problem on a model, as `muscope eval` does. The model is in any format that the command reads. A mistake in
 * either text is a result with a `message`. With `names: 'open'`, an explicit strategy may mean any moves that work.
 */
export async function checkModel(
  model: string,
  problem: string,
  { names = 'fixed' }: { names?: 'fixed' | 'open' } = {},
): Promise<Evaluation | Unanswered> {
  const { evaluateOn, readProblem, unansweredAt } = await import('./evaluation');
  const read = readProblem(problem);
  return 'cause' in read ? unansweredAt('problem', problem, read) : evaluateOn(model, read, names);
}

/** The `part` is the tableau and the `format` SVG unless this says otherwise. The engine is `textbook`. */
export interface ExportOptions extends Partial<ExportRequest>, DecideOptions {}

export interface Export {
  result: Result;
  /** The file's text. Missing if there is nothing to export, as with the model of a valid formula. */
  text?: string;
  /** Why there is no text, what it leaves out, or that a slide is hard to read. */
  notes: string[];
}

/** Solves a problem and draws it, as `muscope export` does. It rejects options that the command would refuse. */
export async function exportProblem(problem: string, options: ExportOptions = {}): Promise<Export> {
  const { part = 'tableau', format = 'svg', level, unfold, aspect, ...solving } = options;
  const request = { part, format, level, unfold, aspect };
  checkChoices(request);
  const { result, run } = await loadAndDecide(problem, { ...solving, engine: 'textbook' });
  if (!run || result.verdict === 'error') return { result, notes: [result.message ?? result.reason ?? []].flat() };
  const { text, notes } = await (await import('./export-run')).exportRun(run, result, request);
  return { result, text, notes };
}

/** Looks for faults in the lecturer's copy of a sheet, and makes the students'. It rejects a text that is no sheet. */
export async function prepareSheet(sheet: string): Promise<PreparedSheet> {
  const { prepared, sheetIn } = await import('./marking');
  return prepared(sheet, sheetIn(sheet));
}

/**
 * Marks a class against the text of the lecturer's copy, as `muscope mark` does. A hand-in is the path of a file, a
 * folder or a zip, or a link, or a file's bytes. One that cannot be marked is among the `reports`. It rejects only a
 * sheet that cannot be used.
 */
export async function markHandIns(sheet: string, handIns: (string | HandInFile)[]): Promise<MarkedClass> {
  const [{ markInThread, sheetIn }, { collected }] = await Promise.all([import('./marking'), import('./collecting')]);
  const thread = new URL(/* @vite-ignore */ 'cli-marking-thread.js', import.meta.url);
  const marked = await markInThread(sheetIn(sheet), collected(handIns, []), thread);
  if (typeof marked === 'string') throw new Error(marked);
  return marked;
}
