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

function* tense(cursor: Cursor, operands: Operands): Deep<Formula> {
  const letter = cursor.next();
  const operand = yield* operands.unary();
  const [relation, span] = [letter.index ?? UNNAMED_RELATION, cursor.since(letter)];
  const program = stepAlong('HP'.includes(letter.text) ? oppositeOf(relation) : relation, span);
  return { kind: 'GH'.includes(letter.text) ? 'box' : 'diamond', program, operand, span };
}

/** Beside these, G and F are the operators of LTL or CTL, and P may be “permitted”. */
const hasOtherOperators = (tokens: Token[]) =>
  tokens.some(
    ({ kind, text }) =>
      (kind === 'name' || kind === 'temporal' || kind === 'until') && /^([AE][XFG]*|[XYZ]+|O\p{Ll}?|[US])$/u.test(text),
  );

/**
 * P alone is “permitted”, and with no logic named H is LTL's. G and F alone count on transitive frames only, where one
 * step reaches as far as many.
 */
function isBroughtBy({ text }: Token, logic: Logic | undefined, tokens: Token[]): boolean {
  if ((logic && (!logic.hasConverse || logic.dialect?.letters)) || hasOtherOperators(tokens)) return false;
  const letters = new Set(tokens.filter(({ kind }) => kind === 'letter').map((token) => token.text));
  if (letters.has('P') && letters.size > 1) return true;
  return logic !== undefined && (letters.has('H') || (text !== 'P' && logic.axioms?.includes('4') === true));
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
