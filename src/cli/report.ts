import type { Result } from '../core/run';
import type { Position } from '../tools/files/line-index';
import { offsetInFile } from '../tools/files/pieces';
import type { Input } from './inputs';

const EXCERPT_WIDTH = 100;

/** The line of the problem with a caret under the column. */
export function excerpt(problem: string, line: number, column: number): string[] {
  const characters = [...(problem.split(/\r\n|[\n\r\u0085\u2028\u2029]/)[line - 1] ?? '').replaceAll('\t', ' ')];
  const start = Math.max(0, column - EXCERPT_WIDTH / 2);
  if (characters.length === 0) return [];
  return [`  ${characters.slice(start, start + EXCERPT_WIDTH).join('')}`, `  ${' '.repeat(column - 1 - start)}^`];
}

export const nameOf = (id: unknown): string => (typeof id === 'string' ? id : JSON.stringify(id));

export const exitStatusOf = ({ verdict }: Result): number => ['unknown', 'error'].indexOf(verdict) + 1;

/** The result with its places given in the file that the problem was cut from. */
export function inFile({ origin }: Input, result: Result): Result {
  if (!origin?.pieces) return result;
  const { lines, pieces } = origin;
  const moved = (position: Position) => lines.positionOf(offsetInFile(pieces, position));
  const { line, column, warnings } = result;
  return {
    ...result,
    ...(line && column && moved({ line, column })),
    warnings: warnings?.map((warning) => ({ ...warning, ...moved(warning) })),
  };
}

export const notesOn = ({ origin, notes = [] }: Input): string[] =>
  notes.map((note) => `${origin?.file}: note: ${note}`);

/** A result for a person to read. */
export function report(input: Input, result: Result): string {
  const { verdict, line, column, reason, nodes } = result;
  const { origin } = input;
  const name = input.name === undefined ? nameOf(input.id) : `${nameOf(input.id)} (${input.name})`;
  const problem = 'problem' in input ? input.problem : undefined;
  const placed = (at: Position, message: string) => [
    `${origin?.file ?? name}:${at.line}:${at.column}: ${message}`,
    ...(origin ? excerpt(origin.lines.textOf(at.line), 1, at.column) : excerpt(problem ?? '', at.line, at.column)),
  ];
  const lines = (result.warnings ?? []).flatMap((warning) => placed(warning, `warning: ${warning.message}`));
  if (verdict === 'error' || verdict === 'unknown') {
    const message = `${verdict}: ${result.message ?? reason}`;
    const isPlaced = (origin || problem !== undefined) && result.logic === null && line && column;
    lines.push(...(isPlaced ? placed({ line, column }, message) : [`${name}: ${message}`]));
  } else {
    const check = result.verified ? 'verified' : 'unchecked';
    lines.push(
      `${name}: ${verdict} (${result.logic}, ${nodes} node${nodes === 1 ? '' : 's'}, ${Math.round(result.ms)} ms, ${check})`,
    );
    if (reason) lines.push(`  ${reason}`);
  }
  if (result.suggestion)
    lines.push('  Did you mean this?', ...result.suggestion.split(/\r?\n/).map((line) => `    ${line}`));
  if (result.certificate) lines.push(JSON.stringify(result.certificate));
  return lines.join('\n');
}
