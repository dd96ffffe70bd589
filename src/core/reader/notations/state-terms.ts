/** Looks ahead for the names and expressions of a program: `pump.on`, `busy[2]`, `worker@wait`, `-3`, `x + 1`, `len(q)`. */
import { printName, readTokens, type Token } from '../../syntax';
import { type Context, touches, wordOf } from './notation';

export interface StateTerm {
  /** A `name` may be a variable or a constant. A `path`, such as `pump.on`, is a variable. */
  kind: 'name' | 'path' | 'number' | 'truth' | 'call' | 'expression';
  /** The same however it was spaced. */
  text: string;
  /** How far ahead of the cursor it ends. */
  end: number;
}

/** Beyond this a term is not looked for, so that brackets in brackets are not scanned again and again. */
const LONGEST_TERM = 120;

/** `worker@wait` is one name. Without this, `wait` would be taken for a nominal. */
export function withRemoteLabels(tokens: Token[]): Token[] {
  return tokens.map((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    if (token.kind === 'name' && /^[URWMVv]$/.test(token.text) && isCompared(tokens, index))
      return { ...token, kind: 'quoted' };
    if (token.kind !== '@' || !touches(before, token) || !touches(token, after)) return token;
    const isProcess =
      before.kind === 'name'
        ? !/^([AEXFG]+|[URWMv]|box|dia)$/.test(before.text)
        : before.kind === ']' &&
          tokens[index - 4]?.kind === 'name' &&
          tokens[index - 3].kind === '[' &&
          touches(tokens[index - 4], tokens[index - 3]) &&
          !/^[AEXFG]+$/.test(tokens[index - 4].text);
    return isProcess ? { ...token, kind: '.' } : token;
  });
}

/** In `v < 3` the letter is a variable, though an operand might start at `<`. */
const isCompared = (tokens: Token[], index: number): boolean =>
  ['<', 'comparison'].includes(tokens[index + 1].kind) &&
  tokens[index + 2].kind === 'number' &&
  tokens[index + 3].kind !== '>' &&
  tokens[index + 4]?.kind !== '.';

export class TermScanner {
  constructor(private readonly context: Context) {}

  private token = (at: number): Token => this.context.cursor.peek(at);
  private word = (at: number): string | undefined => wordOf(this.context.cursor, this.token(at));
  private isAttached = (at: number): boolean => touches(this.token(at - 1), this.token(at));

  /** Operands joined by arithmetic. */
  term(at: number): StateTerm | undefined {
    let term = this.operand(at);
    while (term) {
      const { kind, text, opensLine } = this.token(term.end);
      const isOperator =
        ['+', '-', '*', '/'].includes(kind) ||
        (kind === 'name' && text === 'mod') ||
        (kind === 'unknown' && text === '%');
      const right: StateTerm | undefined = isOperator && !opensLine ? this.operand(term.end + 1) : undefined;
      if (!right) break;
      term = {
        kind: 'expression',
        text: `${portably(term)} ${kind === 'name' || kind === 'unknown' ? 'mod' : kind} ${portably(right)}`,
        end: right.end,
      };
    }
    return term;
  }

  operand(at: number): StateTerm | undefined {
    const { kind, text } = this.token(at);
    if (at > LONGEST_TERM) return undefined;
    if (kind === 'true' || kind === 'false')
      return { kind: 'truth', text: /^[A-Za-z]+$/.test(text) ? text : kind, end: at + 1 };
    if (kind === 'number') {
      const isDecimal =
        this.token(at + 1).kind === '.' && this.token(at + 2).kind === 'number' && this.isAttached(at + 2);
      return isDecimal
        ? { kind, text: `${text}.${this.token(at + 2).text}`, end: at + 3 }
        : { kind, text, end: at + 1 };
    }
    if (kind === '-') {
      const negated = this.token(at + 1).kind === 'number' ? this.operand(at + 1) : undefined;
      return negated && { ...negated, text: `-${negated.text}` };
    }
    if (kind !== '(') return this.variable(at);
    const inner = this.term(at + 1);
    if (!inner || this.token(inner.end).kind !== ')') return undefined;
    return { ...inner, text: inner.kind === 'expression' ? `(${inner.text})` : inner.text, end: inner.end + 1 };
  }

