/**
 * Operators that are written as letters, such as K_a, O and H.
 *
 * A letter is an operator only while its alphabet is in force: because the logic has that alphabet, or because one of
 * its letters stands before an operand. Then its glued forms are split too, so `KKp` is K K p.
 */
import { LOGICS, type Logic } from '../../logics';
import {
  DIRECTIVES,
  endsExtendedOperand,
  type LogicName,
  normalName,
  type Style,
  startsExtendedOperand,
  type Token,
  unbuilt,
  type Vocabulary,
} from '../../syntax';
import { logicSpelled } from '../logic-expressions';
import { type OperandReader, touches } from './notation';

export interface Alphabet {
  /** By this a logic's `dialect.letters` names it, and a message too: “the operators of knowledge”. */
  name: string;
  /** Its prefix operators, as alternatives of a pattern with the longest first: `wX|[XYZ]`. */
  operators: string;
  hasIndexes?: boolean;
  /** Does this operator bring the alphabet into a problem whose logic has none? `logic` is missing if no line names it. */
  isBroughtBy(operator: Token, logic: Logic | undefined, tokens: Token[]): boolean;
  /** The logic that it then brings, if no line names one. */
  logic?: LogicName;
  /** Words that are operators between two operands. */
  infixes?: Vocabulary['infixes'];
  /** Operators with subscripts of their own, which `mark` makes letters before any word is split. */
  special?: { mark(raw: Token[], text: string): Token[]; isApart(letter: Token, next: Token): boolean };
  /** Reads an operand that starts with a token of kind `letter`. */
  operand: OperandReader;
  style?: Pick<Style, 'letters' | 'converseLetters'>;
}

const INDEX = String.raw`_\{([\p{L}\p{N}]+)\}|_(\p{Lu}\p{Ll}*|\p{Ll}+|\d+)|([ₐ-ₜᵢ-ᵥ₀-₉]+|\d+)`;
const SMALL_ATOM = /^(\p{Ll}[\d₀-₉]*'*|true|false)$/u;
const LONGEST_WORD = 200;

/** Words after which an operand starts, though they are still names here. */
const OTHER_OPERATOR = /^([AEXFG]+|[URWVv]|box|dia|xor|always|eventually|next|until|implies)$/;

export function operandFollows(raw: Token[], index: number, infixes?: Alphabet['infixes']): boolean {
  const [next, after = next] = [raw[index + 1], raw[index + 2]];
  if (!startsExtendedOperand(next) || next.kind === 'comparison' || next.opensLine === 'margin') return false;
  if (next.kind === '<') return after.kind !== 'number' || raw[index + 3].kind === '>';
  if (next.kind !== 'name') return true;
  return (
    !((/^([URWVv]|xor|until|implies)$/.test(next.text) || infixes?.has(next.text)) && startsExtendedOperand(after)) &&
    !(after.kind === ':' && DIRECTIVES.includes(next.text))
  );
}

/** The letters that a word consists of, and the atom after them if it has one. Undefined if it is one name. */
function split(
  token: Token,
  text: string,
  { operators, hasIndexes }: Alphabet,
  isBeforeOperand: boolean,
): Token[] | undefined {
  const typed = text.slice(token.from, token.to);
  const word = typed.includes('\\') ? token.text : typed;
  const at = (offset: number, length: number) =>
    word === typed
      ? { from: token.from + offset, to: token.from + offset + length }
      : { from: token.from, to: token.to };
  // Without an operand after it, the last subscript leaves a letter for the atom: K_ap.
  const index = isBeforeOperand
    ? INDEX
    : INDEX.replace(String.raw`\p{Ll}+|`, String.raw`\p{Ll}|`).replace(String.raw`\p{Lu}\p{Ll}*`, String.raw`\p{Lu}`);
  const matches =
    word.length > LONGEST_WORD
      ? []
      : [...word.matchAll(new RegExp(`(${operators})${hasIndexes ? `(?:${index})?` : ''}`, 'guy'))];
  const letters = matches.map(
    ({ 0: whole, 1: letter, 2: braced, 3: plain, 4: lowered, index: offset }): Token => ({
      kind: 'letter',
      text: letter,
      index: (braced ?? plain ?? lowered)?.normalize('NFKC'),
      opensLine: offset === 0 && token.opensLine,
      ...at(offset, whole.length),
    }),
  );
  const last = matches.at(-1);
  if (!last) return undefined;
  const end = last.index + last[0].length;
  const rest = word.slice(end);
  if (rest === '') return isBeforeOperand ? letters : undefined;
  // In “Ka p” the small letter is the agent.
  if (isBeforeOperand && hasIndexes && /^\p{Ll}$/u.test(rest) && last[0] === last[1])
    return letters.with(-1, { ...letters[letters.length - 1], index: rest, to: token.to });
  const isWord = /^\p{Ll}[\p{L}\p{N}_]*$/u.test(rest) && (matches.length > 1 || last[2] !== undefined);
  if (!SMALL_ATOM.test(rest) && !isWord) return undefined;
  const kind = rest === 'true' || rest === 'false' ? rest : 'name';
  return [...letters, { kind, text: normalName(rest.normalize('NFKC')), opensLine: false, ...at(end, rest.length) }];
}

/** `\mathsf{K}_a` and `\mathsf{K}_{a}` are lexed as two or five tokens. */
function withSubscriptsJoined(raw: Token[]): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < raw.length; index++) {
    const [token, last] = [raw[index], tokens.at(-1)];
    const isBraced = token.text === '_' && raw[index + 1]?.kind === '{' && raw[index + 3]?.kind === '}';
    if (
      token.kind !== 'name' ||
      last?.kind !== 'name' ||
      !touches(last, token) ||
      !(isBraced || /^_./.test(token.text))
    ) {
      tokens.push(token);
      continue;
    }
    const subscript = isBraced ? `_{${raw[index + 2].text}}` : token.text;
    if (isBraced) index += 3;
    tokens[tokens.length - 1] = { ...last, text: last.text + subscript, to: raw[index].to };
  }
  return tokens;
}

