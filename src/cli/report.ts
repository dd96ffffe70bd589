import type { Result } from '../core/run';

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

/** A result for a person to read. */
export function report(id: unknown, result: Result, problem?: string): string {
  const { verdict, line, column, reason, nodes } = result;
  const name = nameOf(id);
  const lines = (result.warnings ?? []).flatMap((warning) => [
    `${name}:${warning.line}:${warning.column}: warning: ${warning.message}`,
    ...excerpt(problem ?? '', warning.line, warning.column),
  ]);
  if (verdict === 'error' || verdict === 'unknown') {
    const located = problem !== undefined && result.logic === null && line && column;
    lines.push(`${name}${located ? `:${line}:${column}` : ''}: ${verdict}: ${result.message ?? reason}`);
    if (located) lines.push(...excerpt(problem, line, column));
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
