import { FENCE } from './misreading';
import { linesOf, readSheet } from './read';

/** The sheet without the hidden formulas of the questions whose feedback is held back. Or why it cannot be read. */
export function studentsCopy(text: string): { text: string } | { refusal: string } {
  const sheet = readSheet(text);
  if (typeof sheet === 'string') return { refusal: sheet };
  const lines = linesOf(text);
  // From the end, so that the lines of earlier pages keep their numbers.
  for (const { question, fences, line } of sheet.pages.toReversed()) {
    if (question?.kind !== 'formula' || question.isShown || question.feedback !== 'held' || !fences) continue;
    const asked = lines.findIndex((other, index) => index >= line && /^![\s,]*question\b/.test(other));
    lines[asked] = '! question formula withheld';
    const [open, close] = fences;
    lines.splice(open - 1, close - open + 1, FENCE, question.problem, FENCE);
  }
  return { text: lines.join('\n') };
}
