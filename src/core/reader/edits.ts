import type { Span, TextEdit } from '../syntax';
import { parseProblem } from './read';

/** Edits that turn the question into `sat:` or `valid:`; none if the text does not parse. */
export function editsToSetQuestion(text: string, question: 'sat' | 'valid'): TextEdit[] {
  const parsed = parseProblem(text);
  if (!parsed.ok || (question === 'valid') === Boolean(parsed.problem.conclusion)) return [];
  const { keyword, commas, entails, hasPremises } = parsed.landmarks;
  const replace = ({ from, to }: Span, insert: string): TextEdit => ({ from, to, insert });
  const edits = [replace(keyword, keyword.from === keyword.to ? `${question}: ` : `${question}:`)];
  // A list of formulas and a consequence turn into each other at the last separator.
  const lastComma = commas.at(-1);
  if (entails) {
    const from = Math.max(keyword.to, text.slice(0, entails.from).replace(/[ \t]+$/, '').length);
    edits.push(replace({ from, to: entails.to }, hasPremises ? ',' : ''));
  } else if (lastComma) {
    edits.push(replace(lastComma, ' |='));
  }
  return edits;
}