/** The tokens with the alphabet's letters marked, and those of its operators that stood apart from their operands. */
function marked(
  raw: Token[],
  text: string,
  alphabet: Alphabet,
  keepsNamesWhole: boolean,
): { tokens: Token[]; apart: Token[] } {
  const [tokens, apart]: Token[][] = [[], []];
  const declared = new Set(
    raw.filter((_, index) => /^(let|mu|nu|μ|ν|\\mu|\\nu)$/.test(raw[index - 1]?.text ?? '')).map((token) => token.text),
  );
  let isHeading = false;
  raw.forEach((token, index) => {
    const previous = tokens.at(-1);
    if (token.opensLine || raw[index + 1]?.kind === ':') isHeading = /^(logic|agents|nominals)$/i.test(token.text);
    const follows =
      !token.opensLine &&
      endsExtendedOperand(previous) &&
      previous?.kind !== ']' &&
      tokens.at(-2)?.kind !== '@' &&
      !(previous?.kind === 'name' && (OTHER_OPERATOR.test(previous.text) || alphabet.infixes?.has(previous.text)));
    const mayBeOperator = token.kind === 'name' && !isHeading && !follows && !declared.has(token.text);
    const isBeforeOperand = token.kind === 'name' && operandFollows(raw, index, alphabet.infixes);
    const pieces = mayBeOperator ? split(token, text, alphabet, isBeforeOperand) : undefined;
    const parts = keepsNamesWhole && pieces?.length !== 1 ? undefined : pieces;
    const isBetween = isBeforeOperand && (follows || previous?.kind === ']' || token.opensLine === 'indented');
    if (isBetween && !isHeading && alphabet.infixes?.has(token.text) && !declared.has(token.text)) apart.push(token);
    tokens.push(...(parts ?? [token]));
    if (parts?.at(-1)?.kind === 'letter') apart.push(...parts);
    if (token.kind === 'letter' && alphabet.special?.isApart(token, raw[index + 1])) apart.push(token);
  });
  return { tokens, apart };
}

function namedLogic(raw: Token[]): { isNamed: boolean; logic?: Logic } {
  const start = raw.findIndex(
    ({ kind, text }, index) => /^logic$/i.test(text) && (kind === 'directive' || raw[index + 1].kind === ':'),
  );
  let spelling = '';
  for (
    let index = start + (raw[start]?.kind === 'name' ? 2 : 1);
    start >= 0 && !raw[index].opensLine && raw[index + 1] && raw[index + 1].kind !== ':';
    index++
  )
    spelling += raw[index].text;
  const name = logicSpelled(spelling);
  return { isNamed: start >= 0, logic: name && LOGICS[name] };
}

/** `implied` is the logic that a tool's line stands for. Where several alphabets fit, the first is taken. */
export function withLetters(
  raw: Token[],
  text: string,
  alphabets: Alphabet[],
  implied?: LogicName,
): { tokens: Token[]; alphabet?: Alphabet } {
  const named = namedLogic(raw);
  const logic = named.isNamed ? named.logic : implied && LOGICS[implied];
  if (named.isNamed && !logic) return { tokens: raw };
  const joined = withSubscriptsJoined(raw);
  const fitting = alphabets.flatMap((alphabet) => {
    const { tokens, apart } = marked(
      alphabet.special?.mark(joined, text) ?? joined,
      text,
      alphabet,
      implied !== undefined,
    );
    const isOwn = logic?.dialect?.letters === alphabet.name;
    const cue = apart.find((letter) => alphabet.isBroughtBy(letter, logic, tokens));
    return isOwn || cue ? [{ tokens, alphabet, cue, isOwn }] : [];
  });
  const chosen = fitting.find(({ isOwn }) => isOwn) ?? fitting.at(0);
  const stranger = fitting.find(
    ({ cue, alphabet }) =>
      cue &&
      alphabet !== chosen?.alphabet &&
      !chosen?.tokens.some(({ kind, from }) => kind === 'letter' && from === cue.from),
  );
  if (chosen && stranger?.cue)
    throw unbuilt(
      stranger.cue,
      `the operators of ${stranger.alphabet.name} together with those of ${chosen.alphabet.name}`,
      'Give each a relation of its own, as in [k]p and [b]p. All relations then obey the same axioms.',
    );
  return chosen ?? { tokens: raw };
}

/** Matches at least the names that the alphabet would split. */
export const gluedNamesOf = ({ operators, hasIndexes }: Alphabet): RegExp =>
  new RegExp(`^(?:${operators})(?:${operators}|(?:\\p{Ll}\\d*'*|true|false)$${hasIndexes ? '|[_\\d]' : ''})`, 'u');
