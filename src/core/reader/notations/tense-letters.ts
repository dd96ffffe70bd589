/** Prior's tense operators: G and F one step forwards, H and P one step backwards. */

import type { Logic } from '../../logics';
import {
  type Cursor,
  type Deep,
  type Formula,
  type Operands,
  oppositeOf,
  stepAlong,
  type Token,
  UNNAMED_RELATION,
} from '../../syntax';
import type { Alphabet } from './letters';
import { hasPlainBoxes } from './modal-letters';

function* tense(cursor: Cursor, operands: Operands): Deep<Formula> {
  const letter = cursor.next();
  const operand = yield* operands.unary();
  const [relation, span] = [letter.index ?? UNNAMED_RELATION, cursor.since(letter)];
  const program = stepAlong('HP'.includes(letter.text) ? oppositeOf(relation) : relation, span);
  return { kind: 'GH'.includes(letter.text) ? 'box' : 'diamond', program, operand, span };
}

const OTHER_OPERATOR = /^([AE][XFG]*|[XYZ]+|O\p{Ll}?|[US])$/u;

/** Beside these, G and F are the operators of LTL, CTL or ATL, and P is “permitted” or a probability. */
const hasOtherOperators = (tokens: Token[]) =>
  tokens.some(
    ({ kind, text }) =>
      kind === '<<' || kind === '{' || (['name', 'temporal', 'until'].includes(kind) && OTHER_OPERATOR.test(text)),
  );

/** P alone is “permitted”. With no logic named, G, F and H are LTL's, and `G Pa` has an atom. */
function isBroughtBy({ text }: Token, logic: Logic | undefined, tokens: Token[]): boolean {
  if (!hasPlainBoxes(logic) || logic?.dialect?.letters || hasOtherOperators(tokens)) return false;
  const letters = new Set(tokens.filter(({ kind }) => kind === 'letter').map((token) => token.text));
  if (!logic) return text === 'P' && letters.size > 1;
  return letters.has('H') || (letters.has('P') ? letters.size > 1 : Boolean(logic.hasConverse || logic.axioms));
}

export const TENSES: Alphabet = {
  name: 'tense logic',
  logic: 'tense',
  operators: '[GFHP]',
  hasIndexes: true,
  isBroughtBy,
  operand: ({ cursor }, operands) => (cursor.at('letter') ? tense(cursor, operands) : undefined),
  style: { letters: { box: 'G', diamond: 'F' }, converseLetters: { box: 'H', diamond: 'P' } },
};
