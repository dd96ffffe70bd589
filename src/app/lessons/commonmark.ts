import MarkdownIt from 'markdown-it';

const LONGEST_UNBROKEN = 18;
/** The page's own headings take the levels above this one. */
const HIGHEST_HEADING = 3;

/** CommonMark with tables, for text by anyone: raw HTML stays text, and nothing is fetched from elsewhere. */
export function commonMark() {
  const markdown = new MarkdownIt({ html: false }).disable('image');
  // A slash never needs its escape, so \/ can stay the disjunction that lessons mean by it.
  markdown.inline.ruler.before('escape', 'disjunction', (state, isTrial) => {
    if (!state.src.startsWith('\\/', state.pos)) return false;
    if (!isTrial) state.pending += '\\/';
    state.pos += 2;
    return true;
  });
  markdown.renderer.rules.code_inline = (tokens, index) => {
    const { content } = tokens[index];
    const kind = content.length <= LONGEST_UNBROKEN ? 'formula unbroken' : 'formula';
    return `<span class="${kind}">${markdown.utils.escapeHtml(content)}</span>`;
  };
  markdown.core.ruler.push('fit_into_page', ({ tokens }) => {
    for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
      if (/^h\d$/.test(token.tag)) token.tag = `h${Math.max(HIGHEST_HEADING, Number(token.tag[1]))}`;
      if (token.type !== 'link_open') continue;
      // In this tab, a link would take the place of the student's work.
      token.attrSet('target', '_blank');
      token.attrSet('rel', 'noreferrer');
    }
  });
  return markdown;
}

/** For a message or an exercise's prompt, in which each line is a paragraph and only backticks are markup. */
export const fromPlainText = (text: string): string =>
  text
    .trim()
    .split(/((?<!`)`[^`\n]+`(?!`))/)
    .map((piece, index) => (index % 2 === 1 ? piece : piece.replace(/[!-.:-@[-`{-~]/g, '\\$&')))
    .join('')
    .replace(/\n\s*/g, '\n\n');
