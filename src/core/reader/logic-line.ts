import { readTokens, type TextEdit } from '../syntax';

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
