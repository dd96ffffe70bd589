import type { Span } from './formula';
import { lex } from './lexer';
import { BINDER_WORDS, DIRECTIVES, KEYWORDS, PREFIX_WORDS } from './spellings';
import {
  endsExtendedOperand,
  endsOperand,
  startsExtendedOperand,
  startsOperand,
  type Token,
  type TokenKind,
} from './token';

/** How the notations of other tools read words. */
export interface Vocabulary {
  /** Words that are operators where an operand follows. */
  prefixes: ReadonlyMap<string, [kind: TokenKind, text: string]>;
  /** Words that are operators between two operands. */
  infixes: ReadonlyMap<string, [kind: TokenKind, text: string]>;
  /** Is `AGp` one name? */
  keepsNamesWhole: boolean;
}

const TEMPORAL_RUN = /^[AEXFG]+/;
const INFIX_LETTER = /^[URWMv]$/;
const ATTACHED_BINDER = /^(μ|ν|mu|nu)(.+)$/;
/** Where names may have dots, `mutex.owner` and `num.x` are names. */
const ATTACHED_BINDER_AMONG_DOTS = /^(μ|ν|[mn]u(?=\p{Lu}|[x-z]\d*$))(.+)$/u;

/** The operators at the front of a word such as AGp; empty if the word is one name. */
export const gluedOperators = (word: string, declared: ReadonlySet<string>): string => {
  const run = TEMPORAL_RUN.exec(word)?.[0] ?? '';
  if (!run || declared.has(word)) return '';
  const rest = word.slice(run.length);
  if (/^\p{Ll}\d*'*$/u.test(rest) || rest === 'true' || rest === 'false') return run;
  if (run.length >= 2 && /^\p{Ll}/u.test(rest)) return run;
  // AXZ under mu Z. The variable may itself begin with one of the operators' letters.
  for (let length = Math.min(run.length, 8); length >= 2; length--) {
    if (declared.has(word.slice(length))) return run.slice(0, length);
  }
  return '';
};

const isName = (token: Token | undefined) => token?.kind === 'name' || token?.kind === 'quoted';

/** Finds directives and binders, which are known by what follows them, and collects the names that they declare. */
function readDeclarations(raw: Token[], declared: Set<string>, attachedBinder: RegExp): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < raw.length; index++) {
    const token = raw[index];
    const next = raw[index + 1];
    tokens.push(token);
    if (token.kind === 'name') {
      const afterNext = raw[index + 2];
      const word = token.text.toLowerCase();
      const binder = BINDER_WORDS.get(token.text);
      const attached = next.kind === '.' && attachedBinder.exec(token.text);
      if (next.kind === ':' && DIRECTIVES.includes(word)) {
        Object.assign(token, { kind: 'directive', text: word, to: next.to });
        index++;
      } else if (word === 'let' && (afterNext?.kind === '=' || (isName(next) && !INFIX_LETTER.test(next.text)))) {
        Object.assign(token, { kind: 'directive', text: word });
      } else if (binder && isName(next) && (afterNext.kind === '.' || !INFIX_LETTER.test(next.text))) {
        token.kind = binder;
      } else if (attached) {
        const split = token.from + attached[1].length;
        tokens.push({ kind: 'name', text: attached[2], from: split, to: token.to, opensLine: false });
        Object.assign(token, { kind: BINDER_WORDS.get(attached[1]), to: split });
        declared.add(attached[2]);
        continue;
      }
    }
    const declares = token.kind === 'mu' || token.kind === 'nu' || (token.kind === 'directive' && token.text === 'let');
    if (declares && isName(next)) declared.add(next.text);
  }
  return tokens;
}

/** Marks the tokens of `assume:` and `let`, which a bare question may follow without any separator. */
function inPreamble(tokens: Token[]): Uint8Array {
  const inside = new Uint8Array(tokens.length);
  let end = tokens.length;
  for (let index = end - 1; index >= 0; index--) {
    const { kind, text } = tokens[index];
    if (kind !== 'directive') continue;
    if (text === 'assume' || text === 'let') inside.fill(1, index, end);
    end = index;
  }
  return inside;
}

