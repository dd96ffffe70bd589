/** How a Beamer frame is shared between its title, its picture and its text. Lengths are in points. */
import type { Heading, Line, Prose, Script } from '../../views';
import { latexLines, latexProse } from '../export/latex-text';
import { latexWidth, PICTURE_MARGIN, POINTS_PER_PIXEL } from '../export/latex-width';
import type { Size } from '../geometry';

export const ASPECTS = ['16:9', '4:3'] as const;

export type Aspect = (typeof ASPECTS)[number];

/** Beamer's paper, less the margins that the export sets. */
const TEXT_AREAS: Record<Aspect, Size> = { '16:9': { width: 432, height: 252 }, '4:3': { width: 341, height: 269 } };

/** The title and the gaps, in Beamer's default theme. */
export const TITLE_HEIGHT = 38;
/** Of the width of a frame, where the text stands beside the picture. */
export const SHARES = { picture: 0.68, text: 0.3 };
export const MOST_SCALE = 1.2;
/** Between Beamer's \tiny and its \scriptsize. On a projector with 720 rows, it is 20 pixels. */
export const LEAST_TYPE = 7;
/** Beamer's \scriptsize. Below it, a coarser level or a broken tree is worth trying. */
export const GOOD_TYPE = 8;

const TYPE = { picture: 10, title: 14.4, sentence: 9, key: 8 };
const LEADING = { sentence: 11, key: 9.5 };
/** A title that is a little too long is shrunk. */
const MOST_TITLE_SHRINKING = 1.35;
/** Ragged lines are not full, and a deck may have wider margins. */
const FILL = 0.92;
const MOST_TEXT_SHARE = 0.45;
const KEY_GAP = 3;
const ENTRY_GAP = 16;
/** An entry that is measured too narrow must still not run over the edge. */
const MOST_UNBROKEN = 0.85;

export interface Page {
  aspect: Aspect;
  title: Prose;
  /** Of the key. One that fits a line is kept whole. */
  entries: { latex: string; fitsLine: boolean }[];
  isBeside: boolean;
  /** Below the picture: the height of the text. */
  textHeight: number;
  /** For the picture, in the pixels of a drawing. */
  room: Size;
  /** The size to which the text is shrunk, if it has too little room. */
  textType: number;
}

const pixelsIn = (points: number) => points / POINTS_PER_PIXEL - 2 * PICTURE_MARGIN;

const plain = (text: Prose) =>
  text.map((piece) => (typeof piece === 'string' ? piece : 'formula' in piece ? piece.formula : 'w0')).join('');

const rowsFor = (text: string, size: number, width: number) => Math.ceil(latexWidth(text, size) / (FILL * width));

function titled({ title, brief, context }: Heading, width: number): Pick<Heading, 'title' | 'context'> {
  const fits = latexWidth(plain(title), TYPE.title) <= MOST_TITLE_SHRINKING * width;
  return fits || !brief ? { title, context } : { title: brief.title, context: [brief.formula, ...context] };
}

/** The rows that entries of these widths take. */
function rowsOfKey(widths: number[], limit: number): number {
  let [rows, used] = [0, Infinity];
  for (const width of widths) {
    const fits = used + ENTRY_GAP + width <= limit;
    rows += fits ? 0 : Math.ceil(width / limit);
    used = fits ? used + ENTRY_GAP + width : width % limit;
  }
  return rows;
}

function heightOfText({ sentences, conclusion = '' }: Script, entries: number[], width: number): number {
  const told = sentences.map((text, index) => plain(text) + (index === sentences.length - 1 ? conclusion : ''));
  const rows = Math.max(0, ...told.map((text) => rowsFor(text, TYPE.sentence, width)));
  const keyRows = rowsOfKey(entries, width);
  return Math.ceil(rows * LEADING.sentence + (keyRows > 0 ? keyRows * LEADING.key + KEY_GAP : 0));
}

/** The two ways to share a frame: the text below the picture, and beside it. */
export function pagesFor(script: Script, key: Line[][], aspect: Aspect): Page[] {
  const { width } = TEXT_AREAS[aspect];
  const height = TEXT_AREAS[aspect].height - TITLE_HEIGHT;
  const { title, context } = titled(script.heading, width);
  const measured = [
    ...context.map((text) => [latexProse(text), plain(text)]),
    ...key.map((lines) => [latexLines(lines), lines.map(({ text, suffix = '' }) => text + suffix).join(' ')]),
  ].map(([latex, text]) => ({ latex, width: latexWidth(text, TYPE.key) }));
  return [false, true].map((isBeside) => {
    const column = isBeside ? SHARES.text * width : width;
    const entries = measured.map(({ latex, width: own }) => ({ latex, fitsLine: own < MOST_UNBROKEN * column }));
    const wanted = heightOfText(
      script,
      measured.map((entry) => entry.width),
      column,
    );
    const textHeight = Math.min(wanted, isBeside ? height : Math.round(MOST_TEXT_SHARE * height));
    const room = isBeside ? { width: SHARES.picture * width, height } : { width, height: height - textHeight };
    return {
      ...{ aspect, title, entries, isBeside, textHeight },
      room: { width: pixelsIn(room.width), height: pixelsIn(room.height) },
      textType: wanted > textHeight ? (TYPE.sentence * textHeight) / wanted : Infinity,
    };
  });
}

/** The size of the formulas when a picture of this size, in pixels, is fitted to the page. */
export const typeOn = ({ room, textType }: Page, { width, height }: Size): number =>
  Math.min(textType, TYPE.picture * Math.min(MOST_SCALE, room.width / width, room.height / height));

/** Beyond this, larger type is not worth a less usual arrangement. */
export const AMPLE_TYPE = 9.5;
const CLEARLY_LARGER = 1.04;

/** Of options in the order of preference, the one whose type is largest. A later one must be clearly better. */
export const mostReadable = <Option extends { type: number }>(options: Option[]): Option =>
  options.reduce((best, option) =>
    Math.min(AMPLE_TYPE, option.type) > CLEARLY_LARGER * best.type ||
    (best.type < LEAST_TYPE && option.type >= LEAST_TYPE)
      ? option
      : best,
  );
