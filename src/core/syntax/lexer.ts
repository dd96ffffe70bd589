/**
 * Cuts the text of a problem into tokens, in ASCII, Unicode or LaTeX spelling.
 *
 * It reads a copy in which look-alike characters are replaced (`plainText`), but spans refer to the text as typed. At
 * each place it tries the longest symbol first, and then a name, a number or a quoted name.
 */
import type { Span } from './formula';
import { MAX_NESTING } from './limits';
import { plainText } from './plain-text';
import { Scanner } from './scanner';
import { KEYWORDS, type Meaning, SYMBOLS } from './spellings';
import type { Token, TokenKind } from './token';

const SPACE = /(?:\s|\$|\\(?:left|right|[bB]igg?[lr]?|q?quad)(?![A-Za-z])|\\[,;:! ()[\]\\])+/y;
const COMMENT = /(?:\/\/|%)[^\n\r]*/y;
const NAME = /[\p{L}_](?:_\{[\p{L}\p{N}]+\}|\\_|[\p{L}\p{M}\p{N}_])*'*/uy;
const STYLED_NAME = /\\(?:math(?:it|rm|sf|bf|tt|cal)|text(?:it|rm|sf|bf|tt)?|operatorname)\{([\p{L}\p{N}_\\]+)\}/uy;
const NUMBER = /\d+/y;
const QUOTED = /"(?:[^"\\\n\r]|\\.)*(")?/y;
const COMMAND = /\\[A-Za-z]+/y;
const SUBSCRIPT = /_(?:\{\s*([\p{L}\p{N}_]+)\s*\}|([\p{L}\p{N}]+))|(\d+)/uy;
/** The underscore of `@_i` and `@_{i}`. */
const NOMINAL_SUBSCRIPT = /_(?=[\p{L}{])/uy;
/** A name that is in its normal spelling already. */
const PLAIN_NAME = /[A-Za-z][A-Za-z\d]*(?![\p{L}\p{M}\p{N}_']|\\_)/uy;
/** The spellings, other than LaTeX commands, that start with each UTF-16 unit, longest first. */
const SPELLINGS_FROM = new Map<string, string[]>();
for (const spelling of [...SYMBOLS.keys()].sort((a, b) => b.length - a.length))
  if (!/^\\[A-Za-z]/.test(spelling))
    SPELLINGS_FROM.set(spelling[0], [...(SPELLINGS_FROM.get(spelling[0]) ?? []), spelling]);
/** Most tokens of a large formula are one of these. They start no longer symbol, no space and no comment. */
const BRACKETS = new Map([...'()[]'].map((bracket) => [bracket, SYMBOLS.get(bracket)]));
const OPENERS = new Set<TokenKind>(['(', 'not', 'box', 'diamond']);
/**
 * This many openers in a row break the limit on nesting whatever follows. Lexing stops there, so the refusal is quick.
 */
const MOST_OPENERS = 2 * MAX_NESTING + 4;

/** `p_1`, `p_{1}` and `p₁` are all `p1`. An underscore between digits stays, or `x1_2` would be `x12`. */
export const normalName = (word: string): string =>
  word
    .normalize('NFC')
    .replace(/[{}\\]/g, '')
    .replace(/(?<=\p{L})_(?=\d+'*$)/u, '');

class Lexer extends Scanner {
  readonly tokens: Token[] = [];
  readonly comments: Span[] = [];
  private openers = 0;
  /**
   * Quotes before this offset are known to be unclosed. Otherwise each quote of a long line would scan the rest of it.
   */
  private unclosedUntil = 0;
  private opensLine: Token['opensLine'] = 'margin';

  constructor(
    private readonly source: string,
    private readonly comment: RegExp,
  ) {
    const { text, original } = plainText(source);
    super(text, original);
    while (this.hasMore && this.openers < MOST_OPENERS) this.scan();
    const end = this.tokens.at(-1)?.to ?? 0;
    this.tokens.push({ kind: 'end', text: '', from: end, to: end, opensLine: false });
  }

  private scan(): void {
    const start = this.offset;
    const from = this.original(start);
    const bracket = BRACKETS.get(this.text[start]);
    if (bracket) {
      this.offset++;
      this.add(bracket, from);
    } else if (this.text[start] === ' ') {
      this.offset++;
    } else if (this.skip(SPACE)) {
      const space = this.text.slice(start, this.offset);
      if (/[\n\r]/.test(space)) this.opensLine = /[\n\r]$/.test(space) ? 'margin' : 'indented';
    } else if (this.skip(this.comment)) {
      this.comments.push({ from, to: this.original(this.offset) });
    } else {
      this.add(this.symbol() ?? this.word(from) ?? this.stranger(), from);
    }
  }

  private add(meaning: Meaning, from: number): void {
    const kind = meaning[0];
    // One character may stand for several tokens, as … does for three dots. Each of them spans it.
    const to = Math.max(this.original(this.offset), from + ((this.source.codePointAt(from) ?? 0) > 0xffff ? 2 : 1));
    this.tokens.push({ kind, text: meaning[1], from, to, opensLine: this.opensLine });
    this.opensLine = false;
    this.openers = OPENERS.has(kind) ? this.openers + 1 : 0;
  }

  private symbol(): Meaning | undefined {
    const spelling = this.longestSpelling();
    const meaning = spelling === undefined ? undefined : SYMBOLS.get(spelling);
    if (!spelling || !meaning) return undefined;
    this.offset += spelling.length;
    if (meaning[0] === '@') this.skip(NOMINAL_SUBSCRIPT);
    if (meaning[0] !== 'box' && meaning[0] !== 'diamond') return meaning;
    const subscript = this.take(SUBSCRIPT);
    return subscript ? [meaning[0], normalName(subscript[1] ?? subscript[2] ?? subscript[3])] : meaning;
  }

  private longestSpelling(): string | undefined {
    const { text, offset, tokens } = this;
    const first = text[offset];
    const command = first === '\\' && this.peek(COMMAND);
    if (command) return command[0];
    const spelling = SPELLINGS_FROM.get(first)?.find((candidate) => text.startsWith(candidate, offset));
    // In <a;-> the arrow is "any relation" and the closing bracket.
    const previous = spelling === '->' && tokens.at(-1)?.kind;
    return previous === ';' || previous === '+' ? '-' : spelling;
  }

  private word(from: number): Meaning | undefined {
    const start = this.offset;
    const plain = this.skip(PLAIN_NAME) ? this.text.slice(start, this.offset) : undefined;
    const word = plain ?? this.take(NAME)?.[0] ?? this.take(STYLED_NAME)?.[1];
    if (word) return [KEYWORDS.get(word) ?? 'name', plain ?? normalName(word)];
    const digits = this.take(NUMBER)?.[0];
    if (digits) return ['number', digits];
    const quoted = this.offset < this.unclosedUntil ? null : this.take(QUOTED);
    if (!quoted) return undefined;
    if (!quoted[1]) {
      [this.unclosedUntil, this.offset] = [this.offset, quoted.index];
      return undefined;
    }
    // Quoted text is kept as typed, look-alikes included.
    const typed = this.source.slice(from + 1, this.original(this.offset - 1));
    return ['quoted', typed.replace(/\\(["\\“”„])/g, '$1').normalize('NFC')];
  }

  private stranger(): Meaning {
    return ['unknown', (this.take(COMMAND) ?? this.take(/./suy))?.[0] ?? ''];
  }
}

/** Never fails: what it cannot read becomes an `unknown` token, so that broken text can still be highlighted. */
export function lex(source: string, comment = COMMENT): { tokens: Token[]; comments: Span[] } {
  return new Lexer(source, comment);
}
