import type { Line } from '../views';
import type { Measure } from './font';

const widthOf = ({ text, mark, suffix = '' }: Line, fontSize: number, measure: Measure) =>
  measure(text, fontSize, mark === 'clash') + measure(suffix, fontSize);

function fill(words: Line[], limit: number, fontSize: number, measure: Measure): { rows: Line[][]; width: number } {
  const space = measure(' ', fontSize);
  const rows: Line[][] = [];
  let [used, width] = [0, 0];
  for (const word of words) {
    const own = widthOf(word, fontSize, measure);
    const fits = rows.length > 0 && used + space + own <= limit;
    if (fits) rows[rows.length - 1].push(word);
    else rows.push([word]);
    used = fits ? used + space + own : own;
    width = Math.max(width, used);
  }
  return { rows, width };
}

/** Breaks running text into as few rows as fit the limit, and evens them out. A word that is wider stays whole. */
export function wrap(
  words: Line[],
  limit: number,
  fontSize: number,
  measure: Measure,
): { rows: Line[][]; width: number } {
  let best = fill(words, limit, fontSize, measure);
  for (;;) {
    const narrower = fill(words, best.width - 1, fontSize, measure);
    if (narrower.rows.length > best.rows.length || narrower.width >= best.width) return best;
    best = narrower;
  }
}
