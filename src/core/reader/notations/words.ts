/** The words for operators in Spin, Spot and Owl, and the constants 0 and 1. */
import type { Cursor, Spelled, Style, TokenKind, Vocabulary } from '../../syntax';
import type { OperandReader, Tool } from './notation';

type Word = [word: string, kind: TokenKind, operator: Spelled | 'xor'];

const PREFIXES: Word[] = [
  ['always', 'temporal', 'G'],
  ['eventually', 'temporal', 'F'],
  ['next', 'temporal', 'X'],
];
const INFIX_SIGNS: Word[] = [
  ['V', 'until', 'R'],
  ['xor', 'xor', 'xor'],
];
const INFIXES: Word[] = [
  ['until', 'until', 'U'],
  ['stronguntil', 'until', 'U'],
  ['weakuntil', 'until', 'W'],
  ['release', 'until', 'R'],
  ['implies', 'implies', 'implies'],
  ['equivalent', 'iff', 'iff'],
  ['iff', 'iff', 'iff'],
];

const meaningsOf = (words: Word[]): Vocabulary['prefixes'] =>
  new Map(words.map(([word, kind, operator]) => [word, [kind, operator]]));

export function vocabularyFor(
  tool: Tool | undefined,
  isDescription: boolean,
  letters?: Vocabulary['infixes'],
): Vocabulary {
  const hasWords = tool?.hasOperatorWords ?? true;
  return {
    prefixes: meaningsOf(hasWords ? PREFIXES : []),
    infixes: new Map([...meaningsOf(hasWords ? [...INFIX_SIGNS, ...INFIXES] : INFIX_SIGNS), ...(letters ?? [])]),
    keepsNamesWhole: tool !== undefined || isDescription,
  };
}

/** The words that were typed as operators. Always and eventually go together, since each is the other's negation. */
export function spelledInWords(cursor: Cursor): Style['spelled'] {
  const spelled: Style['spelled'] = {};
  const words = new Map([...PREFIXES, ...INFIX_SIGNS, ...INFIXES].map((entry) => [entry[0], entry]));
  for (const token of cursor.tokens) {
    const [word, kind, operator] = (token.kind !== 'name' && words.get(cursor.typed(token))) || [];
    if (kind === token.kind && operator && operator !== 'xor') spelled[operator] ??= word;
  }
  return spelled.G || spelled.F ? { ...spelled, G: 'always', F: 'eventually' } : spelled;
}

export const digitConstant: OperandReader = ({ cursor }) => {
  const token = cursor.peek();
  if (token.kind !== 'number' || (token.text !== '0' && token.text !== '1')) return undefined;
  const after = cursor.peek(1);
  // In 0.5 and 1st the digit only starts something else.
  if (after.from === token.to && ['.', '/', 'name'].includes(after.kind)) return undefined;
  return { kind: 'constant', value: cursor.next().text === '1', span: cursor.since(token) };
};
