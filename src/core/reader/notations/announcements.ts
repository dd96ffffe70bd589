/** Public announcements: `[!φ]ψ` and `<!φ>ψ`. */
import { LOGICS } from '../../logics';
import { type Cursor, type Deep, type Formula, mistake, type Operands, type Token } from '../../syntax';
import type { Context, OperandReader } from './notation';

/** Elsewhere `[!a]` is mCRL2's “every action but a”. */
const announces = ({ logic, style }: Context): boolean =>
  ['K', 'B'].includes(style.letters?.box ?? '') || LOGICS[logic() ?? 'K'].axioms?.includes('5') === true;

/** What ends the bracket at the cursor: its closer, the `?` of a test such as `[!p?]`, or the end of the statement. */
function endOfBracket(cursor: Cursor): Token {
  const isAngle = cursor.at('<');
  let [angles, brackets] = [0, 0];
  for (let ahead = 1; ; ahead++) {
    const token = cursor.peek(ahead);
    const { kind } = token;
    if (kind === '(' || kind === '[') brackets++;
    if (kind === 'end' || kind === 'directive' || ((kind === ')' || kind === ']') && brackets-- === 0)) return token;
    if (brackets > 0) continue;
    if (angles === 0 && (kind === '?' || (kind === '>' && isAngle))) return token;
    if (kind === '<') angles++;
    if (kind === '>' && angles > 0) angles--;
  }
}

function* announcement(cursor: Cursor, operands: Operands, end: Token): Deep<Formula> {
  const opener = cursor.next();
  const isDual = opener.kind === '<';
  cursor.next();
  if (isDual && end.kind !== '>')
    throw mistake(opener, `This ${cursor.quote(opener)} is never closed.`, 'Write an announcement like “<!p>q”.');
  // Otherwise the `p > q` of `<!p>q` would be read as a comparison.
  if (isDual) end.kind = ']';
  const announced = yield* operands.enclosed();
  cursor.close(opener, ']');
  const operand = yield* operands.unary();
  return { kind: 'announcement', announced, operand, ...(isDual && { isDual }), span: cursor.since(opener) };
}

export const publicAnnouncement: OperandReader = (context, operands) => {
  const { cursor } = context;
  if (!cursor.at('[', '<') || cursor.peek(1).kind !== 'not' || cursor.peek(1).text !== '!' || !announces(context))
    return undefined;
  const end = endOfBracket(cursor);
  return end.kind === '?' ? undefined : announcement(cursor, operands, end);
};
