/** Spin's `ltl name { φ }`. */
import { type Deep, type Formula, mistake, precedenceOf, type Token } from '../../syntax';
import { impliedDirective, type OperandReader, type Tool } from './notation';

const isBlock = (raw: Token[], index: number): boolean =>
  raw[index].kind === 'name' && raw[index].text === 'ltl' && [raw[index + 1].kind, raw[index + 2]?.kind].includes('{');

/** In Spin `[]` and `<>` are always and eventually, and `^` is exclusive or. */
function inSpin(body: Token[]): Token[] {
  return body.flatMap((token, index): Token | Token[] => {
    const [pairBefore, pair] = [index - 1, index].map((at) => `${body[at]?.kind}${body[at + 1]?.kind}`);
    if (pairBefore === '[]' || pairBefore === '<>') return [];
    if (pair === '[]' || pair === '<>')
      return { ...token, kind: 'temporal', text: pair === '[]' ? 'G' : 'F', to: body[index + 1].to };
    return token.kind === '^' ? { ...token, kind: 'xor' } : token;
  });
}

function unwrap(raw: Token[]): ReturnType<Tool['unwrap']> {
  const parts: Token[][] = [];
  for (let index = 0; index < raw.length; index++) {
    if (!isBlock(raw, index)) {
      parts.push([raw[index]]);
      continue;
    }
    const opener = index + (raw[index + 1].kind === '{' ? 1 : 2);
    let closer = opener;
    while (closer < raw.length && raw[closer].kind !== '}') closer++;
    if (closer === raw.length)
      throw mistake(raw[opener], 'This “{” is never closed.', 'Add “}” where the formula ends.');
    if (raw[index - 1]?.kind !== ':') parts.push([impliedDirective({ ...raw[index], to: raw[opener].to }, 'sat')]);
    parts.push(inSpin(raw.slice(opener + 1, raw[closer - 1].kind === ';' ? closer - 1 : closer)));
    index = raw[closer + 1].kind === ';' ? closer + 1 : closer;
    const after = raw[index + 1];
    if (after.kind !== 'end' && !isBlock(raw, index + 1) && raw[index + 2].kind !== ':')
      throw mistake(
        after,
        'The formula ended at the “}” before this.',
        'Move it inside the braces. A whole Promela file can be opened as a file.',
      );
  }
  return { tokens: parts.flat(), logic: 'LTL' };
}

/** `[] p U q` is `[](p U q)`, and `X p & q` is `X (p & q)`. */
const loosePrefix: OperandReader = ({ cursor }, operands) => {
  const start = cursor.peek();
  const operator = (['X', 'F', 'G'] as const).find((letter) => letter === start.text);
  if (start.kind !== 'temporal' || !operator) return undefined;
  cursor.next();
  return (function* (): Deep<Formula> {
    const operand = yield* operands.above(operator === 'X' ? 'until' : 'and');
    return { kind: 'temporal', operator, operand, span: cursor.since(start) };
  })();
};

export const SPIN: Tool = {
  line: /^[ \t]*(?:(?:sat|valid)[ \t]*:[ \t]*)?ltl\b\s*(?:\w+\s*)?\{/m,
  comment: /\/\*[\s\S]*?(?:\*\/|$)|\/\/[^\n\r]*/y,
  // Every operator groups to the left, and the single | and & are C's, which bind tightest.
  precedence: precedenceOf(
    ['implies iff <->', 'left'],
    ['or', 'left'],
    ['and', 'left'],
    ['until', 'left'],
    ['|', 'left'],
    ['xor', 'left'],
    ['&', 'left'],
  ),
  unwrap,
  hasOperatorWords: true,
  joiners: [':'],
  equals: '==',
  operand: loosePrefix,
};
