import { mistake, type Refusal, type Span } from '../../../core/syntax';
import { asInFormulas, WORD } from './statements';

const SPACE = /[\s\u200b]*/y;
const QUOTED = /"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4}|[\x7f-\x9f])*"/uy;
const COMMENT = /\/\/|%|$/y;

/** Reads along one line of a model's text. */
export class Scanner {
  private at = 0;
  private lastStart = 0;

  constructor(
    private readonly line: string,
    private readonly offset: number,
  ) {}

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.line)?.[0];
  }

  /** Patterns must be sticky. */
  sees(pattern: RegExp): boolean {
    this.at += this.match(SPACE)?.length ?? 0;
    return this.match(pattern) !== undefined;
  }

  take(pattern: RegExp): string | undefined {
    if (!this.sees(pattern)) return undefined;
    const text = this.match(pattern) ?? '';
    this.lastStart = this.at;
    this.at += text.length;
    return text;
  }

  expect(pattern: RegExp, what: string, example: string): string {
    const text = this.take(pattern);
    if (text === undefined) throw this.missing(what, example);
    return text;
  }

  isAtEnd = (): boolean => this.sees(COMMENT);
  rest = (): string => this.line.slice(this.at);
  lastSpan = (): Span => ({ from: this.offset + this.lastStart, to: this.offset + this.at });

  missing(what: string, example: string): Refusal {
    const found = this.isAtEnd() ? '' : (this.match(WORD) ?? [...this.rest()][0]);
    const from = this.offset + this.at;
    return mistake(
      { from, to: from + found.length },
      found ? `Expected ${what}, but found “${found}”.` : `The line ends where ${what} should follow.`,
      example,
    );
  }

  name(what: string, example: string, spell = (word: string) => word): string {
    const quoted = this.take(QUOTED);
    if (quoted === '""') throw mistake(this.lastSpan(), 'A name cannot be empty.', example);
    return quoted ? String(JSON.parse(quoted)) : spell(this.expect(WORD, what, example));
  }

  symbol = (what: string, example: string): string => this.name(what, example, asInFormulas);

  /** One item or more, with commas between them. */
  list<T>(item: () => T, separator = /,/y): T[] {
    const items = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }
}
