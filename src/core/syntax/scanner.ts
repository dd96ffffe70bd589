import { mistake, type Refusal } from './diagnostic';
import type { Span } from './formula';

/**
 * A place in a text, which moves on as patterns match there. Formulas, models and automata are all read with it.
 * Patterns must be sticky (flag `y`), or they would match further on.
 */
export class Scanner {
  offset = 0;

  constructor(
    readonly text: string,
    /** Where an offset of `text` lies in what the user typed. The text may be one line of that, or a cleaned copy. */
    protected readonly original: (offset: number) => number,
  ) {}

  get hasMore(): boolean {
    return this.offset < this.text.length;
  }

  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  /** As `take`, without the cost of building the match. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const matches = pattern.test(this.text);
    if (matches) this.offset = pattern.lastIndex;
    return matches;
  }

  /** Where the text between two offsets lies in what the user typed. */
  span(start: number, end = this.offset): Span {
    return { from: this.original(start), to: this.original(end) };
  }
}

/** The refusal of a word that stands where something else should. */
export const unexpected = (span: Span, found: string, wanted: string, suggestion: string): Refusal =>
  mistake(span, `Expected ${wanted}, but found “${found}”.`, suggestion);
