import { mistake, type Refusal, Scanner, type Span, unexpected } from '../../../core/syntax';
import { asInFormulas, WORD } from './statements';

const SPACE = /[\s\u200b]*/y;
const QUOTED = /"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4}|[\x7f-\x9f])*"/uy;
const COMMENT = /\/\/|%|$/y;

/**
 * Reads along one line of a model's text, skipping spaces. The line is not cut into tokens first, since what a word is
 * depends on its place: `1/2` is one weight, and `moves` may be a keyword or a state. Patterns must be sticky.
 */
export class LineScanner {
  private readonly scanner: Scanner;
  private lastStart = 0;

  constructor(line: string, lineStart: number) {
    this.scanner = new Scanner(line, (offset) => lineStart + offset);
  }

  sees(pattern: RegExp): boolean {
    this.scanner.take(SPACE);
    return this.scanner.peek(pattern) !== null;
  }

  take(pattern: RegExp): string | undefined {
    this.scanner.take(SPACE);
    const match = this.scanner.take(pattern);
    if (match) this.lastStart = match.index;
    return match?.[0];
  }

  expect(pattern: RegExp, what: string, example: string): string {
    const text = this.take(pattern);
    if (text === undefined) throw this.missing(what, example);
    return text;
  }

  /** Is nothing left but a comment? */
  isAtEnd = (): boolean => this.sees(COMMENT);
  rest = (): string => this.scanner.text.slice(this.scanner.offset);
  lastSpan = (): Span => this.scanner.span(this.lastStart);

  missing(what: string, example: string): Refusal {
    const { scanner } = this;
    const found = this.isAtEnd() ? '' : (scanner.peek(WORD)?.[0] ?? [...this.rest()][0]);
    const span = scanner.span(scanner.offset, scanner.offset + found.length);
    return found
      ? unexpected(span, found, what, example)
      : mistake(span, `The line ends where ${what} should follow.`, example);
  }

  /** A word, or any text in quotes with the escapes of JSON. */
  name(what: string, example: string, spell = (word: string) => word): string {
    const quoted = this.take(QUOTED);
    if (quoted === '""') throw mistake(this.lastSpan(), 'A name cannot be empty.', example);
    return quoted ? String(JSON.parse(quoted)) : spell(this.expect(WORD, what, example));
  }

  /** The name of an atom, a relation or a move, which has to match its spelling in formulas. */
  symbol = (what: string, example: string): string => this.name(what, example, asInFormulas);

  /** One item or more, with commas between them. */
  list<T>(item: () => T, separator = /,/y): T[] {
    const items = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }
}
