import { mistake, Refusal } from './diagnostic';
import type { Span } from './formula';
import { MAX_NESTING } from './limits';
import { startsOperand, type Token, type TokenKind } from './token';

/** For each opening bracket, the index of the token that closes it. */
function closersIn(tokens: Token[]): Map<Token, number> {
  const closers = new Map<Token, number>();
  const open: Token[] = [];
  tokens.forEach((token, index) => {
    if (token.kind === '(' || token.kind === '[') open.push(token);
    const opener = token.kind === ')' || token.kind === ']' ? open.pop() : undefined;
    if (opener) closers.set(opener, index);
  });
  return closers;
}

/** A position in the tokens, and the complaints about what stands there. */
export class Cursor {
  index = 0;
  private depth = 0;
  /** Made on demand, since only a path quantifier looks past a bracket. */
  private closers?: Map<Token, number>;

  constructor(
    private readonly source: string,
    readonly tokens: Token[],
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    return token;
  }

  at(...kinds: TokenKind[]): boolean {
    return kinds.includes(this.peek().kind);
  }

  accept(...kinds: TokenKind[]): Token | undefined {
    return this.at(...kinds) ? this.next() : undefined;
  }

  /** The token after the bracket that closes `opener`. */
  afterCloser(opener: Token): Token | undefined {
    this.closers ??= closersIn(this.tokens);
    const index = this.closers.get(opener);
    return index === undefined ? undefined : this.tokens[index + 1];
  }

  /** From `start` to the end of the last token read. */
  since(start: Span): Span {
    return { from: start.from, to: this.tokens[this.index - 1].to };
  }

  typed(span: Span): string {
    return this.source.slice(span.from, span.to);
  }

  quote(span: Span): string {
    const typed = this.typed(span);
    return `“${typed.length > 30 ? `${typed.slice(0, 30)}…` : typed}”`;
  }

  enter(): void {
    if (++this.depth <= MAX_NESTING) return;
    const cause = `The formula is nested more than ${MAX_NESTING.toLocaleString('en')} deep, which is the limit.`;
    const { diagnostic } = mistake(this.peek(), cause, 'Name its inner parts with “let”.');
    throw new Refusal({ ...diagnostic, isLimit: true });
  }

  leave(levels = 1): void {
    this.depth -= levels;
  }

  close(opener: Token, closer: ')' | ']' | '>' | '}'): void {
    if (this.peek().kind === closer) {
      this.index++;
      return;
    }
    if (this.at('end', 'directive', 'entails')) {
      throw mistake(opener, `This ${this.quote(opener)} is never closed.`, `Add “${closer}” where it should end.`);
    }
    if (this.at(')', ']', '}', '>')) {
      const cause = `${this.quote(this.peek())} does not match the open ${this.quote(opener)}.`;
      throw mistake(this.peek(), cause, `Close it with “${closer}”.`);
    }
    throw this.strayToken();
  }

  /** What to say where a formula should start and none does. */
  missingOperand(): Refusal {
    const [previous, token] = [this.tokens[this.index - 1], this.peek()];
    if (token.kind === 'unknown') return this.unknownToken();
    if (token.kind === 'number') {
      const suggestion = `Write “true” or “false” for a constant, or start the name with a letter, as in “p${token.text}”.`;
      return mistake(token, `${this.quote(token)} is a number, not a formula.`, suggestion);
    }
    if (previous && this.at('end', 'directive', ')', ']', ',', 'entails')) {
      return mistake(previous, `A formula is missing after ${this.quote(previous)}.`, 'Add one, such as “p”.');
    }
    return mistake(token, `A formula is missing before ${this.quote(token)}.`, 'Add one, or delete this symbol.');
  }

  /** What to say where a formula is complete and something else follows. */
  strayToken(): Refusal {
    const [previous, token] = [this.tokens[this.index - 1], this.peek()];
    const quoted = this.quote(token);
    if (token.kind === 'unknown') return this.unknownToken();
    if (this.at(')', ']', '}', '>')) {
      return mistake(token, `This ${quoted} closes nothing.`, 'Delete it, or add the opening bracket.');
    }
    if (token.kind === ':') {
      const suggestion = 'A line may start with logic:, assume:, sat:, valid: or let.';
      return mistake(previous, `${this.quote(previous)} is no directive.`, suggestion);
    }
    if (token.kind === '=')
      return mistake(
        token,
        '“=” compares a variable with a value, and one of its sides is neither.',
        'Between formulas, write “<->”.',
      );
    if (token.kind === ',') return mistake(token, 'A comma cannot stand here.', 'Write “&” for a conjunction.');
    if (token.kind === 'name' && /^[URWMv]$/.test(token.text)) {
      return mistake(token, `A formula is missing after ${quoted}.`, 'Add one, such as “p”.');
    }
    if (startsOperand(token)) {
      const suggestion = 'Join the two formulas with &, |, -> or <->. A name with spaces goes in double quotes.';
      return mistake(token, `An operator is missing between ${this.quote(previous)} and ${quoted}.`, suggestion);
    }
    return mistake(token, `${quoted} cannot stand here.`, 'Delete it, or join formulas with &, |, -> or <->.');
  }

  private unknownToken(): Refusal {
    const token = this.peek();
    if (token.text === '"') return mistake(token, 'This quote is never closed.', 'Add a " before the line ends.');
    if (token.text.length > 2) {
      return mistake(
        token,
        `The command ${this.quote(token)} is unknown.`,
        'Write the operator as ~, &, |, ->, [] or <>.',
      );
    }
    const code = (this.typed(token).codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    if (/\p{Private_Use}/u.test(token.text)) {
      const cause = `The character U+${code} comes from a font such as Symbol or Wingdings, and means nothing without it.`;
      return mistake(token, cause, 'Type the operator again, as ~, &, |, ->, [] or <>.');
    }
    const cause = `The character ${this.quote(token)} (U+${code}) has no meaning here.`;
    return mistake(token, cause, 'Delete it, or put the name that holds it in double quotes.');
  }
}
