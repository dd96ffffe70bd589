/** Recognises a text in description logic, and prepares its tokens: the symbols, and which lines are the ontology. */

import {
  DIRECTIVES,
  endsExtendedOperand,
  mistake,
  startsExtendedOperand,
  startsOperand,
  type Token,
  type TokenKind,
} from '../../syntax';
import { isRaisedMinus } from './converse';
import { impliedDirective, touches } from './notation';

const spell = (spellings: string, kind: TokenKind, text: string) =>
  spellings.split(' ').map((spelling) => [spelling, { kind, text }] as const);

const SYMBOLS = new Map([
  ...spell('⊓ \\sqcap', 'and', '⊓'),
  ...spell('⊔ \\sqcup', 'or', '⊔'),
  ...spell('⊑ \\sqsubseteq', 'axiom', '⊑'),
  ...spell('≐ \\doteq', 'axiom', '≡'),
]);
const MANCHESTER_INFIXES = new Map([
  ...spell('SubClassOf', 'axiom', '⊑'),
  ...spell('EquivalentTo', 'axiom', '≡'),
  ...spell('that', 'and', '⊓'),
]);
export const RESTRICTION_WORDS = /^(some|only|value|min|max|exactly)$/;

/** Words that are more likely meant as a directive than as an individual. */
const HEADINGS =
  /^(tbox|abox|kb|ontology|axioms?|assumptions?|assumes|goal|query|question|claim|prove|check|formula|concept|class|satisfiable|unsat|invalid)$/i;

const lettersOf = (word: string) => [...word.toLowerCase()].sort().join('');

export const resemblesDirective = (word: string): boolean =>
  HEADINGS.test(word) ||
  DIRECTIVES.some(
    (directive) =>
      lettersOf(directive) === lettersOf(word) || (word.length > 3 && directive.startsWith(word.toLowerCase())),
  );

const isName = (token?: Token) => token?.kind === 'name' || token?.kind === 'quoted';

/** How a text shows that it is in description logic. `∃r.C` alone could also be a quantifier. */
export type Cue = 'quantifier' | 'symbols' | 'Manchester';

/** The ⁻ of `r⁻`, or the start of `r^-`. */
const marksInverse = (role: Token, after: Token): boolean =>
  touches(role, after) && (after.kind === '^' || after.kind === '-' || isRaisedMinus(after));

const OPERATOR_WORD = /^([AEXFG]+|[URWMVv]|let|always|eventually|next|until|implies|xor)$/;

/** Each sign takes the four tokens from a place on, and the two before it. */
type Sign = (previous: Token | undefined, tokens: Token[], beforePrevious?: Token) => boolean;

/** `∃r.`, and also `∃has-child` and `∃r⁻`. The letters A and E are lexed as names, so these are the symbols. */
const isQuantifiedRole: Sign = (_, [quantifier, role, after]) =>
  quantifier.kind === 'temporal' &&
  /^[AE]$/.test(quantifier.text) &&
  isName(role) &&
  !/^[μν]/.test(role.text) &&
  (after.kind === '.' || (marksInverse(role, after) && !OPERATOR_WORD.test(role.text)));

const isNumberRestriction: Sign = (previous, [sign, bound, role, after]) =>
  (sign.kind === 'comparison' || (sign.kind === '=' && after.kind === '.')) &&
  (sign.opensLine !== false || !(endsExtendedOperand(previous) || previous?.kind === '{')) &&
  bound.kind === 'number' &&
  isName(role);

/** `a : C`. Where a directive might stand, the colon needs its space: `vaild: p` is a slip and no assertion. */
const isAssertion: Sign = (previous, [name, colon, after], beforePrevious) => {
  if (!isName(name) || colon.kind !== ':' || after.kind === '=' || resemblesDirective(name.text)) return false;
  if (name.opensLine || previous?.kind === '(') return !touches(name, colon);
  return previous?.kind === ':' && /^(assume|sat|valid)$/i.test(beforePrevious?.text ?? '');
};

const isSymbol: Sign = (previous, [{ kind, text }]) =>
  kind === 'unknown' ? SYMBOLS.has(text) : previous?.kind === ':' && /^ALC[QI]?$/i.test(text);

/** `G only U p` is no restriction, so after an operator's letter a name must follow the word. */
const isManchester: Sign = (previous, [first, word, after]) => {
  if (!isName(first)) return false;
  if (/^(SubClassOf|EquivalentTo)$/.test(first.text)) return endsExtendedOperand(previous);
  if (word.kind !== 'name' || word.opensLine || !RESTRICTION_WORDS.test(word.text)) return false;
  if (/^(min|max|exactly)$/.test(word.text)) return after.kind === 'number';
  return OPERATOR_WORD.test(first.text)
    ? after.kind === 'name' && !OPERATOR_WORD.test(after.text)
    : startsOperand(after);
};

