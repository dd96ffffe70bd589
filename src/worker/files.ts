import { expose } from 'comlink';
import { loadAndDecide, type Result } from '../core/run';
import { contentsOf, type Entry, offsetInFile } from '../tools/files';

export type { Contents, Entry, SourceFile } from '../tools/files';

/** Enough for an overview. A harder problem can be opened, and then runs for as long as the user likes. */
const SECONDS = 5;

export interface Outcome extends Pick<Result, 'verdict' | 'logic' | 'verified'> {
  /** Errors, reasons and warnings, each with its offset in the file if it has one. */
  remarks: { message: string; at?: number }[];
}

async function outcomeOf(entry: Entry): Promise<Outcome> {
  if ('refusal' in entry) {
    const { severity, span, cause, suggestion } = entry.refusal;
    const remarks = [{ message: `${cause} ${suggestion}`, at: span.from }];
    return { verdict: severity === 'unbuilt' ? 'unknown' : 'error', logic: null, verified: false, remarks };
  }
  const { result } = await loadAndDecide(entry.problem, { engine: 'fast', timeoutSeconds: SECONDS });
  const { verdict, logic, verified, message = result.reason, line, column, warnings = [] } = result;
  const remarks = [...(message ? [{ message, line, column }] : []), ...warnings].map(({ message, line, column }) => ({
    message,
    at: entry.pieces && line && column ? offsetInFile(entry.pieces, { line, column }) : undefined,
  }));
  return { verdict, logic, verified, remarks };
}

const api = { contentsOf, outcomeOf };

export type FilesApi = typeof api;

expose(api);
