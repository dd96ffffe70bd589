/** The operators of a group of agents: `E_{a,b}`, `C_{a,b}` and `D_{a,b}`, and their duals with a hat. */
import {
  agentsOf,
  type Deep,
  type Formula,
  GROUP_LETTERS,
  type Group,
  mistake,
  normalName,
  type Operands,
  pooledRelation,
  type Token,
  warning,
} from '../../syntax';
import { type Alphabet, operandFollows } from './letters';
import { type Context, type OperandReader, touches } from './notation';

const MEANINGS = new Map(
  (['E', 'C', 'D'] as const).flatMap((knowledge) =>
    (['box', 'diamond'] as const).map((kind) => [GROUP_LETTERS[knowledge][kind], { knowledge, kind }] as const),
  ),
);

const AGENT = String.raw`[\p{L}\p{N}]`;
/** Glued letters such as K_a; the group's letter; and a subscript in braces with what is glued to it, or one without. */
const WORD = new RegExp(
  String.raw`^((?:[KMB](?:_\{${AGENT}+\}|_[a-z\d]+|\d*))*)(${[...MEANINGS.keys()].join('|')})_(?:\{(${AGENT}+)\}(.*)|(${AGENT}*))$`,
  'u',
);
const LONGEST_WORD = 200;

/** The agents of `{a,b}` or `{{a,b}}`, and the place of its last token. */
function listAt(raw: Token[], start: number): { agents: string[]; end: number } | undefined {
  const braces = raw[start + 1]?.kind === '{' ? 2 : 1;
  const agents: string[] = [];
  let at = start + braces;
  for (; raw[at] && ['name', 'number'].includes(raw[at].kind); at += 2) {
    agents.push(raw[at].text);
    if (raw[at + 1].kind !== ',') break;
  }
  const isClosed = raw[at + 1]?.kind === '}' && raw[at + braces]?.kind === '}';
  return isClosed && agents.length === (at - start - braces) / 2 + 1 ? { agents, end: at + braces } : undefined;
}

/** Makes each such operator one `letter`, whose index is the subscript. */
function withGroups(raw: Token[], text: string): Token[] {
  const tokens: Token[] = [];
  let glued: Token | undefined;
  for (let index = 0; index < raw.length; index += Number(!glued)) {
    const token: Token = glued ?? raw[index];
    glued = undefined;
    const typed = token.kind === 'name' ? text.slice(token.from, token.to) : '';
    // \mathsf{C}_{a,b} is lexed with its underscore apart.
    const isApart = typed.includes('\\') && raw[index + 1].text === '_';
    const word = typed.includes('\\') ? token.text + (isApart ? '_' : '') : typed;
    const [, before, letter, braced, rest, bare]: (string | undefined)[] =
      (word.length <= LONGEST_WORD && WORD.exec(word)) || [];
    const brace = index + 1 + Number(isApart);
    const list = bare === '' && raw[brace].kind === '{' && touches(raw[brace - 1], raw[brace]) && listAt(raw, brace);
    const isOperator = list || ((braced || bare) && (rest || operandFollows(raw, index)));
    if (!letter || before === undefined || !isOperator) {
      tokens.push(token);
      continue;
    }
    const from = word === typed ? token.from + before.length : token.from;
    if (before) tokens.push({ ...token, text: normalName(before), to: word === typed ? from : token.to });
    if (list) index = list.end;
    const to = raw[index].to - (rest?.length ?? 0);
    const subscript = list ? list.agents.join(',') : (braced ?? bare);
    tokens.push({ kind: 'letter', text: letter, index: subscript, from, to, opensLine: !before && token.opensLine });
    const kind = rest === 'true' || rest === 'false' ? rest : 'name';
    if (rest) glued = { kind, text: normalName(rest), from: to, to: token.to, opensLine: false };
  }
  return tokens;
}

/** Is this operator of a group surely one? `C_{1}p` could as well be a name. */
const isApart = (letter: Token, next: Token): boolean =>
  letter.index?.includes(',') || next.kind !== 'name' || !touches(letter, next);

export const GROUPS: Alphabet['special'] = { mark: withGroups, isApart };

/** Without commas, a subscript is one agent, or a row of agents of one letter each, if the rest of the problem shows which. */
function membersOf({ cursor }: Context, letter: Token): string[] {
  const subscript = letter.index ?? '';
  if (subscript.includes(',') || /^[\p{Ll}\d]$/u.test(subscript)) return subscript.split(',');
  const isAgent = (name: string) =>
    cursor.tokens.some(
      ({ kind, text, index = '' }) =>
        kind === 'letter' && (!MEANINGS.has(text) || index.includes(',')) && index.split(',').includes(name),
    );
  if (isAgent(subscript)) return [subscript];
  if ([...subscript].every(isAgent)) return [...subscript];
  throw mistake(
    letter,
    `It is not clear which agents “${subscript}” stands for.`,
    `List them with commas, as in ${letter.text}_{a,b}.`,
  );
}

function* groupModality(
  context: Context,
  operands: Operands,
  kind: 'box' | 'diamond',
  knowledge: Group['knowledge'],
): Deep<Formula> {
  const { cursor, style } = context;
  const letter = cursor.next();
  const span = cursor.since(letter);
  const members = membersOf(context, letter).map((name) => ({ kind: 'relation' as const, name, span }));
  const program: Group = { kind: 'group', knowledge, members, span };
  const agents = agentsOf(program);
  if (knowledge === 'D' && agents.length > 1) {
    style.pools ??= new Map();
    style.pools.set(pooledRelation(agents), agents);
  }
  return { kind, program, operand: yield* operands.unary(), span: cursor.since(letter) };
}

/** In `C p` and `C_Gp` a group is meant, but none is listed. */
function doubtLetter({ cursor, style, surroundings }: Context): void {
  const token = cursor.peek();
  if (token.kind !== 'name' || style.letters?.box !== 'K' || surroundings.declared.has(token.text)) return;
  const suggestion = `List the agents, as in ${token.text[0]}_{a,b} p.`;
  if (/^[CD]$/.test(token.text) && !cursor.peek(1).opensLine && operandFollows(cursor.tokens, cursor.index))
    throw mistake(token, `${token.text} needs a group of agents.`, suggestion);
  const cause = `“${token.text}” is read as one atom.`;
  if (/^[CD](_[A-Za-z])?[p-s]$/.test(token.text) && !surroundings.warnings.some((other) => other.cause === cause))
    surroundings.warnings.push(warning(token, cause, suggestion));
}

export const groupOperator: OperandReader = (context, operands) => {
  doubtLetter(context);
  const { kind, text } = context.cursor.peek();
  const meaning = kind === 'letter' ? MEANINGS.get(text) : undefined;
  return meaning && groupModality(context, operands, meaning.kind, meaning.knowledge);
};