/** `inverse(r) some C`. */
const isInverseInBrackets: Sign = (_, [word, opener, role, closer]) =>
  word.kind === 'name' && word.text === 'inverse' && opener.kind === '(' && isName(role) && closer.kind === ')';

const SIGNS: [Cue, Sign[]][] = [
  ['Manchester', [isManchester, isInverseInBrackets]],
  ['symbols', [isSymbol, isNumberRestriction, isAssertion]],
  ['quantifier', [isQuantifiedRole]],
];

export function descriptionCueIn(tokens: Token[]): Cue | undefined {
  const last = tokens[tokens.length - 1];
  const shows = (signs: Sign[]) =>
    tokens.some((token, index) => {
      const ahead = [token, tokens[index + 1] ?? last, tokens[index + 2] ?? last, tokens[index + 3] ?? last];
      return signs.some((sign) => sign(tokens[index - 1], ahead, tokens[index - 2]));
    });
  return SIGNS.find(([, signs]) => shows(signs))?.[0];
}

function withSymbols(raw: Token[]): Token[] {
  return raw.flatMap((token, index): Token | Token[] => {
    const previous: Token | undefined = raw[index - 1];
    if (token.kind === ':' && previous?.kind === 'name' && MANCHESTER_INFIXES.has(previous.text)) return [];
    if (token.kind === 'iff' && /^(≡|\\equiv)$/.test(token.text)) return { ...token, kind: 'axiom', text: '≡' };
    const isInfix = token.kind === 'name' && (endsExtendedOperand(previous) || previous?.kind === '}');
    const meaning =
      token.kind === 'unknown' ? SYMBOLS.get(token.text) : isInfix ? MANCHESTER_INFIXES.get(token.text) : undefined;
    return meaning ? { ...token, ...meaning } : token;
  });
}

interface Line {
  start: number;
  directive?: string;
  /** Is it an axiom or an assertion, with no turnstile? */
  isFact: boolean;
}

/** Does `C(a)`, `r(a, b)` or `r⁻(a, b)` start here? */
function opensCall(tokens: Token[], index: number): boolean {
  const opener = index + 1 + Number(isRaisedMinus(tokens[index + 1]));
  return (
    isName(tokens[index]) &&
    tokens[index].text !== 'inverse' &&
    tokens[opener].kind === '(' &&
    touches(tokens[opener - 1], tokens[opener])
  );
}

function linesOf(tokens: Token[]): Line[] {
  const lines: Line[] = [];
  let depth = 0;
  const isWord = (token: Token) => token.kind === 'name' && RESTRICTION_WORDS.test(token.text);
  tokens.forEach((token, index) => {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    const word = token.kind === 'name' ? token.text.toLowerCase() : '';
    const directive =
      token.kind === 'directive'
        ? token.text
        : word === 'let' || (DIRECTIVES.includes(word) && next.kind === ':')
          ? word
          : undefined;
    const follows =
      index === 0 ||
      (token.opensLine && depth === 0 && (endsExtendedOperand(previous) || previous.kind === '}') && !isWord(previous));
    if (directive || (follows && (startsExtendedOperand(token) || token.kind === 'entails') && !isWord(token)))
      lines.push({ start: index, directive, isFact: opensCall(tokens, index) });
    depth += Number(token.kind === '(') - Number(token.kind === ')');
    const line = lines.at(-1);
    if (line && token.kind === 'entails') line.directive ??= 'valid';
    if (line && depth === 0 && (token.kind === 'axiom' || token.kind === ':')) line.isFact = true;
  });
  return lines;
}

/** Beside another question, a bare axiom or assertion belongs to the ontology, as it does on an exercise sheet. */
export function inDescriptionLogic(raw: Token[]): Token[] {
  const tokens = withSymbols(raw);
  const questions = linesOf(tokens).filter(({ directive = 'sat' }) => directive === 'sat' || directive === 'valid');
  const facts = new Set(questions.filter(({ directive, isFact }) => isFact && !directive).map(({ start }) => start));
  if (questions.length < 2) return tokens;
  if (facts.size === questions.length)
    throw mistake(
      tokens[questions[questions.length - 1].start],
      'These lines are an ontology, and none of them is the question.',
      'Put “valid:” before the claim, or add “sat: ⊤” to ask whether the ontology is consistent.',
    );
  return tokens.flatMap((token, index) => (facts.has(index) ? [impliedDirective(token, 'assume'), token] : token));
}
