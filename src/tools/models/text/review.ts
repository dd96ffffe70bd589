import { type Diagnostic, MAX_TEXT_LENGTH, Refusal } from '../../../core/syntax';
import { startOfJson } from './json';
import { type Line, linesOf } from './lines';
import { type Misreading, misreadingsIn } from './misreadings';
import { type ReadModel, readModel } from './read';
import { withoutSetNotation } from './set-notation';
import { printStatement, type Statement, statesIn } from './statements';

export interface Review {
  warnings: Diagnostic[];
  /** The whole text, rewritten to say what was probably meant. It can be read. */
  suggestion?: string;
}

const MOST_REWRITTEN = 1000;

const hasAtoms = (statement: Statement) => statement.kind === 'state' && statement.atoms.length > 0;

function mended(lines: Line[], misreadings: Misreading[]): string {
  const meanings = new Map(misreadings.map(({ line, meant }) => [line, meant]));
  const rows = lines.flatMap((line) => {
    const meant = meanings.get(line);
    if (!meant) return [line.text];
    if (meant.length === 0) return [`// ${line.text}`];
    return [`${meant.map(printStatement).join('\n')} ${line.comment}`.trimEnd()];
  });
  // The first state is initial unless one is named, and a valuation that stands first should not choose it.
  const all = lines.flatMap((line) => meanings.get(line) ?? line.statements);
  const valuations = new Set(misreadings.flatMap(({ meant }) => meant).filter(hasAtoms));
  const first = all
    .filter((statement) => !valuations.has(statement))
    .flatMap(statesIn)
    .at(0);
  const isSettled = !first || first === all.flatMap(statesIn)[0] || all.some(({ kind }) => kind === 'initial');
  return `${[...(isSettled ? [] : [printStatement({ kind: 'initial', state: first })]), ...rows].join('\n')}\n`;
}

function isReadable(line: string): boolean {
  try {
    return linesOf(line).length > 0;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

function suggestionForRefused(text: string): string | undefined {
  const rows = text.split(/\r\n?|\n/);
  if (rows.length > MOST_REWRITTEN || text.length > MAX_TEXT_LENGTH) return undefined;
  const rewritten = rows.map((row) => (isReadable(row) ? row : (withoutSetNotation(row) ?? row))).join('\n');
  const read = readModel(rewritten);
  return read.ok ? (reviewModel(rewritten, read).suggestion ?? rewritten) : undefined;
}

/** What may be wrong with a model's text although it reads, and what would mend it if it does not. */
export function reviewModel(text: string, read: ReadModel): Review {
  if (startOfJson(text) >= 0) return { warnings: [] };
  if (!read.ok) return { warnings: [], suggestion: suggestionForRefused(text) };
  const misreadings = misreadingsIn(read.lines);
  const suggestion = misreadings.length > 0 ? mended(read.lines, misreadings) : undefined;
  return {
    warnings: misreadings.map(({ warning }) => warning),
    suggestion: suggestion && readModel(suggestion).ok ? suggestion : undefined,
  };
}