  private variable(at: number): StateTerm | undefined {
    const { kind, text: quoted } = this.token(at);
    const head = this.word(at);
    if (head === undefined)
      return kind === 'quoted' ? { kind: 'name', text: printName(quoted), end: at + 1 } : undefined;
    // The letters of an operator, as in G[a]p or F(p), take no index and no arguments.
    if (kind !== 'name' && kind !== 'glued') return { kind: 'name', text: head, end: at + 1 };
    let term: StateTerm = { kind: 'name', text: head, end: at + 1 };
    for (let more = this.extended(term); more; more = this.extended(term)) term = more;
    return term;
  }

  /** The term with one more part attached. */
  private extended({ kind, text, end }: StateTerm): StateTerm | undefined {
    if (!this.isAttached(end) || kind === 'call' || end > LONGEST_TERM) return undefined;
    const joiner = this.token(end);
    if (joiner.kind === '[') {
      const index = this.term(end + 1);
      return index && this.token(index.end).kind === ']'
        ? { kind: 'path', text: `${text}[${index.text}]`, end: index.end + 1 }
        : undefined;
    }
    if (joiner.kind === '(') return this.call(text, end);
    if (joiner.kind === '?' && this.context.tool && this.token(end + 1).kind === '[')
      return this.call(`${text}?`, end + 1, ']');
    const isToolJoiner = this.context.tool?.joiners.includes(joiner.kind);
    const part = this.isAttached(end + 1)
      ? (this.word(end + 1) ??
        (isToolJoiner && this.token(end + 1).kind === 'number' ? this.token(end + 1).text : undefined))
      : undefined;
    if (part === undefined) return undefined;
    // Elsewhere a hyphen joins only words, since `p-q` is more likely a slip for `p->q`.
    const isHyphen = joiner.kind === '-' && !this.context.tool && /\p{L}{2}$/u.test(text) && /^\p{L}{2}/u.test(part);
    if (joiner.kind !== '.' && !isToolJoiner && !isHyphen) return undefined;
    return {
      kind: joiner.kind === '.' || joiner.kind === ':' ? 'path' : kind,
      text: text + joiner.text + part,
      end: end + 2,
    };
  }

  /** `len(q)`, or Spin's look into a channel, `q?[ack]`. */
  private call(name: string, opener: number, closer = ')'): StateTerm | undefined {
    const parts: string[] = [];
    for (let part = this.term(opener + 1); part; part = this.term(part.end + 1)) {
      parts.push(portably(part));
      const { kind } = this.token(part.end);
      if (kind === closer)
        return { kind: 'call', text: name + this.token(opener).text + parts.join(', ') + closer, end: part.end + 1 };
      if (kind !== ',') break;
    }
    return undefined;
  }
}

const PORTABLE = /^(?:(?<=\p{L}{2})-(?=\p{L}{2})|[\p{L}\p{N}_']|[.@](?=[\p{L}_])|\[[\p{L}\p{N}_]+\])+$/u;

/** Is the name read as itself outside the tool's line too, so that it can be printed without quotes? */
export function isPortable(name: string): boolean {
  const [head] = readTokens(/^[\p{L}\p{N}_']*/u.exec(name)?.[0] ?? '').tokens;
  return (
    name.length < LONGEST_TERM && PORTABLE.test(name) && head.kind === 'name' && !/^([AEXFG]+|[URWMVv])\W/.test(name)
  );
}

/** A term as it is written in the name of a comparison. */
export const portably = ({ kind, text }: StateTerm): string =>
  (kind === 'name' || kind === 'path') && text[0] !== '"' && !isPortable(text) ? printName(text) : text;
