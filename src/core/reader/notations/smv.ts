/** A line of NuSMV: `SPEC φ`, `CTLSPEC φ`, `LTLSPEC φ` or `INVARSPEC φ`, each perhaps with `NAME n :=` and a semicolon. */
import { type LogicName, precedenceOf, type Token } from '../../syntax';
import { impliedDirective, type Tool } from './notation';

const LOGIC_OF = new Map<string, LogicName>([
  ['SPEC', 'CTL'],
  ['CTLSPEC', 'CTL'],
  ['INVARSPEC', 'CTL'],
  ['LTLSPEC', 'LTL'],
]);

function unwrap(raw: Token[]): ReturnType<Tool['unwrap']> {
  const tokens: Token[] = [];
  let logic: LogicName | undefined;
  let invariant: Token | undefined;
  for (let index = 0; index < raw.length; index++) {
    const token = raw[index];
    const named = token.kind === 'name' ? LOGIC_OF.get(token.text) : undefined;
    if (invariant && (named || token.kind === 'end')) {
      tokens.push({ ...token, kind: ')', from: token.from, to: token.from, opensLine: false });
      invariant = undefined;
    }
    if (named) {
      logic ??= named;
      if (raw[index - 1]?.kind !== ':') tokens.push(impliedDirective(token, 'sat'));
      if (raw[index + 1].text === 'NAME' && raw[index + 3]?.kind === ':' && raw[index + 4].kind === '=') index += 4;
      if (token.text !== 'INVARSPEC') continue;
      invariant = { ...token, opensLine: false };
      tokens.push({ ...invariant, kind: 'temporal', text: 'AG' }, { ...invariant, kind: '(' });
    } else if (token.kind === 'name' && token.text === 'xnor') {
      tokens.push({ ...token, kind: 'iff' });
    } else if (token.kind !== ';' || !(raw[index + 1].kind === 'end' || raw[index + 1].opensLine)) {
      tokens.push(token);
    }
  }
  return { tokens, logic };
}

export const SMV: Tool = {
  line: /^[ \t]*(?:(?:sat|valid)[ \t]*:[ \t]*)?(?:CTL|LTL|INVAR)?SPEC\b/m,
  comment: /\/--[\s\S]*?(?:--\/|$)|(?:--|\/\/|%)[^\n\r]*/y,
  // Unlike ours, its <-> binds tighter than ->, and its until groups to the left.
  precedence: precedenceOf(
    ['implies conditional', 'right'],
    ['iff <->', 'left'],
    ['or xor xnor', 'left'],
    ['and ^', 'left'],
    ['until', 'left'],
  ),
  unwrap,
  hasOperatorWords: false,
  joiners: ['-', '#'],
  equals: '=',
};
