import { mistake, type Span, type Term, visitTerms } from '../../syntax';
import type { Context } from './notation';

/** The most subformulas that repetitions may add to a problem. Nested ones multiply, so a short text could ask for any number. */
export const ROOM = 1_000_000;

/** Books the room for further copies of a term. They share its nodes, but each pass over the formula meets them all. */
export function makeRoom(context: Context, term: Term, copies: number, span: Span): void {
  if (copies === 0) return;
  visitTerms([term], () => {
    context.room -= copies;
  });
  if (context.room >= 0) return;
  const cause = `Written out, the repetitions have more than ${ROOM.toLocaleString('en')} subformulas, which is the limit.`;
  throw mistake(span, cause, 'Use smaller bounds, or name the repeated part with “let”.');
}