/** A letter is an operator only where its operands are there. That depends on what follows, so read backwards. */
function readLetters(tokens: Token[], declared: ReadonlySet<string>, vocabulary?: Vocabulary): void {
  const preamble = inPreamble(tokens);
  const opens = vocabulary ? startsExtendedOperand : startsOperand;
  const isGlued = (word: string) => !vocabulary?.keepsNamesWhole && gluedOperators(word, declared) !== '';
  for (let index = tokens.length - 2; index >= 0; index--) {
    const token = tokens[index];
    if (token.kind !== 'name') continue;
    const previous = tokens[index - 1];
    const next = tokens[index + 1];
    if (['mu', 'nu', '@'].includes(previous?.kind)) continue;
    const { text } = token;
    const prefix = PREFIX_WORDS.get(text);
    const word =
      vocabulary && (vocabulary.prefixes.get(text) ?? (endsExtendedOperand(previous) && vocabulary.infixes.get(text)));
    if (word) {
      const lineEnds = preamble[index] && next.opensLine === 'margin';
      if (opens(next) && !lineEnds && !declared.has(text)) [token.kind, token.text] = word;
    } else if (INFIX_LETTER.test(text)) {
      const lineEnds = preamble[index] && next.opensLine === 'margin' && !endsOperand(previous);
      if ((opens(next) || isAnyDiamond(tokens, index)) && !lineEnds) token.kind = text === 'v' ? 'or' : 'until';
    } else if (prefix) {
      if (opens(next) && !declared.has(text)) Object.assign(token, { kind: prefix, text: '' });
    } else if (/^[AEXFG]+$/.test(text)) {
      const isRun = text.length > 1 || (/^[AE]$/.test(previous?.text) && previous.kind === 'name');
      const operandFollows = opens(next) || (next.kind === '<->' && isRun && !declared.has(text));
      const lineEnds = preamble[index] && next.opensLine === 'margin' && !isRun;
      if (operandFollows && !lineEnds && (text.length === 1 || !declared.has(text))) token.kind = 'temporal';
      else if (isGlued(text)) token.kind = 'glued';
    } else if (isGlued(text)) {
      token.kind = 'glued';
    }
  }
}

/** In `p U <->q` the arrow opens an operand; in `F v <-> q` it follows one. */
const isAnyDiamond = (tokens: Token[], index: number): boolean =>
  tokens[index + 1].kind === '<->' && endsOperand(tokens[index - 1]) && !/^[AEXFGURWMv]+$/.test(tokens[index - 1].text);

/** The names after `@`, and those listed after `nominals:`. */
function nominalsIn(tokens: Token[]): Set<string> {
  const nominals = new Set<string>();
  tokens.forEach(({ kind, text }, index) => {
    const lists = kind === 'directive' && text === 'nominals';
    if (kind !== '@' && !lists) return;
    for (let at = index + (tokens[index + 1].kind === '{' ? 2 : 1); isName(tokens[at]); at += 2) {
      nominals.add(tokens[at].text);
      if (!lists || tokens[at + 1].kind !== ',') break;
    }
  });
  return nominals;
}

export interface Reading {
  nominals: Set<string>;
  tokens: Token[];
  comments: Span[];
  /** Names of variables, abbreviations and nominals, anywhere in the text. */
  declared: ReadonlySet<string>;
}

/** Tokens, with every word settled as an operator or a name. */
export const readTokens = (source: string): Reading => settleWords(lex(source));

export function settleWords({ tokens: raw, comments }: ReturnType<typeof lex>, vocabulary?: Vocabulary): Reading {
  const declared = new Set<string>();
  const tokens = readDeclarations(raw, declared, vocabulary ? ATTACHED_BINDER_AMONG_DOTS : ATTACHED_BINDER);
  const nominals = nominalsIn(tokens);
  for (const name of nominals) declared.add(name);
  readLetters(tokens, declared, vocabulary);
  return { tokens, comments, declared, nominals };
}

/** Can this name be written bare, and be read back as itself wherever it stands? */
export function isPlainName(name: string): boolean {
  if (/^[a-zA-Z]\d*$/.test(name)) return true;
  const reserved = KEYWORDS.has(name) || PREFIX_WORDS.has(name) || BINDER_WORDS.has(name);
  if (reserved || name.toLowerCase() === 'let' || /^[AEXFG]{2}/.test(name)) return false;
  const [token, end] = readTokens(name).tokens;
  return token.kind === 'name' && token.text === name && end.kind === 'end';
}
