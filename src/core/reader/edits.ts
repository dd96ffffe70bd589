import type { Span } from '../syntax';
import { readTokens } from '../syntax/readings';
import { parseProblem } from './problem-parser';

export interface TextEdit extends Span {
  insert: string;
}

/** Edits that set the `logic:` line, or remove it if `name` is undefined. They work on broken text too. */
export function editsToSetLogic(text: string, name: string | undefined): TextEdit[] {
  const { tokens } = readTokens(text);
  const start = tokens.findIndex(({ kind, text }) => kind === 'directive' && text === 'logic');
  if (start < 0) {
    const from = tokens[0].kind === 'end' ? 0 : text.lastIndexOf('\n', tokens[0].from) + 1;
    return name ? [{ from, to: from, insert: `logic: ${name}\n` }] : [];
  }
  const after = tokens.findIndex(
    (token, index) => index > start && (token.opensLine || ['directive', 'end'].includes(token.kind)),
  );
  const [from, to] = [tokens[start].from, tokens[after - 1].to];
  if (name) return [{ from, to, insert: `logic: ${name}` }];
  return [{ from, to: to + (/^[ \t]*\n?/.exec(text.slice(to))?.[0].length ?? 0), insert: '' }];
}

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
