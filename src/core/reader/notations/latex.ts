/** What LaTeX source puts around operators: fonts, spacing classes, powers, and a logic under the turnstile. */
import { GROUP_LETTERS, MAX_NESTING, mistake, type Token } from '../../syntax';
import { impliedDirective, touches } from './notation';

const WRAPPER =
  /^\\(?:math(?:it|rm|sf|bf|tt|cal|bb|scr|frak|bin|rel|op|ord)|text(?:it|rm|sf|bf|tt|sc)?|operatorname|mbox|ensuremath|boldsymbol|bm)$/;
const FONT_SWITCH = /^\\(?:cal|bf|sf|rm|it|tt)$/;
const HAT = /^\\(?:wide)?hat$/;
const SYNONYMS = new Map<string, Pick<Token, 'kind' | 'text'>>([
  ...['⊩', '\\Vdash'].map((sign) => [sign, { kind: 'entails', text: '⊨' }] as const),
  ...['⊕', '⊻', '\\oplus', '\\veebar'].map((sign) => [sign, { kind: 'xor', text: 'xor' }] as const),
  ...['⩽', '\\leqslant'].map((sign) => [sign, { kind: 'comparison', text: '≤' }] as const),
  ...['⩾', '\\geqslant'].map((sign) => [sign, { kind: 'comparison', text: '≥' }] as const),
]);

const isCommand = (token: Token | undefined, command: RegExp) => token?.kind === 'unknown' && command.test(token.text);

/** Drops `\mathbin{`, `{\cal`, and the braces that close them. */
function withoutWrappers(raw: Token[]): Token[] {
  const tokens: Token[] = [];
  const isDropped: boolean[] = [];
  let opensLine: Token['opensLine'] = false;
  raw.forEach((token, index) => {
    const opens = token.kind === '{' && (isCommand(raw[index - 1], WRAPPER) || isCommand(raw[index + 1], FONT_SWITCH));
    if (token.kind === '{') isDropped.push(opens);
    const drops =
      opens || (token.kind === '}' && isDropped.pop()) || isCommand(token, WRAPPER) || isCommand(token, FONT_SWITCH);
    opensLine ||= token.opensLine;
    if (drops) return;
    const synonym = token.kind === 'unknown' ? SYNONYMS.get(token.text) : undefined;
    tokens.push(synonym || opensLine !== token.opensLine ? { ...token, ...synonym, opensLine } : token);
    opensLine = false;
  });
  return tokens;
}

/** Braces with one of these inside hold a constraint, not a formula. */
const CONSTRAINT_KINDS = ['number', '#', '=', 'comparison', '{'];
const LONGEST_GROUP = 200;

/** The braces of `\Box{p}` are brackets, and those of `F_{\le 3}` and `G^{[0,2]}` only lower or raise the bound. */
function withoutGroups(raw: Token[], text: string): Token[] {
  const tokens: (Token | undefined)[] = [...raw];
  raw.forEach((token, index) => {
    if (token.kind !== '{' || !touches(raw[index - 1], token)) return;
    const inside = raw.slice(index + 1, index + LONGEST_GROUP);
    const length = inside.findIndex(({ kind }) => kind === '}');
    const [mark, closer] = [raw[index - 1], index + 1 + length];
    if (length < 0) return;
    const isScript = mark.kind === '^' || (mark.kind === 'name' && /^([AE]?[FG])?_$/.test(mark.text));
    if (
      isScript &&
      ['comparison', '['].includes(inside[0].kind) &&
      inside[1].kind === 'number' &&
      length <= 6 &&
      touches(token, inside[0]) &&
      (mark.kind !== '^' || touches(raw[index - 2], mark))
    ) {
      tokens[index - 1] = mark.text.length > 1 ? { ...mark, text: mark.text.slice(0, -1), to: mark.to - 1 } : undefined;
      [tokens[index], tokens[closer]] = [undefined, undefined];
    } else if (
      text[mark.from] === '\\' &&
      ['not', 'box', 'diamond'].includes(mark.kind) &&
      !inside.slice(0, length).some(({ kind }) => CONSTRAINT_KINDS.includes(kind))
    ) {
      [tokens[index], tokens[closer]] = [
        { ...token, kind: '(' },
        { ...raw[closer], kind: ')' },
      ];
    }
  });
  return tokens.filter((token) => token !== undefined);
}

/** How many of the last tokens make up an operator that can be repeated: `□`, `[]`, `<a>` or `X`. */
function repeatableLength(tokens: Token[]): number {
  const [third, second, last] = [tokens.at(-3), tokens.at(-2), tokens.at(-1)];
  if (
    last?.kind === 'box' ||
    last?.kind === 'diamond' ||
    (last?.kind !== 'quoted' && /^[AE]?[XFG]$/.test(last?.text ?? ''))
  )
    return 1;
  const opener = last?.kind === ']' ? '[' : last?.kind === '>' ? '<' : undefined;
  return !opener ? 0 : second?.kind === opener ? 2 : third?.kind === opener && second?.kind === 'name' ? 3 : 0;
}

