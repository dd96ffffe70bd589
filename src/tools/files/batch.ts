/** Problems in JSON: an object on each line, or one array. */
import * as v from 'valibot';
import { mistake, NOWHERE, type Span } from '../../core/syntax';
import type { Entry, ProblemFormat } from './format';
import { LineIndex } from './line-index';
import { blanked, linesIn, trimmed } from './pieces';

/** A JSON string has no line break, so a line never starts inside one. */
const COMMENT_LINE = /(?<=^|\n)[ \t]*(?:\/\/|#|%)[^\n]*/g;
const ARRAY_START = /^\s*\[\s*(?:\{\s*"|"|\]\s*$)/;
const EXAMPLE = 'Write it like {"id": "a", "problem": "[]p"}.';

const Item = v.object({ id: v.optional(v.unknown()), problem: v.optional(v.unknown()) });

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

const isProblem = (json: string) => v.is(v.object({ problem: v.string() }), parsed(json));

/** The items are cut out before they are parsed, so that each has its line, and a broken one spares the others. */
function itemsOfArray(text: string): Span[] {
  const items: Span[] = [];
  let [depth, from] = [0, text.indexOf('[') + 1];
  let isInString = false;
  for (const { index, 0: mark } of text.matchAll(/\\.|["\n[\]{},]/g)) {
    if (mark === '"' || mark === '\n') isInString = mark === '"' && !isInString;
    if (isInString) continue;
    if (mark === '[' || mark === '{') depth++;
    if (mark === ']' || mark === '}') depth--;
    if (depth > (mark === ',' ? 1 : 0)) continue;
    items.push({ from, to: index });
    from = index + 1;
    if (depth === 0) break;
  }
  // What follows the array, or the last item of one that is cut off.
  return [...items, { from, to: text.length }];
}

export const BATCH: ProblemFormat = {
  kind: 'problems',
  title: 'a batch of problems in JSON',
  recognises(whole) {
    const text = blanked(whole, COMMENT_LINE).trim();
    if (ARRAY_START.test(text)) return text.endsWith(']') || /"problem"\s*:/.test(text);
    return /^\{\s*"/.test(text) && (isProblem(text) || text.split('\n', 20).some(isProblem));
  },
  read(file) {
    const text = blanked(file.text, COMMENT_LINE);
    const lines = new LineIndex(text);
    // A first line that only looks like an array is one bad line of a batch.
    const isArray = ARRAY_START.test(text) && !/^\s*\[[^\n]*\][ \t]*\n\s*\{/.test(text);
    const items = isArray ? itemsOfArray(text) : isProblem(text) ? [{ from: 0, to: text.length }] : linesIn(text);
    const entries = items
      .map((item) => trimmed(text, item))
      .filter(({ from, to }) => from < to)
      .map((span): Entry => {
        const value = parsed(text.slice(span.from, span.to));
        if (isArray && typeof value === 'string') return { at: span.from, problem: value };
        const { id, problem } = v.is(Item, value) ? value : { id: undefined, problem: undefined };
        if (typeof problem === 'string') return { at: span.from, id, problem };
        const place = `${isArray ? 'An item on line' : 'Line'} ${lines.lineOf(span.from)} of ${file.name}`;
        const { diagnostic } = mistake(span, `${place} is not a JSON object with a "problem" text.`, EXAMPLE);
        return { at: span.from, id, refusal: diagnostic };
      });
    if (entries.length === 0) throw mistake(NOWHERE, 'The batch is empty.', 'Put one JSON object on each line.');
    return { entries, notes: [] };
  },
};
