import type { Line } from './line';

/** Text in which nodes are links and formulas are set apart. It is data, so a user's names can never become markup. */
export type Prose = (string | Place | { formula: string })[];

/** A node of the tableau, or a world by its number and the node at which it starts. */
export interface Place {
  node: number;
  world?: number;
}

export interface Paragraph {
  text: Prose;
  bullet?: boolean;
}

export const prose = (strings: TemplateStringsArray, ...values: (Prose | string | number)[]): Prose =>
  strings.flatMap((text, index) => {
    const value = values[index] ?? [];
    return [text, ...(Array.isArray(value) ? value : [String(value)])];
  });

/** The bare number of a node, as a link. The page counts nodes from 1. */
export const link = (node: number): Prose => [{ node }];

const LONGEST_LIST = 6;

/** “a, b and c”, or “a, b, … and 7 others”. */
export function listOf<T>(
  items: readonly T[],
  show: (item: T) => Prose,
  conjunction = 'and',
  most = LONGEST_LIST,
): Prose {
  const shown = items.slice(0, items.length > most ? most - 1 : most).map(show);
  if (shown.length < items.length) shown.push([`${(items.length - shown.length).toLocaleString('en')} others`]);
  return shown.flatMap((item, index) =>
    index === 0 ? item : [index < shown.length - 1 ? ', ' : ` ${conjunction} `, ...item],
  );
}

export const nodeList = (nodes: readonly number[]): Prose =>
  prose`${nodes.length === 1 ? 'node' : 'nodes'} ${listOf(nodes, link)}`;

export function nodePath(nodes: readonly number[]): Prose {
  const stops =
    nodes.length > 12 ? [...nodes.slice(0, 6).map(link), ['…'], ...nodes.slice(-4).map(link)] : nodes.map(link);
  return stops.flatMap((stop, index) => (index === 0 ? stop : [' → ', ...stop]));
}

/** A text as the pieces between which a drawn line may break. A formula is one piece. */
export function wordsOf(text: Prose): Line[] {
  const words: Line[] = [];
  for (const piece of text) {
    if (typeof piece !== 'string') {
      words.push('formula' in piece ? { text: piece.formula } : { text: nameOf(piece), mark: 'aside' });
      continue;
    }
    const [, suffix, rest] = /^([,.:;]*)(.*)$/s.exec(piece) ?? [];
    if (suffix && words.length > 0) words[words.length - 1].suffix = suffix;
    for (const word of rest.split(' ')) if (word) words.push({ text: word, mark: 'aside' });
  }
  return words;
}

const nameOf = ({ node, world }: Place) => (world === undefined ? String(node + 1) : `w${world}`);

/** A clause as the start of a sentence. Before: it does not begin with a formula that is written as plain text. */
export function capitalised(text: Prose): Prose {
  const [first, ...rest] = text.filter((piece) => piece !== '');
  return typeof first === 'string' ? [first[0].toUpperCase() + first.slice(1), ...rest] : text;
}
