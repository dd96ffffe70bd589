import type { Span } from './formula';

export interface Diagnostic {
  /** `unbuilt` marks a problem that may well make sense, but for which there is no decision procedure here. */
  severity: 'error' | 'unbuilt' | 'warning';
  span: Span;
  cause: string;
  suggestion: string;
  /** Set if the text is nested too deeply for any notation. */
  isLimit?: boolean;
  /** Changes to the text that would make it say what was probably meant. */
  edits?: TextEdit[];
}

export interface TextEdit extends Span {
  insert: string;
}

/** Carries a diagnostic out of the parser; `parseProblem` catches it. */
export class Refusal extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.cause);
  }
}

export const mistake = ({ from, to }: Span, cause: string, suggestion: string): Refusal =>
  new Refusal({ severity: 'error', span: { from, to }, cause, suggestion });

export const unbuilt = ({ from, to }: Span, what: string, suggestion?: string): Refusal =>
  new Refusal({
    severity: 'unbuilt',
    span: { from, to },
    cause: `No decision procedure is built yet for ${what}.`,
    suggestion: suggestion ?? 'Help lists the logics that μscope decides.',
  });

export const warning = ({ from, to }: Span, cause: string, suggestion: string, edits?: TextEdit[]): Diagnostic => ({
  severity: 'warning',
  span: { from, to },
  cause,
  suggestion,
  ...(edits && { edits }),
});

const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;

/** The line and the column of an offset, both from 1. Columns count characters, not UTF-16 units. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(LINE_BREAK);
  return { line: lines.length, column: Array.from(lines[lines.length - 1]).length + 1 };
}
