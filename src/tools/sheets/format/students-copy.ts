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
    const [open, close] = fences;
    const isCommand = (index: number) => index >= line && (index < open || index >= close);
    const asked = lines.findIndex((other, index) => isCommand(index) && /^![\s,]*question\b/.test(other));
    lines[asked] = '! question formula withheld';
    lines.splice(open - 1, close - open + 1, FENCE, question.problem, FENCE);
  }
  return { text: lines.join('\n') };
}
