/** The alphabets whose letters are a box and a diamond: K and M, B and M, O and P, L and M. */
import type { Logic } from '../../logics';
import {
  type Cursor,
  type Deep,
  type Formula,
  type Operands,
  type Program,
  type Token,
  UNNAMED_RELATION,
} from '../../syntax';
import { GROUPS } from './groups';
import type { Alphabet } from './letters';
import { wordOf } from './notation';

/** The agent of `K(a, φ)`, if that is what stands at the cursor. */
function agentInBrackets(cursor: Cursor): string | undefined {
  const agent = cursor.peek(1);
  if (!cursor.at('(') || cursor.peek(2).kind !== ',') return undefined;
  return agent.kind === 'quoted' || agent.kind === 'number' ? agent.text : wordOf(cursor, agent);
}

function* modality(cursor: Cursor, operands: Operands, box: string): Deep<Formula> {
  const letter = cursor.next();
  const [opener, agent] = [cursor.peek(), letter.index === undefined ? agentInBrackets(cursor) : undefined];
  if (agent !== undefined) cursor.index += 3;
  const operand = yield* agent === undefined ? operands.unary() : operands.enclosed();
  if (agent !== undefined) cursor.close(opener, ')');
  const span = cursor.since(letter);
  const program: Program = { kind: 'relation', name: agent ?? letter.index ?? UNNAMED_RELATION, span };
  return { kind: letter.text === box ? 'box' : 'diamond', program, operand, span };
}

/** Under a logic of time the same letters mean other things. */
export const hasPlainBoxes = (logic?: Logic): boolean =>
  !logic || (logic.operators.includes('boxes or diamonds') && !logic.paths);

function boxAndDiamond(
  box: string,
  diamond: string,
  isCue: (letter: Token, logic: Logic | undefined, tokens: Token[]) => boolean,
): Omit<Alphabet, 'name'> {
  return {
    operators: `[${box}${diamond}]`,
    hasIndexes: true,
    isBroughtBy: (letter, logic, tokens) => hasPlainBoxes(logic) && isCue(letter, logic, tokens),
    operand: ({ cursor }, operands) => (cursor.at('letter') ? modality(cursor, operands, box) : undefined),
    style: { letters: { box, diamond } },
  };
}

export const KNOWLEDGE: Alphabet = {
  name: 'knowledge',
  logic: 'epistemic',
  special: GROUPS,
  ...boxAndDiamond(
    'K',
    'M',
    ({ text, index }, _, tokens) =>
      text === 'K' || (index !== undefined && !tokens.some((token) => /^[BL][_\d]/.test(token.text))),
  ),
};

export const BELIEF: Alphabet = {
  name: 'belief',
  logic: 'doxastic',
  special: GROUPS,
  ...boxAndDiamond('B', 'M', ({ text }) => text === 'B'),
};

/** Beside X, F, G or U, and with no logic named, O means “once”. */
export const speaksOfTime = (tokens: Token[]) =>
  tokens.some(({ kind, text }) => kind === 'name' && /^([XFGYH]+\p{Ll}?|[US])$/u.test(text));

export const OBLIGATION: Alphabet = {
  name: 'obligation',
  logic: 'deontic',
  ...boxAndDiamond('O', 'P', ({ text }, logic, tokens) =>
    logic ? !logic.dialect?.letters : text === 'O' && !speaksOfTime(tokens),
  ),
};

export const NECESSITY: Alphabet = { name: 'necessity', ...boxAndDiamond('L', 'M', () => true) };
