/** Public announcements: `[!φ]ψ` and `<!φ>ψ`. */
import { LOGICS } from '../../logics';
import { type Cursor, type Deep, type Formula, mistake, type Operands, type Style, type Token } from '../../syntax';
import type { Context, OperandReader } from './notation';

/** Is the problem written with K or B? */
export const hasAgentLetters = (style?: Style): boolean => ['K', 'B'].includes(style?.letters?.box ?? '');

/** Elsewhere `[!a]` is mCRL2's “every action but a”. */
const announces = ({ logic, style }: Context): boolean =>
  hasAgentLetters(style) || LOGICS[logic() ?? 'K'].axioms?.includes('5') === true;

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

/** Textbooks leave the “!” out. Where the bracket can be no program, say so in place of a complaint about programs. */
function refuseUnmarked({ cursor, style }: Context): void {
  if (!cursor.at('[') || !hasAgentLetters(style)) return;
  const end = endOfBracket(cursor);
  let isFormula = false;
  for (let ahead = 1; cursor.peek(ahead) !== end; ahead++) {
    const { kind } = cursor.peek(ahead);
    if (kind === '?') return;
    isFormula ||= ['not', 'and', 'implies', 'letter'].includes(kind);
  }
  if (isFormula && end.kind === ']')
    throw mistake(cursor.peek(), 'An announcement starts with “!”.', 'Write it like “[!p & ~K_a p]q”.');
}

export const publicAnnouncement: OperandReader = (context, operands) => {
  const { cursor } = context;
  if (!cursor.at('[', '<') || !announces(context)) return undefined;
  if (cursor.peek(1).kind !== 'not' || cursor.peek(1).text !== '!') {
    refuseUnmarked(context);
    return undefined;
  }
  const end = endOfBracket(cursor);
  return end.kind === '?' ? undefined : announcement(cursor, operands, end);
};
