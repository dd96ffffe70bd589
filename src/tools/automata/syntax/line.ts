import type { Span } from '../../../core/syntax';
import { mistake } from '../../../core/syntax/diagnostic';
import { plainText } from '../../../core/syntax/plain-text';
import { Scanner, unexpected } from '../../../core/syntax/scanner';

export interface Word extends Span {
  text: string;
}

const NAME = /^[\p{L}\p{N}_~¬]/u;
const COMMENT_OR_LINE_BREAK = /(?:\/\/|#)[^\r\n]*|[\r\n]/y;
const WORD = /->|[\p{L}\p{N}_~¬][\p{L}\p{M}\p{N}_~¬']*|[^\s,]/uy;

/** The words of one line, read from left to right. Commas count as spaces. */
export class WordLine {
  private place = 0;

  constructor(readonly words: Word[]) {}

  /** The next word, or an empty one at the end of the line. */
  get next(): Word {
    const { to } = this.words[this.words.length - 1];
    return this.words[this.place] ?? { text: '', from: to, to };
  }

  get isAtName(): boolean {
    return NAME.test(this.next.text);
  }

  /** Takes the next word if it is one of these, in capitals or not. */
  takes(...spellings: string[]): boolean {
    const matches = spellings.includes(this.next.text.toLowerCase());
    if (matches) this.place++;
    return matches;
  }

  refuse(wanted: string, suggestion: string): never {
    const { next } = this;
    if (next.text) throw unexpected(next, next.text, wanted, suggestion);
    throw mistake(next, `Expected ${wanted}, but the line ends.`, suggestion);
  }

  expect(spelling: string, suggestion: string): void {
    if (!this.takes(spelling)) this.refuse(`“${spelling}”`, suggestion);
  }

  name(wanted: string, suggestion: string): Word {
    return this.isAtName ? this.words[this.place++] : this.refuse(wanted, suggestion);
  }

  names(): Word[] {
    const start = this.place;
    while (this.isAtName) this.place++;
    return this.words.slice(start, this.place);
  }

  end(suggestion: string): void {
    if (this.next.text) this.refuse('the end of the line', suggestion);
  }
}

/** The lines that hold more than a comment. */
export function linesOf(source: string): WordLine[] {
  const { text, original } = plainText(source);
  const scanner = new Scanner(text, original);
  const lines: Word[][] = [[]];
  while (scanner.hasMore) {
    const start = scanner.offset;
    if (scanner.take(COMMENT_OR_LINE_BREAK)) lines.push([]);
    else if (scanner.take(WORD))
      lines[lines.length - 1].push({ text: text.slice(start, scanner.offset), ...scanner.span(start) });
    else scanner.offset++; // a space or a comma
  }
  return lines.filter((words) => words.length > 0).map((words) => new WordLine(words));
}
