import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { commonMark } from './commonmark';
import './markdown.css';

const useRenderer = create(() => ({ renderer: commonMark() }));

/** KaTeX is large, so only a text with a dollar fetches it. Until it has come, or if it cannot, the TeX is shown. */
const loadMathematics = () =>
  import('./mathematics').then(
    ({ withMathematics }) => useRenderer.setState({ renderer: withMathematics }),
    () => {},
  );

/** A lecturer's text: CommonMark with `$…$` mathematics. Backticks mark a formula, and raw HTML stays text. */
export function Markdown({ text }: { text: string }) {
  const { renderer } = useRenderer();
  const hasMathematics = text.includes('$');
  useEffect(() => {
    if (hasMathematics) void loadMathematics();
  }, [hasMathematics]);
  const html = useMemo(() => ({ __html: renderer.render(text).trimEnd() }), [renderer, text]);
  // Safe, because markdown-it escapes all of the text while raw HTML is off.
  return <div className="markdown" dangerouslySetInnerHTML={html} />;
}