/** The exponent that starts here, and how many tokens it takes: `^2`, `^{2}` or `²`. */
function exponentAt(raw: Token[], index: number, text: string): [exponent: Token, length: number] | undefined {
  const [first, second, third, fourth] = raw.slice(index, index + 4);
  if (first.kind === 'number' && /[⁰¹²³⁴-⁹]/.test(text[first.from])) return [first, 1];
  if (first.kind !== '^' || !touches(first, second)) return undefined;
  if (second.kind === 'number') return [second, 2];
  return second.kind === '{' && third?.kind === 'number' && fourth?.kind === '}' ? [third, 4] : undefined;
}

/** `\Box^2` is `\Box \Box`. */
function withPowers(raw: Token[], text: string): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < raw.length; index++) {
    const power = raw[index].kind === '^' || raw[index].kind === 'number' ? exponentAt(raw, index, text) : undefined;
    const length = power ? repeatableLength(tokens) : 0;
    if (!power || length === 0) {
      tokens.push(raw[index]);
      continue;
    }
    const times = Number(power[0].text);
    if (times < 1 || times > MAX_NESTING || tokens.length + length * times > raw.length + 100 * MAX_NESTING)
      throw mistake(
        power[0],
        `An operator can be repeated from 1 to ${MAX_NESTING.toLocaleString('en')} times.`,
        'Give an exponent in that range.',
      );
    const operator = tokens.slice(-length);
    for (let copy = 1; copy < times; copy++)
      tokens.push(...operator.map((token): Token => ({ ...token, opensLine: false })));
    index += power[1] - 1;
  }
  return tokens;
}

/** The name under a turnstile, from after it: `_K` or `_{S4}`. */
function subscriptAt(raw: Token[], index: number): { name: Token[]; length: number } | undefined {
  const first = raw[index];
  if (first.kind !== 'name' || first.text[0] !== '_' || !touches(raw[index - 1], first)) return undefined;
  if (first.text !== '_') return { name: [{ ...first, text: first.text.slice(1) }], length: 1 };
  if (raw[index + 1].kind === 'name') return { name: [raw[index + 1]], length: 2 };
  const length = raw.slice(index, index + 12).findIndex(({ kind }) => kind === '}') + 1;
  return raw[index + 1].kind === '{' && length > 0
    ? { name: raw.slice(index + 2, index + length - 1), length }
    : undefined;
}

/** `|-` is a turnstile, and a logic's name under one stands for a `logic:` line. */
function withTurnstiles(raw: Token[]): Token[] {
  const tokens: Token[] = [];
  const logicLine: Token[] = [];
  for (let index = 0; index < raw.length; index++) {
    let token = raw[index];
    const isAscii =
      token.kind === 'or' && token.text[0] === '|' && raw[index + 1].kind === '-' && touches(token, raw[index + 1]);
    const after = raw[index + 2];
    if (
      isAscii &&
      (!touches(raw[index + 1], after) || after.text[0] === '_' || index === 0 || raw[index - 1].kind === ':')
    )
      token = { ...token, kind: 'entails', to: raw[++index].to };
    const subscript = token.kind === 'entails' ? subscriptAt(raw, index + 1) : undefined;
    tokens.push(token);
    if (!subscript) continue;
    const name = subscript.name.map(({ text }) => text).join('');
    const isNamed =
      logicLine.length === 0 && raw.some(({ text }, at) => text === 'logic' && raw[at + 2]?.text === name);
    if (!isNamed) logicLine.push(impliedDirective(token, 'logic'), ...subscript.name);
    index += subscript.length;
  }
  return [...tokens.slice(0, -1), ...logicLine, ...tokens.slice(-1)];
}

const HATTED = new Map([
  ['K', 'M'],
  ...(['E', 'C', 'D'] as const).map((letter): [string, string] => [letter, GROUP_LETTERS[letter].diamond]),
]);

/** `\hat{K}_a` is the dual of `K_a`, and so for groups. Beside B, an M would be the dual of that. */
function withHats(raw: Token[]): Token[] {
  if (!raw.some((token) => isCommand(token, HAT)) || raw.some(({ text }) => /^B(_|$)/.test(text))) return raw;
  const tokens: Token[] = [];
  for (let index = 0; index < raw.length; index++) {
    const [opener, letter, closer, subscript] = raw.slice(index + 1, index + 5);
    const isHat = isCommand(raw[index], HAT) && opener.kind === '{' && closer?.kind === '}';
    const dual = isHat && subscript?.text.startsWith('_') ? HATTED.get(letter.text) : undefined;
    tokens.push(dual ? { ...raw[index], kind: 'name', text: dual, to: closer.to } : raw[index]);
    if (dual) index += 3;
  }
  return tokens;
}

export const withoutLatex = (raw: Token[], text: string): Token[] =>
  withTurnstiles(withPowers(withoutGroups(withHats(withoutWrappers(raw)), text), text));
